namespace Sitdown.Core;

/// <summary>The sizes of a chart that are known without any font. The analyzer and the layout share them.</summary>
internal sealed record ChartMetrics(double Em, double Gutter, Length Width, Length Height, Sides Margin, Length[]? Columns, Length[]? Rows)
{
    public const double DefaultFontSize = 20;

    private const double Tolerance = 0.01;

    public static ChartMetrics Of(ChartDescription description, double inheritedFontSize = DefaultFontSize)
    {
        var chart = description.Chart;
        var em = chart.LengthOf("FontSize")?.Resolve(inheritedFontSize) ?? inheritedFontSize;
        var (width, height, margin) = (chart.LengthOf("Width"), chart.LengthOf("Height"), chart.SidesOf("Margin"));
        Length? size = null;
        foreach (var style in description.Elements)
        {
            if (style.IsStyle && style.Text("Part") == "Chart")
            {
                size = style.LengthOf("Size") ?? size;
                (width, height, margin) = (
                    style.LengthOf("Width") ?? width,
                    style.LengthOf("Height") ?? height,
                    style.SidesOf("Inset") ?? margin
                );
            }
        }

        em = size?.Resolve(em) ?? em;
        var gutter = chart.LengthOf("Gutter") ?? Length.Em(chart.Kind == ElementKind.SeatingChart ? 0.8 : 0.2);
        return new ChartMetrics(
            em,
            gutter.Resolve(em),
            width ?? Length.Auto,
            height ?? Length.Auto,
            margin ?? default,
            chart.TracksOf("ColumnWidths"),
            chart.TracksOf("RowHeights")
        );
    }

    /// <summary>Says which side of a chart runs off the space that it has, if one does.</summary>
    public static (string Property, string Message)? Overflow(double width, double height, double roomWidth, double roomHeight)
    {
        var (property, wanted, room) = width > roomWidth + Tolerance ? ("Width", width, roomWidth) : ("Height", height, roomHeight);
        return wanted > room + Tolerance
            ? (
                property,
                MessageText.Text(
                    $"the chart's {property} is {wanted:0.#}pt, but there are only {room:0.#}pt inside the page's margins; make it smaller, or the page larger"
                )
            )
            : null;
    }

    public (double Width, double Height) SizeIn(double width, double height) => (Width.Resolve(Em, width), Height.Resolve(Em, height));
}
