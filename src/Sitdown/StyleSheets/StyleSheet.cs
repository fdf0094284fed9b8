using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The styles of a room, resolved for each of its parts and items.</summary>
internal sealed class StyleSheet
{
    private static readonly Rgba FixtureFill = Rgba.FromRgb(0xE0E0E0);
    private static readonly Rgba FlatFill = Rgba.FromRgb(0xF7F7F7);
    private static readonly Stroke FlatOutline = new(Length.Points(0.5), Dash.Dashed, Rgba.FromRgb(0x909090));
    private static readonly Rgba LabelFill = Rgba.FromRgb(0x444444);

    private readonly RoomStyles _written;
    private readonly ChartDefaults _defaults;
    private readonly BlockFormat _plain;
    private readonly (PartStyle Item, PartStyle Seat)[] _looks;

    // Made on demand, since most charts have none of these parts. A race only repeats the work.
    private readonly PartStyle?[] _tableTitles;
    private DetailStyles? _details;

    /// <param name="written">The room's styles.</param>
    /// <param name="inherited">The text style of a document, or null.</param>
    /// <param name="scale">The defaults that suit the seats, or null for the standard ones.</param>
    public StyleSheet(RoomStyles written, TextStyle? inherited, ChartScale? scale)
    {
        _written = written;
        Inherited = inherited;
        Scale = scale;
        var chart = written.Description.Chart;
        var standard = ChartMetrics.Of(written.Description, inherited?.Size?.Value.Resolve(ChartMetrics.DefaultFontSize));
        Metrics = scale is null ? standard : standard.At(scale);
        _defaults = ChartDefaults.Of(Metrics, scale);
        _plain = new BlockFormat(Metrics.Em);
        Chart = StyleOfChart(chart, _defaults.Text.Apply(inherited));
        Title = StyleOfTitle(chart);
        Label = written.DrawsLabels ? StyleOfLabels() : null;
        _looks = StylesOfLooks(chart);
        _tableTitles = new PartStyle?[_looks.Length];
    }

    public TextStyle? Inherited { get; }

    public ChartScale? Scale { get; }

    public ChartMetrics Metrics { get; }

    public PartStyle Chart { get; }

    public PartStyle Title { get; }

    /// <summary>Null when labels are not drawn.</summary>
    public PartStyle? Label { get; }

    public DetailStyles Details => _details ??= new DetailStyles(_written, Chart.Text);

    /// <summary>Only what a style sets for a part whose painter has the defaults.</summary>
    public BlockFormat BlockOf(ChartPart part) => _plain.Apply(_written.Of(part)?.Block);

    /// <param name="item">Its index among the furniture.</param>
    public PartStyle OfItem(int item) => _looks[_written.LookOf(item)].Item;

    public PartStyle OfSeat(int item, Element? overrides, StylePair? own)
    {
        var seat = _looks[_written.LookOf(item)].Seat;
        var style = overrides is null ? seat : WithOverrides(seat, overrides);
        return style.Apply(own);
    }

    /// <inheritdoc cref="OfItem"/>
    public PartStyle OfTableTitle(int item)
    {
        ref var style = ref _tableTitles[_written.LookOf(item)];
        if (style is null)
        {
            var table = OfItem(item).Text;
            style = Styled(ChartPart.TableTitle, _plain, table.Sized(_defaults.TableTitleSize, Math.Max(table.Font.Weight, 700)));
        }

        return style;
    }

    private PartStyle StyleOfChart(Element chart, TextFormat outer)
    {
        var block = _plain.WithPaint(chart.Get(ChartKeys.Background), chart.Get(ChartKeys.Border)) with { Inset = Metrics.Margin };
        var text = chart.Get(ChartKeys.Font) is { } font ? outer.Apply(new TextStyle { Font = font }) : outer;
        var style = Styled(ChartPart.Chart, block, text.Sized(chart.Get(ChartKeys.FontSize)));
        return Scale is null ? style : new PartStyle(style.Block, style.Text.Sized(Scale.Em));
    }

    private PartStyle StyleOfTitle(Element chart)
    {
        var size = chart.Get(ChartKeys.TitleFontSize) ?? Length.Points(Scale?.TitleSize ?? ChartScale.DefaultTitleSize);
        return Styled(ChartPart.Title, _plain with { Inset = _defaults.TitleInset }, Chart.Text.Sized(size, weight: 700));
    }

    private PartStyle StyleOfLabels()
    {
        var text = Chart.Text.Sized(Scale?.LabelSize ?? Metrics.LabelSizeAt(Metrics.Em));
        return Styled(ChartPart.Label, _plain, text with { Fill = LabelFill });
    }

    private PartStyle StyleOfFixture(bool isFlat)
    {
        var block = _plain with { Fill = FixtureFill, Radius = new Sides(_defaults.FixtureRadius) };
        block = isFlat ? block.WithPaint(FlatFill, FlatOutline) : block;
        return Styled(ChartPart.Fixture, block, Chart.Text.Sized(_defaults.FixtureSize));
    }

    private (PartStyle Item, PartStyle Seat)[] StylesOfLooks(Element chart)
    {
        var outline = _plain.WithPaint(_defaults.TableFill, _defaults.TableStroke);
        var table = Styled(ChartPart.Table, outline.WithPaint(chart.Get(ChartKeys.Fill), chart.Get(ChartKeys.Stroke)), Chart.Text);
        var seat = Styled(ChartPart.Seat, _plain, table.Text);
        var styles = new (PartStyle, PartStyle)[_written.Looks.Count];
        for (var look = 0; look < styles.Length; look++)
        {
            var item = _written.Looks[look];
            var own = item.Kind == FurnitureKind.Fixture ? StyleOfFixture(item.IsFlat) : table;

            styles[look] = (WithOverrides(own, item.Source), new PartStyle(seat.Block, WithOverrides(seat, item.Source).Text));
        }

        return styles;
    }

    private PartStyle Styled(ChartPart part, BlockFormat block, TextFormat text) => new PartStyle(block, text).Apply(_written.Of(part));

    /// <summary>Applies an element's named style, and then its own properties.</summary>
    private PartStyle WithOverrides(PartStyle style, Element source)
    {
        if (source.Get(ItemKeys.Style) is { } name)
        {
            style = style.Apply(_written.Named(name));
        }

        var block = style.Block.WithPaint(source.Get(ItemKeys.Fill), source.Get(ItemKeys.Stroke));
        return new PartStyle(block, source.Get(ItemKeys.FontSize) is { } size ? style.Text.Sized(size) : style.Text);
    }
}
