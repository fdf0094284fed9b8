using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>The room that a chart's furniture has on a page, under its title, and the defaults that hold there.</summary>
internal sealed record ChartSpace(Vector2D Size, ChartMetrics Metrics, ChartScale? Scale)
{
    // In points: the padding above and below the title of a scaled chart, and in em of the title of any other.
    private const double RoomyTitlePadding = 17;
    private const double TitlePadding = 0.5;

    public double LabelSize => Scale?.LabelSize ?? Metrics.LabelSizeAt(Metrics.Em);

    /// <summary>Names that are about to be tiny have had to shrink, so a chart that may be scaled is taken to be.</summary>
    public static ChartSpace On(Element page, Room room, bool hasTitle, bool hasNames)
    {
        var metrics = ChartMetrics.Of(room.Description);
        var paper = PageMetrics.Of(page, metrics.Em);
        var (width, height) = metrics.SizeIn(paper.ContentWidth, paper.ContentHeight);
        var scale = metrics.MayBeScaled ? ChartScale.Of(metrics, (width, height), room.Scene.Floor, hasNames) : null;
        metrics = scale is null ? metrics : metrics.At(scale);

        var margin = Insets.From(metrics.Margin, metrics.Em, width, height);
        var title = hasTitle ? TitleHeight(room.Description.Chart, metrics, scale) + metrics.Gutter : 0;
        return new ChartSpace(new Vector2D(width - margin.Across, height - margin.Down - title), metrics, scale);
    }

    private static double TitleHeight(Element chart, ChartMetrics metrics, ChartScale? scale)
    {
        var size = chart.Get(ChartKeys.TitleFontSize)?.Resolve(metrics.Em) ?? scale?.TitleSize ?? ChartScale.DefaultTitleSize;
        var isRoomy = scale is not null || metrics.Kind == ElementKind.MeasuredRoom;
        return (BundledFont.CapHeight * size) + (isRoomy ? RoomyTitlePadding * (scale?.PaperFactor ?? 1) : TitlePadding * metrics.Em);
    }
}
