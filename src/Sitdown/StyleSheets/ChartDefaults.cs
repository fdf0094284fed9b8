using Sitdown.Core;

namespace Sitdown.StyleSheets;

/// <summary>The defaults that differ between kinds of chart.</summary>
/// <param name="TableStroke">The outline of a table.</param>
/// <param name="LabelShare">The size of a label, as a share of that of a name.</param>
/// <param name="TitleInset">The padding of the title, or null for the usual one.</param>
internal sealed record ChartDefaults(Stroke TableStroke, double LabelShare, Sides? TitleInset)
{
    /// <summary>The look of the Typst package.</summary>
    public static ChartDefaults Grid { get; } = new(new Stroke(Length.Points(2), null, null), 0.5, null);

    /// <summary>Many small desks, which people find by their labels.</summary>
    public static ChartDefaults SeatMap { get; } =
        new(new Stroke(Length.Em(0.06), null, null), 0.65, new Sides(Length.Points(5)) with { Bottom = Length.Points(12) });
}
