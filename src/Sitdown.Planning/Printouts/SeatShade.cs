namespace Sitdown.Printouts;

/// <summary>How a seat with some value is painted. The default ones can be told apart in grey, and by the colour-blind.</summary>
/// <param name="Fill">Its colour.</param>
/// <param name="Outline">A line round it, or null.</param>
/// <param name="IsDark">Whether grey text would be faint on it.</param>
internal sealed record SeatShade(ChartColor Fill, ChartStroke? Outline = null, bool IsDark = false)
{
    private static readonly ChartStroke Solid = "1.2pt #222222";
    private static readonly ChartStroke Dotted = "1.2pt dotted #222222";

    // Keeps the outlines of two neighbours apart.
    private static readonly ChartSides Narrower = "0 -1.5pt";

    /// <summary>
    /// Four even steps of lightness, on the darkest of which a seat's label can still be read: plain, outlined and dotted.
    /// </summary>
    public static IReadOnlyList<SeatShade> ForCategories { get; } =
    [
        new("#c5e2f8"),
        new("#fff4bb"),
        new("#f6b6a3", IsDark: true),
        new("#8cc99f", IsDark: true),
        new("#e2d5f3", Solid),
        new("#f1f1f1", Solid),
        new("#f4be7b", Solid, IsDark: true),
        new("#7fc9c2", Solid, IsDark: true),
        new("#f8cce4", Dotted),
        new("#e6f4ff", Dotted),
        new("#c9d18e", Dotted, IsDark: true),
        new("#c7ae8f", Dotted, IsDark: true),
    ];

    /// <summary>The same steps in one hue, from low to high.</summary>
    public static IReadOnlyList<SeatShade> ForNumbers { get; } =
    [new("#e8f3fc"), new("#c5e2f8"), new("#a5d0f2", IsDark: true), new("#85beec", IsDark: true)];

    public BlockStyle Block =>
        new()
        {
            Fill = Fill,
            Stroke = Outline,
            Outset = Outline is null ? (ChartSides?)null : Narrower,
        };
}
