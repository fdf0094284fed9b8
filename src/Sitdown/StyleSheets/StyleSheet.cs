using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The styles of a room, resolved for each of its parts and items.</summary>
internal sealed class StyleSheet
{
    private static readonly TextStyle TitleText = new() { Size = ChartLength.FromPoints(28), Weight = 700 };
    private static readonly TextStyle FixtureText = new() { Size = new ChartLength(Length.Em(0.8)) };
    private static readonly Rgba FixtureFill = Rgba.FromRgb(0xE0E0E0);
    private static readonly Rgba LabelFill = Rgba.FromRgb(0x444444);

    private readonly Dictionary<string, StylePair> _parts = [];
    private readonly Dictionary<string, StylePair> _named = [];
    private readonly ChartDefaults _defaults;
    private readonly BlockFormat _plain;
    private readonly (PartStyle Item, PartStyle Seat)[] _items;

    /// <param name="room">The room.</param>
    /// <param name="inherited">The text style of a document, or null.</param>
    public StyleSheet(Room room, TextStyle? inherited)
    {
        Inherited = inherited;
        Collect(room.Description);
        var chart = room.Description.Chart;
        _defaults = ChartDefaults.Of(chart.Kind);
        var outer = _defaults.Text.Apply(inherited);
        Metrics = ChartMetrics.Of(room.Description, outer.Size);
        _plain = new BlockFormat(Metrics.Em);
        Chart = StyleOfChart(chart, outer);
        Title = StyleOfTitle(chart);
        Label = DrawsLabels(room.Description) ? Styled(ChartPart.Label, _plain, Chart.Text.Apply(LabelText(Metrics.Em))) : null;
        _items = StylesOfItems(chart, room.Scene.Furniture);
    }

    public TextStyle? Inherited { get; }

    public ChartMetrics Metrics { get; }

    public PartStyle Chart { get; }

    public PartStyle Title { get; }

    /// <summary>Null when labels are not drawn.</summary>
    public PartStyle? Label { get; }

    /// <param name="item">Its index among the furniture.</param>
    public PartStyle OfItem(int item) => _items[item].Item;

    public PartStyle OfSeat(int item, Element? overrides, StylePair? own)
    {
        var style = overrides is null ? _items[item].Seat : WithOverrides(_items[item].Seat, overrides);
        return style.Apply(own);
    }

    private static bool DrawsLabels(ChartDescription description) =>
        description.Find(ElementKind.Labels) is { } labels
            ? labels.Get(LabelKeys.Hidden) != true
            : description.Chart.Kind == ElementKind.SeatMap;

    /// <summary>A share of the size of the names, but more beside small names, so that labels stay legible.</summary>
    private TextStyle LabelText(double em)
    {
        var size = Math.Max(_defaults.LabelShare * em, Math.Min(8, 0.8 * em));
        return new TextStyle { Size = ChartLength.FromPoints(size), Fill = new ChartColor(LabelFill) };
    }

    private void Collect(ChartDescription description)
    {
        foreach (var style in description.Elements)
        {
            if (style.IsStyle && (style.Get(StyleKeys.Part) ?? style.Get(StyleKeys.Name)) is { } target)
            {
                var styles = style.Has(StyleKeys.Part) ? _parts : _named;
                styles[target] = styles.GetValueOrDefault(target, StylePair.None).With(style);
            }
        }
    }

    private PartStyle StyleOfChart(Element chart, TextFormat outer)
    {
        var block = _plain.WithPaint(chart.Get(ChartKeys.Background), chart.Get(ChartKeys.Border)) with { Inset = Metrics.Margin };
        var text = outer;
        if (chart.Has(ChartKeys.Font) || chart.Has(ChartKeys.FontSize))
        {
            text = outer.Apply(new TextStyle { Font = chart.Get(ChartKeys.Font), Size = ChartLength.From(chart.Get(ChartKeys.FontSize)) });
        }

        return Styled(ChartPart.Chart, block, text);
    }

    private PartStyle StyleOfTitle(Element chart)
    {
        var text = chart.Get(ChartKeys.TitleFontSize) is { } size ? TitleText with { Size = new ChartLength(size) } : TitleText;
        return Styled(ChartPart.Title, _plain with { Inset = _defaults.TitleInset }, Chart.Text.Apply(text));
    }

    private PartStyle StyleOfFixtures()
    {
        var block = _plain with { Fill = FixtureFill, Radius = new Sides(_defaults.FixtureRadius) };
        return Styled(ChartPart.Fixture, block, Chart.Text.Apply(FixtureText));
    }

    private (PartStyle Item, PartStyle Seat)[] StylesOfItems(Element chart, IReadOnlyList<Furniture> furniture)
    {
        var outline = _plain.WithPaint(_defaults.TableFill, _defaults.TableStroke);
        var table = Styled(ChartPart.Table, outline.WithPaint(chart.Get(ChartKeys.Fill), chart.Get(ChartKeys.Stroke)), Chart.Text);
        var seat = Styled(ChartPart.Seat, _plain, table.Text);
        PartStyle? fixture = null;

        // Items that look alike share their styles, and with them the fonts that were chosen.
        var known = new Dictionary<Appearance, (PartStyle, PartStyle)>();
        var styles = new (PartStyle, PartStyle)[furniture.Count];
        for (var index = 0; index < styles.Length; index++)
        {
            var source = furniture[index].Source;
            var appearance = Appearance.Of(furniture[index]);
            if (known.TryGetValue(appearance, out styles[index]))
            {
                continue;
            }

            var item = table;
            if (appearance.IsFixture)
            {
                fixture ??= StyleOfFixtures();
                item = fixture;
            }

            styles[index] = (WithOverrides(item, source), new PartStyle(seat.Block, WithOverrides(seat, source).Text));
            known.Add(appearance, styles[index]);
        }

        return styles;
    }

    private PartStyle Styled(ChartPart part, BlockFormat block, TextFormat text)
    {
        var style = new PartStyle(block, text);
        return _parts.Count == 0 ? style : style.Apply(_parts.GetValueOrDefault(part.ToString()));
    }

    /// <summary>Applies an element's named style, and then its own properties.</summary>
    private PartStyle WithOverrides(PartStyle style, Element source)
    {
        if (source.Get(ItemKeys.Style) is { } name)
        {
            style = style.Apply(_named[name]);
        }

        var block = style.Block.WithPaint(source.Get(ItemKeys.Fill), source.Get(ItemKeys.Stroke));
        var text = source.Get(ItemKeys.FontSize) is { } size
            ? style.Text.Apply(new TextStyle { Size = new ChartLength(size) })
            : style.Text;
        return new PartStyle(block, text);
    }

    /// <summary>All that an item says about its look, as it is written.</summary>
    private readonly record struct Appearance(bool IsFixture, string? Style, string? Fill, string? Stroke, string? FontSize)
    {
        public static Appearance Of(Furniture item) =>
            new(
                item.Kind == FurnitureKind.Fixture,
                item.Source.TextOf(ItemKeys.Style),
                item.Source.TextOf(ItemKeys.Fill),
                item.Source.TextOf(ItemKeys.Stroke),
                item.Source.TextOf(ItemKeys.FontSize)
            );
    }
}
