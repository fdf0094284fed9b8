namespace Sitdown.Core;

/// <summary>The sizes of a chart that are known without any font. The analyzer and the layout share them.</summary>
internal sealed record ChartMetrics(double Em, double Gutter, Length Width, Length Height, Sides Margin, Length[]? Columns, Length[]? Rows)
{
    public const double DefaultFontSize = 20;

    private const double Tolerance = 0.01;

    // In em: a cell of a seat map, with its gutter, that holds a label and a usual name on two lines.
    private const double SeatMapCellWidth = 5;
    private const double SeatMapCellHeight = 4.5;

    public static ChartMetrics Of(ChartDescription description, double inheritedFontSize = DefaultFontSize)
    {
        var chart = description.Chart;
        var width = chart.Get(ChartKeys.Width);
        var height = chart.Get(ChartKeys.Height);
        var margin = chart.Get(ChartKeys.Margin);
        Length? styledSize = null;
        foreach (var style in description.Elements)
        {
            if (style.IsStyle && style.Get(StyleKeys.Part) == "Chart")
            {
                styledSize = style.Get(TextKeys.Size) ?? styledSize;
                width = style.Get(BlockKeys.Width) ?? width;
                height = style.Get(BlockKeys.Height) ?? height;
                margin = style.Get(BlockKeys.Inset) ?? margin;
            }
        }

        var fontSize = chart.Get(ChartKeys.FontSize)?.Resolve(inheritedFontSize) ?? inheritedFontSize;
        var em = styledSize?.Resolve(fontSize) ?? fontSize;
        var gutter = chart.Get(ChartKeys.Gutter) ?? Length.Em(chart.Kind == ElementKind.SeatingChart ? 0.8 : 0.2);
        return new ChartMetrics(
            em,
            gutter.Resolve(em),
            width ?? Length.Auto,
            height ?? Length.Auto,
            margin ?? default,
            chart.Get(ChartKeys.ColumnWidths),
            chart.Get(ChartKeys.RowHeights)
        );
    }

    /// <summary>
    /// The font size of a seat map that states none. A hall is pasted as it comes, so its names, strokes and gutters follow the size of a
    /// cell.
    /// </summary>
    public static double SeatMapFontSize(double columns, double rows, double width, double height)
    {
        var size = Math.Min(width / columns / SeatMapCellWidth, height / rows / SeatMapCellHeight);
        return Math.Min(size, DefaultFontSize);
    }

    /// <summary>Says which side of a chart runs off the space that it has, if one does.</summary>
    public static (PropertyKey Property, string Message)? Overflow(double width, double height, double roomWidth, double roomHeight) =>
        Overflow(ChartKeys.Width, width, roomWidth) ?? Overflow(ChartKeys.Height, height, roomHeight);

    public (double Width, double Height) SizeIn(double width, double height) => (Width.Resolve(Em, width), Height.Resolve(Em, height));

    private static (PropertyKey Property, string Message)? Overflow(PropertyKey side, double wanted, double room)
    {
        if (wanted <= room + Tolerance)
        {
            return null;
        }

        var excess = MessageText.Text($"the chart's {side} is {wanted:0.#}pt, but there are only {room:0.#}pt inside the page's margins");
        return (side, excess + "; make it smaller, or the page larger");
    }
}
