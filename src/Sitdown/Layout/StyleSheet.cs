using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The styles of a room, resolved for each of its parts and items.</summary>
internal sealed class StyleSheet
{
    private static readonly Stroke TableStroke = new(Length.Points(2), null, null);
    private static readonly TextStyle TitleText = new() { Size = new ChartLength(Length.Points(28)), Weight = 700 };
    private static readonly TextStyle FixtureText = new() { Size = new ChartLength(Length.Em(0.8)) };
    private static readonly Rgba FixtureFill = Rgba.FromRgb(0xE0E0E0);

    private readonly Dictionary<string, (Element? Block, Element? Text)> _parts = [];
    private readonly Dictionary<string, (Element? Block, Element? Text)> _named = [];
    private readonly TextStyle? _inherited;
    private readonly (PartStyle Item, PartStyle Seat)[] _items;

    private StyleSheet(Room room, TextStyle? inherited)
    {
        _inherited = inherited;
        Collect(room.Description);
        var chart = room.Description.Chart;
        var outer = TextFormat.Default.Apply(inherited);
        Metrics = ChartMetrics.Of(room.Description, outer.Size);

        var plain = new BlockFormat(Metrics.Em);
        var font =
            chart.Has("Font") || chart.Has("FontSize")
                ? new TextStyle { Font = chart.Text("Font"), Size = chart.ChartLength("FontSize") }
                : null;
        Chart = Styled(
            nameof(ChartPart.Chart),
            plain.WithPaint(chart.ColorOf("Background"), chart.StrokeOf("Border")) with
            {
                Inset = Metrics.Margin,
            },
            outer.Apply(font)
        );
        Title = Styled(
            nameof(ChartPart.Title),
            plain,
            Chart.Text.Apply(chart.ChartLength("TitleFontSize") is { } size ? TitleText with { Size = size } : TitleText)
        );
        Label =
            room.Description.Find(ElementKind.Labels) is { } labels && labels.Flag("Hidden") != true
                ? Styled(nameof(ChartPart.Label), plain, Chart.Text.Apply(LabelText(Metrics.Em)))
                : null;

        var table = Styled(
            nameof(ChartPart.Table),
            plain.WithPaint(null, TableStroke).WithPaint(chart.ColorOf("Fill"), chart.StrokeOf("Stroke")),
            Chart.Text
        );
        var seat = Styled(nameof(ChartPart.Seat), plain, table.Text);
        PartStyle? fixture = null;
        var known = new Dictionary<(bool, string?, string?, string?, string?), (PartStyle, PartStyle)>();
        _items = new (PartStyle, PartStyle)[room.Items.Count];
        for (var index = 0; index < _items.Length; index++)
        {
            var (source, isFixture) = (room.Items[index].Source, room.Items[index].Shape == ItemShape.Fixture);
            var key = (isFixture, source.Text("Style"), source.Text("Fill"), source.Text("Stroke"), source.Text("FontSize"));
            if (!known.TryGetValue(key, out _items[index]))
            {
                var item = !isFixture
                    ? table
                    : fixture ??= Styled(
                        nameof(ChartPart.Fixture),
                        plain with
                        {
                            Fill = FixtureFill,
                            Radius = new Sides(Length.Em(0.25)),
                        },
                        Chart.Text.Apply(FixtureText)
                    );
                known[key] = _items[index] = (Own(item, source), new PartStyle(seat.Block, Own(seat, source).Text));
            }
        }
    }

    public ChartMetrics Metrics { get; }

    public PartStyle Chart { get; }

    public PartStyle Title { get; }

    /// <summary>Null when labels are not drawn.</summary>
    public PartStyle? Label { get; }

    /// <summary>The styles of a chart under the text style of a document, or under none.</summary>
    public static StyleSheet Of(ChartState chart, TextStyle? inherited = null)
    {
        if (chart.Blueprint.LayoutCache is not StyleSheet styles || styles._inherited != inherited)
        {
            chart.Blueprint.LayoutCache = styles = new StyleSheet(chart.Room, inherited);
        }

        return styles;
    }

    public PartStyle OfItem(int item) => _items[item].Item;

    public PartStyle OfSeat(int item, Element? own, SeatLook? look)
    {
        var style = own is null ? _items[item].Seat : Own(_items[item].Seat, own);
        return look is null ? style : style.Apply(look.Block, look.Text);
    }

    /// <summary>Half the size of the names, but more beside small names, so that labels stay legible.</summary>
    private static TextStyle LabelText(double em) =>
        new() { Size = ChartLength.FromPoints(Math.Max(em / 2, Math.Min(8, 0.8 * em))), Fill = new ChartColor(Rgba.FromRgb(0x444444)) };

    private void Collect(ChartDescription description)
    {
        foreach (var style in description.Elements)
        {
            if (style.IsStyle && (style.Text("Part") ?? style.Text("Name")) is { } target)
            {
                var styles = style.Has("Part") ? _parts : _named;
                var (block, text) = styles.GetValueOrDefault(target);
                styles[target] =
                    style.Kind == ElementKind.BlockStyle ? (ChartState.Merge(block, style), text) : (block, ChartState.Merge(text, style));
            }
        }
    }

    private PartStyle Styled(string part, BlockFormat block, TextFormat text)
    {
        var styles = _parts.GetValueOrDefault(part);
        return new PartStyle(block, text).Apply(styles.Block, styles.Text);
    }

    /// <summary>Applies an element's named style, and then its own properties.</summary>
    private PartStyle Own(PartStyle style, Element source)
    {
        if (source.Text("Style") is { } name)
        {
            style = style.Apply(_named[name].Block, _named[name].Text);
        }

        var text = source.ChartLength("FontSize") is { } size ? style.Text.Apply(new TextStyle { Size = size }) : style.Text;
        return new PartStyle(style.Block.WithPaint(source.ColorOf("Fill"), source.StrokeOf("Stroke")), text);
    }
}
