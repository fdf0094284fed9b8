using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>
/// Declares a chart at run time, and can say all that the attributes can. Each call changes the builder and returns it,
/// so a builder is for one thread. <see cref="Build"/> makes the same checks as the analyzer.
/// </summary>
/// <example>
/// <code>
/// SeatingChart chart = SeatingChart.Simple()
///     .Title("Maths")
///     .Row(["Tom", "Katja"], ["Maja", "Peter"])
///     .Build();
/// </code>
/// </example>
public sealed partial class ChartBuilder
{
    private readonly List<Element> _elements = [];
    private Element _chart;

    internal ChartBuilder(Element chart) => _chart = chart;

    internal ChartBuilder(ChartDescription start)
        : this(start.Chart) => _elements.AddRange(start.Elements.Skip(1));

    /// <summary>The page that the chart is printed on. A later call replaces an earlier one.</summary>
    public ChartBuilder Page(PageSetup page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return Replace(page.Values.AddTo(new Element(ElementKind.Page)));
    }

    /// <summary>Draws the labels of the seats, and sets their scheme. A later call replaces an earlier one.</summary>
    public ChartBuilder Labels(LabelOptions? options = null) => Replace((options ?? new()).Values.AddTo(new Element(ElementKind.Labels)));

    /// <summary>Says what a letter or digit of a floor plan stands for.</summary>
    public ChartBuilder Legend(char sign, LegendOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(ElementKind.Legend, LegendKeys.Sign, new string(sign, 1), options.Values);
    }

    /// <summary>Names, blocks, tags or styles the seat with a label.</summary>
    public ChartBuilder Seat(string label, SeatOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(ElementKind.Seat, SeatKeys.Label, label, options.Values);
    }

    /// <summary>Blocks, tags or styles several seats.</summary>
    /// <param name="seats">Labels, and ranges that run along one row: <c>"B7 C5 B2-B6"</c>.</param>
    /// <param name="options">What holds for them.</param>
    public ChartBuilder SeatRange(string seats, SeatRangeOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(ElementKind.SeatRange, SeatKeys.Seats, seats, options.Values);
    }

    /// <summary>The order in which <c>PlanSequence.RoomOrder</c> fills the seats. A later call replaces an earlier one.</summary>
    /// <param name="seats"><inheritdoc cref="SeatOrderAttribute.Seats" path="/summary"/></param>
    public ChartBuilder SeatOrder(string seats)
    {
        ArgumentNullException.ThrowIfNull(seats);
        return Replace(new Element(ElementKind.SeatOrder).With(SeatKeys.Seats, seats));
    }

    /// <summary>Styles the text of a part of the chart.</summary>
    public ChartBuilder TextStyle(ChartPart part, TextStyle style) => AddStyle(StyleKeys.Part, part.ToString(), style);

    /// <summary>Declares a text style that items pick by name.</summary>
    public ChartBuilder TextStyle(string name, TextStyle style) => AddStyle(StyleKeys.Name, name, style);

    /// <summary>Styles the box of a part of the chart.</summary>
    public ChartBuilder BlockStyle(ChartPart part, BlockStyle style) => AddStyle(StyleKeys.Part, part.ToString(), style);

    /// <summary>Declares a block style that items pick by name.</summary>
    public ChartBuilder BlockStyle(string name, BlockStyle style) => AddStyle(StyleKeys.Name, name, style);

    /// <summary>Checks and places all that was declared. The builder can be used again.</summary>
    /// <exception cref="SeatingChartException">The chart has errors.</exception>
    public SeatingChart Build()
    {
        if (_chart.Kind == ElementKind.FurnitureGroup)
        {
            throw new SeatingChartException(DiagnosticId.WrongType, "a furniture group is no room; give it to Place of a measured room");
        }

        return SeatingChart.From(Describe());
    }

    private ChartDescription Describe()
    {
        Element[] elements = [_chart, .. _elements];
        return new ChartDescription(elements);
    }

    private ChartBuilder AddStyle(TextKey target, string name, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(ElementKind.TextStyle, target, name, style.Values);
    }

    private ChartBuilder AddStyle(TextKey target, string name, BlockStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(ElementKind.BlockStyle, target, name, style.Values);
    }

    /// <summary>A null argument is left out, which the checks report.</summary>
    private ChartBuilder Add(ElementKind kind, TextKey key, string? argument, OptionValues options)
    {
        var element = new Element(kind);
        return Add(options.AddTo(argument is null ? element : element.With(key, argument)));
    }

    private ChartBuilder Replace(Element element)
    {
        _elements.RemoveAll(old => old.Kind == element.Kind);
        return Add(element);
    }

    private ChartBuilder Add(Element element)
    {
        _elements.Add(element);
        return this;
    }
}
