namespace Sitdown.Printing;

/// <summary>How a piece of text on a printout looks. It inherits all else from the document.</summary>
/// <param name="Size">In points, before any shrinking, in a document whose text has the default size.</param>
/// <param name="Align">Where it stands in its box.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="IsMuted">Whether it is grey, unless the document has a colour for its text.</param>
internal readonly record struct TextLook(double Size, NameAlignment Align = NameAlignment.Start, bool IsBold = false, bool IsMuted = false)
{
    /// <summary>In em.</summary>
    public const double Leading = 0.45;

    private static readonly ChartColor Muted = "#555555";

    public TextStyle ToStyle(PageCanvas canvas) =>
        new()
        {
            Size = ChartLength.FromPoints(Size * canvas.TextScale),
            Align = Align,
            Weight = IsBold ? 700 : null,
            Fill = IsMuted && !canvas.HasTextColor ? Muted : (ChartColor?)null,
        };
}
