using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws the title at the top of a chart.</summary>
internal sealed class TitlePainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    // A title that wraps takes no more than this share of the chart, and shrinks beyond it.
    private const double MostOfChart = 0.25;

    // In em. The row of a title ends near its baseline, unless its script reaches deeper than this.
    private const double LatinDescent = 0.26;

    /// <summary>Returns the height of the title's row.</summary>
    public double Paint(List<FrameItem> items, Box area)
    {
        var block = styles.Title.Block;
        var outer = block.CenteredIn(area) with { Y = area.Y };
        var insets = block.InsetsOf(outer, Padding.Of(outer, block.Em));
        var inner = outer.Inside(insets);
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom("the title's Inset leaves no room for it; make it smaller", chart.Title);
        }

        var slot = Fit(inner, insets, area.Height);
        var box = slot.Box.Outside(insets);
        slot.Draw(block.Open(items, box).OpenGroup(GroupRole.Heading));
        slot.Report(page, chart.Title, static title => "the title " + MessageText.Quote(title.Text));

        var depth = slot.Block.Ink.Bottom - slot.Block.Height;
        var reachesDeep = block.Height.IsAuto && depth > LatinDescent * slot.Size;
        return reachesDeep ? Math.Max(box.Height, box.Height - insets.Bottom + depth) : box.Height;
    }

    private TextSlot Fit(Box inner, Insets insets, double chartHeight)
    {
        var isAutoHeight = styles.Title.Block.Height.IsAuto;
        var format = styles.Title.TextFor(chart.Title);
        var slackDown = isAutoHeight ? double.PositiveInfinity : Math.Min(insets.Top, insets.Bottom);
        var slot = new TextSlot(typesetter.Shape(chart.Title.Text, format), format, inner) { Slack = (format.Size / 4, slackDown) };
        if (isAutoHeight)
        {
            var oneLine = slot.Block.LineCount == 1 ? slot.Block.Height : 0;
            slot.Box = inner with { Height = Math.Min(inner.Height, Math.Max(oneLine, MostOfChart * chartHeight)) };
        }

        if (styles.Metrics.Fit != FitMode.None)
        {
            slot.Fit();
        }

        slot.Box = isAutoHeight ? inner with { Height = slot.Block.Height } : inner;
        return slot;
    }
}
