using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>What surrounds a room or a list: the chart's border and background, its title and the mark for the front.</summary>
internal sealed class ChartFrame
{
    // A title that wraps takes no more than this share of the chart, and shrinks beyond it.
    private const double MostOfChart = 0.25;

    // In em. The row of a title ends near its baseline, unless its script reaches deeper than this.
    private const double LatinDescent = 0.26;

    private readonly ChartRequest _request;
    private readonly (TextSlot Slot, Box Box)? _title;

    /// <param name="request">The chart. A tile has no title.</param>
    /// <param name="typesetter">Shapes the title.</param>
    /// <param name="titleWidth">The width that the title stands over, if that is not all there is.</param>
    public ChartFrame(ChartRequest request, Typesetter typesetter, double? titleWidth = null)
    {
        _request = request;
        Inner = InnerOf(request);
        if (request.Tile is null && !request.Chart.Title.IsBlank && Inner.Height > 0)
        {
            _title = FitTitle(titleWidth ?? Inner.Width, typesetter, out var height);
            Inner = Inner.Below(height + request.Styles.Metrics.Gutter);
        }

        var band = request.Front?.Height ?? 0;
        Inner = request.Chart.View == ChartView.FromBack ? Inner.Below(band) : Inner with { Height = Inner.Height - band };
    }

    /// <summary>What all these leave.</summary>
    public Box Inner { get; }

    /// <summary>What the border leaves.</summary>
    public static Box InnerOf(ChartRequest request) => request.Box.Inside(request.Styles.Chart.Block.InsetsOf(request.Box));

    /// <summary>Paints it, and returns the list for what stands inside.</summary>
    public List<FrameItem> Open(List<FrameItem> items, PageFrame page, Typesetter typesetter)
    {
        var title = _request.Chart.Title;
        var section = items.OpenGroup(GroupRole.Section, title.IsBlank ? null : title.Text);
        var content = _request.Styles.Chart.Block.Open(section, _request.Box);
        if (_title is var (slot, box))
        {
            slot.Draw(_request.Styles.Title.Block.Open(content, box).OpenGroup(GroupRole.Heading)).Report(page, "the title", title.Text);
        }

        _request.Front?.Paint(content, page, typesetter, Inner, _request.Chart.View);
        return content;
    }

    private (TextSlot Slot, Box Box) FitTitle(double width, Typesetter typesetter, out double height)
    {
        var title = _request.Chart.Title;
        var style = _request.Styles.Title;
        var outer = style.Block.CenteredIn(Inner with { Width = width }) with { Y = Inner.Y };
        var insets = style.Block.InsetsOf(outer, Padding.Of(outer, style.Block.Em));
        var inner = outer.Inside(insets);
        LayoutErrors.ThrowIfEmpty(inner, "the title's Inset leaves no room for it; make it smaller", title);

        var isAutoHeight = style.Block.Height.IsAuto;
        var format = style.TextFor(title);
        var slackDown = isAutoHeight ? double.PositiveInfinity : Math.Min(insets.Top, insets.Bottom);
        var slot = new TextSlot(typesetter.Shape(title.Text, format), format, inner) { Slack = (format.Size / 4, slackDown) };
        if (isAutoHeight)
        {
            var oneLine = slot.Block.LineCount == 1 ? slot.Block.Height : 0;
            slot.Box = inner with { Height = Math.Min(inner.Height, Math.Max(oneLine, MostOfChart * Inner.Height)) };
        }

        if (_request.Styles.Metrics.Fit != FitMode.None)
        {
            slot.Fit();
        }

        slot.Box = isAutoHeight ? inner with { Height = slot.Block.Height } : inner;
        var box = slot.Box.Outside(insets);
        var depth = slot.Block.Ink.Bottom - slot.Block.Height;
        var reachesDeep = isAutoHeight && depth > LatinDescent * slot.Size;
        height = reachesDeep ? Math.Max(box.Height, box.Height - insets.Bottom + depth) : box.Height;
        return (slot, box);
    }
}
