using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>What surrounds a room or a list: the chart's border and background, and its title.</summary>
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
        if (request.Tile is not null || request.Chart.Title.IsBlank || Inner.Height <= 0)
        {
            return;
        }

        var block = request.Styles.Title.Block;
        var outer = block.CenteredIn(Inner with { Width = titleWidth ?? Inner.Width }) with { Y = Inner.Y };
        var insets = block.InsetsOf(outer, Padding.Of(outer, block.Em));
        var slot = FitTitle(outer.Inside(insets), insets, typesetter);
        var box = slot.Box.Outside(insets);
        var depth = slot.Block.Ink.Bottom - slot.Block.Height;
        var reachesDeep = block.Height.IsAuto && depth > LatinDescent * slot.Size;
        var height = reachesDeep ? Math.Max(box.Height, box.Height - insets.Bottom + depth) : box.Height;
        _title = (slot, box);
        Inner = Inner.Below(height + request.Styles.Metrics.Gutter);
    }

    /// <summary>What the border and the title leave.</summary>
    public Box Inner { get; }

    /// <summary>What the border leaves.</summary>
    public static Box InnerOf(ChartRequest request) => request.Box.Inside(request.Styles.Chart.Block.InsetsOf(request.Box));

    /// <summary>Paints it, and returns the list for what stands inside.</summary>
    public List<FrameItem> Open(List<FrameItem> items, PageFrame page)
    {
        var title = _request.Chart.Title;
        var section = items.OpenGroup(GroupRole.Section, title.IsBlank ? null : title.Text);
        var content = _request.Styles.Chart.Block.Open(section, _request.Box);
        if (_title is var (slot, box))
        {
            slot.Draw(_request.Styles.Title.Block.Open(content, box).OpenGroup(GroupRole.Heading));
            slot.Report(page, title, static title => "the title " + MessageText.Quote(title.Text));
        }

        return content;
    }

    private TextSlot FitTitle(Box inner, Insets insets, Typesetter typesetter)
    {
        var title = _request.Chart.Title;
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom("the title's Inset leaves no room for it; make it smaller", title);
        }

        var style = _request.Styles.Title;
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
        return slot;
    }
}
