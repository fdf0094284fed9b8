using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>
/// Declares a chart at run time, and can say all that the attributes can. Each call changes the builder and returns it,
/// so a builder is for one thread. <see cref="Build"/> makes the same checks as the analyzer.
/// </summary>
public sealed partial class ChartBuilder
{
    private readonly List<Element> _elements = [];
    private ElementBuilder _chart;

    internal ChartBuilder(ElementBuilder chart) => _chart = chart;

    /// <summary>The page that the chart is printed on. A later call replaces an earlier one.</summary>
    public ChartBuilder Page(PageSetup page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return Replace(page.AddTo(new(ElementKind.Page)));
    }

    /// <summary>Draws the labels of the seats, and sets their scheme. A later call replaces an earlier one.</summary>
    public ChartBuilder Labels(LabelOptions? options = null) => Replace((options ?? new()).AddTo(new(ElementKind.Labels)));

    /// <summary>Says what a letter or digit of a floor plan stands for.</summary>
    public ChartBuilder Legend(char sign, LegendOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.AddTo(new ElementBuilder(ElementKind.Legend).Add("Sign", new string(sign, 1))));
    }

    /// <summary>Names, blocks, tags or styles the seat with a label.</summary>
    public ChartBuilder Seat(string label, SeatOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.AddTo(new ElementBuilder(ElementKind.Seat).Add("Label", label)));
    }

    /// <summary>Styles the text of a part of the chart.</summary>
    public ChartBuilder TextStyle(ChartPart part, TextStyle style) => AddStyle("Part", part.ToString(), style);

    /// <summary>Declares a text style that items pick by name.</summary>
    public ChartBuilder TextStyle(string name, TextStyle style) => AddStyle("Name", name, style);

    /// <summary>Styles the box of a part of the chart.</summary>
    public ChartBuilder BlockStyle(ChartPart part, BlockStyle style) => AddStyle("Part", part.ToString(), style);

    /// <summary>Declares a block style that items pick by name.</summary>
    public ChartBuilder BlockStyle(string name, BlockStyle style) => AddStyle("Name", name, style);

    /// <summary>Checks and places all that was declared. The builder can be used again.</summary>
    /// <exception cref="SeatingChartException">The chart has faults.</exception>
    public SeatingChart Build()
    {
        Element[] elements = [_chart.Element, .. _elements];
        return SeatingChart.From(new ChartDescription(elements));
    }

    private ChartBuilder AddStyle(string target, string name, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(style.AddTo(new ElementBuilder(ElementKind.TextStyle).Add(target, name)));
    }

    private ChartBuilder AddStyle(string target, string name, BlockStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(style.AddTo(new ElementBuilder(ElementKind.BlockStyle).Add(target, name)));
    }

    private ChartBuilder Replace(ElementBuilder element)
    {
        _elements.RemoveAll(old => old.Kind == element.Element.Kind);
        return Add(element);
    }

    private ChartBuilder Add(ElementBuilder element)
    {
        _elements.Add(element.Element);
        return this;
    }
}
