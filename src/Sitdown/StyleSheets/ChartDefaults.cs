using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The defaults that differ between kinds of chart.</summary>
/// <param name="TableStroke">The outline of a table.</param>
/// <param name="LabelShare">The size of a label, as a share of that of a name.</param>
internal sealed record ChartDefaults(Stroke TableStroke, double LabelShare)
{
    private static readonly Sides RoomyTitle = new Sides(Length.Points(5)) with { Bottom = Length.Points(12) };

    /// <summary>The look of the Typst package.</summary>
    public static ChartDefaults Grid { get; } = new(new Stroke(Length.Points(2), null, null), 0.5);

    /// <summary>Many small desks, which people find by their labels.</summary>
    public static ChartDefaults SeatMap { get; } = new(new Stroke(Length.Em(0.06), null, null), 0.65) { TitleInset = RoomyTitle };

    /// <summary>An architect's plan, in which names have little room.</summary>
    public static ChartDefaults Measured { get; } =
        new(new Stroke(Length.Points(0.7), null, Rgba.FromRgb(0x3A3F47)), 0.5)
        {
            TitleInset = RoomyTitle,
            TableFill = Rgba.FromRgb(0xFBF7EE),
            FixtureRadius = Length.Points(1.5),
            Text = TextFormat.Default with { DefaultLeading = 0.4 },
        };

    /// <summary>The padding of the title, or null for the usual one.</summary>
    public Sides? TitleInset { get; private init; }

    public Rgba? TableFill { get; private init; }

    public Length FixtureRadius { get; private init; } = Length.Em(0.25);

    /// <summary>What all text starts from, under the style of a document.</summary>
    public TextFormat Text { get; private init; } = TextFormat.Default;

    public static ChartDefaults Of(ElementKind chart) =>
        chart switch
        {
            ElementKind.SeatMap => SeatMap,
            ElementKind.MeasuredRoom => Measured,
            _ => Grid,
        };
}
