namespace Sitdown.Printing;

/// <summary>How a piece of text on a printout looks.</summary>
/// <param name="Size">In points, before any shrinking.</param>
/// <param name="Align">Where it stands in its box.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="IsMuted">Whether it is grey.</param>
internal readonly record struct TextLook(double Size, NameAlignment Align = NameAlignment.Start, bool IsBold = false, bool IsMuted = false)
{
    /// <summary>In em.</summary>
    public const double Leading = 0.45;

    private static readonly ChartColor Muted = "#555555";
    private static readonly ChartColor Black = "#000000";

    public TextStyle ToStyle() =>
        new()
        {
            Size = ChartLength.FromPoints(Size),
            Align = Align,
            Weight = IsBold ? 700 : 400,
            Fill = IsMuted ? Muted : Black,
        };
}
