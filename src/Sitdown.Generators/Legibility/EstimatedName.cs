using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>A name whose size is to be estimated.</summary>
/// <param name="Seat">The index of its seat.</param>
/// <param name="Shape">Its widths and heights.</param>
/// <param name="Look">Its styles.</param>
/// <param name="IsJudged">Whether it is reported if it is too small. Any other name only takes up room.</param>
internal sealed record EstimatedName(int Seat, TextShape Shape, SeatLook Look, bool IsJudged)
{
    public double MinSize => Look.MinSize?.Resolve(Look.SizeAt(ChartMetrics.DefaultFontSize)) ?? 0;

    /// <summary>The size that it needs in a chart of that font size.</summary>
    public double LeastSizeAt(double em) => Math.Max(LegibleText.LeastSize, Math.Min(MinSize, Look.SizeAt(em)));
}
