namespace Sitdown.Core;

/// <summary>The sizes of a chart that are known without any font. The checks and the layout share them.</summary>
internal sealed record ChartMetrics(double Em, Length Width, Length Height, Sides Margin, Length[]? Columns, Length[]? Rows)
{
    public const double DefaultFontSize = 20;

    private const double Tolerance = 0.01;

    public ElementKind Kind { get; private init; }

    /// <summary>The fit that is written, or the default of this kind of chart.</summary>
    public FitMode Fit { get; private init; }

    public bool HasWrittenFit { get; private init; }

    /// <summary>What the default gutter, strokes and padding follow: the font size, unless they have been scaled to the seats.</summary>
    public double LineEm { get; private init; } = Em;

    public double Gutter => WrittenGutter?.Resolve(Em) ?? (Kind == ElementKind.SeatingChart ? 0.8 : 0.2) * LineEm;

    /// <summary>Whether even its font size follows the seats. A hall is pasted as it comes, with no thought for the page.</summary>
    public bool FollowsSeats { get; private init; }

    /// <summary>Whether it always has a <see cref="ChartScale"/>. A balanced grid has one only if its names have to shrink.</summary>
    public bool IsAlwaysScaled => Fit == FitMode.Grow || Kind == ElementKind.SeatMap;

    public bool MayBeScaled => IsAlwaysScaled || (Fit == FitMode.Balanced && Kind != ElementKind.MeasuredRoom);

    /// <summary>The size of a label as a share of that of a name. In a hall, people find their desks by the labels.</summary>
    public double LabelShare => Kind == ElementKind.SeatMap ? 0.65 : 0.5;

    private Length? WrittenGutter { get; init; }

    /// <param name="description">The chart.</param>
    /// <param name="inheritedFontSize">The size that a document sets, if it does.</param>
    public static ChartMetrics Of(ChartDescription description, double? inheritedFontSize = null)
    {
        var chart = description.Chart;
        var width = chart.Get(ChartKeys.Width);
        var height = chart.Get(ChartKeys.Height);
        var margin = chart.Get(ChartKeys.Margin);
        var hasSize = inheritedFontSize is not null || chart.Has(ChartKeys.FontSize);
        Length? styledSize = null;
        foreach (var style in description.Elements)
        {
            var part = style.IsStyle ? style.Get(StyleKeys.Part) : null;
            hasSize |= part is "Chart" or "Table" or "Seat" && style.Has(TextKeys.Size);
            if (part == "Chart")
            {
                styledSize = style.Get(TextKeys.Size) ?? styledSize;
                width = style.Get(BlockKeys.Width) ?? width;
                height = style.Get(BlockKeys.Height) ?? height;
                margin = style.Get(BlockKeys.Inset) ?? margin;
            }
        }

        var outerSize = inheritedFontSize ?? DefaultFontSize;
        var fontSize = chart.Get(ChartKeys.FontSize)?.Resolve(outerSize) ?? outerSize;
        return new ChartMetrics(
            styledSize?.Resolve(fontSize) ?? fontSize,
            width ?? Length.Auto,
            height ?? Length.Auto,
            margin ?? default,
            TracksOf(description, ChartKeys.ColumnWidths),
            TracksOf(description, ChartKeys.RowHeights)
        )
        {
            Kind = chart.Kind,
            Fit = FitOf(chart, hasSize),
            HasWrittenFit = chart.Has(ChartKeys.Fit),
            FollowsSeats = chart.Kind == ElementKind.SeatMap && !hasSize,
            WrittenGutter = chart.Get(ChartKeys.Gutter),
        };
    }

    public ChartMetrics At(ChartScale scale) => this with { Em = scale.Em, LineEm = scale.LineEm };

    /// <summary>A share of the size of the names, but more beside small names, so that labels stay legible.</summary>
    public double LabelSizeAt(double em) => Math.Max(LabelShare * em, Math.Min(8, 0.8 * em));

    /// <summary>Says which side of a chart runs off the space that it has, if one does.</summary>
    public static (PropertyKey Property, string Message)? Overflow(double width, double height, double roomWidth, double roomHeight) =>
        Overflow(ChartKeys.Width, width, roomWidth) ?? Overflow(ChartKeys.Height, height, roomHeight);

    public (double Width, double Height) SizeIn(double width, double height) => (Width.Resolve(Em, width), Height.Resolve(Em, height));

    /// <summary>They are written for the drawing as it was typed.</summary>
    private static Length[]? TracksOf(ChartDescription description, TracksKey key)
    {
        var tracks = description.Chart.Get(key);
        return tracks is not null && description.IsFrontAtTop ? [.. Enumerable.Reverse(tracks)] : tracks;
    }

    private static FitMode FitOf(Element chart, bool hasSize)
    {
        if (Enum.TryParse<FitMode>(chart.Get(ChartKeys.Fit), out var written))
        {
            return written;
        }

        return chart.Kind is ElementKind.SeatMap or ElementKind.MeasuredRoom && !hasSize ? FitMode.Grow : FitMode.Balanced;
    }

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
