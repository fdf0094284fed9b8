using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A part of a room that is drawn by itself: its cells, and the indexes of its items.</summary>
internal sealed record Tile(Cells Window, IReadOnlyList<int> Items);

/// <summary>Draws one chart into a box of a page.</summary>
internal sealed class ChartPainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    /// <summary>The default inset of titles, tables and fixtures, in em.</summary>
    public const double Padding = 0.25;

    // A title that wraps takes no more than this share of the chart, and shrinks beyond it.
    private const double MostForTitle = 0.25;

    // In em. The row of a title ends near its baseline, unless its script reaches deeper than this.
    private const double LatinDescent = 0.26;

    /// <summary>The size of a chart in a container, where an automatic size takes all of it.</summary>
    public static Box BoxIn(Box container, ChartState chart, StyleSheet styles)
    {
        var (width, height) = styles.Metrics.SizeIn(container.Width, container.Height);
        LayoutErrors.ThrowIfShort(ChartMetrics.Overflow(width, height, container.Width, container.Height)?.Message, chart.Title);
        return container with { Width = width, Height = height };
    }

    /// <summary>The default inset of a box, which gives way in one so small that it would leave no room.</summary>
    public static double PaddingOf(Box box, double em) => Math.Min(Padding * em, 0.22 * box.ShortSide());

    public void Paint(Box box) => Paint(box, null);

    /// <summary>Draws a part of the room, with no title.</summary>
    public void PaintTile(Box box, Tile tile) => Paint(box, tile);

    private void Paint(Box box, Tile? tile)
    {
        var items = styles.Chart.Block.Open(page.Items, box);
        var area = box.Inside(styles.Chart.Block.InsetsOf(box));
        var window = tile?.Window ?? new Cells(1, 1, chart.Room.Placement.Columns, chart.Room.Placement.Rows);
        if (tile is null && !chart.Title.IsBlank && area.Height > 0)
        {
            var row = area with { Width = GridGeometry.WidthOf(styles.Metrics, window, area.Width, chart.Title) };
            area = area.Below(PaintTitle(items, row) + styles.Metrics.Gutter);
        }

        var grid = new GridGeometry(styles.Metrics, window, area, chart.View, chart.Title);
        var seats = new SeatPainter(chart, styles, typesetter, page);
        var tables = new TablePainter(chart, styles, seats);
        var shown = tile?.Items ?? Enumerable.Range(0, chart.Room.Items.Count);
        foreach (var index in shown)
        {
            var item = chart.Room.Items[index];
            if (item.IsTable)
            {
                tables.Paint(items, index, grid.BoxOf(item.Cells));
            }
            else if (item.Shape == FurnitureKind.Fixture && item.Cells.Intersect(window) is { } cells)
            {
                PaintFixture(items, index, grid.BoxOf(cells));
            }
        }

        seats.Finish();
        if (chart.Room.Description.Chart.Get(ChartKeys.Debug) == true)
        {
            DebugPainter.Paint(items, shown.Select(index => chart.Room.Items[index]), grid, styles.Metrics.Em, typesetter);
        }
    }

    /// <summary>Returns the height of the title's row.</summary>
    private double PaintTitle(List<FrameItem> items, Box area)
    {
        var (block, format) = (styles.Title.Block, styles.Title.TextFor(chart.Title));
        var box = block.CenteredIn(area) with { Y = area.Y };
        var insets = block.InsetsOf(box, PaddingOf(box, block.Em));
        var inner = box.Inside(insets);
        LayoutErrors.ThrowIfShort(inner.ShortSide() > 0 ? null : "the title's Inset leaves no room for it; make it smaller", chart.Title);

        var paragraph = typesetter.Shape(chart.Title.Text, format);
        var slot = new TextSlot(paragraph, format, inner)
        {
            Slack = (format.Size / 4, block.Height.IsAuto ? double.PositiveInfinity : Math.Min(insets.Top, insets.Bottom)),
        };
        if (block.Height.IsAuto)
        {
            slot.Box = inner with
            {
                Height = Math.Min(inner.Height, Math.Max(slot.Block.LineCount == 1 ? slot.Block.Height : 0, MostForTitle * area.Height)),
            };
        }

        if (chart.Fit != NameFit.None)
        {
            slot.Fit();
        }

        slot.Box = block.Height.IsAuto ? inner with { Height = slot.Block.Height } : inner;
        box = slot.Box.Outside(insets);
        slot.Draw(block.Open(items, box));
        slot.Report(page, chart.Title, static title => "the title " + MessageText.Quote(title.Text));

        var depth = slot.Block.Ink.Bottom - slot.Block.Height;
        return block.Height.IsAuto && depth > LatinDescent * slot.Size
            ? Math.Max(box.Height, box.Height - insets.Bottom + depth)
            : box.Height;
    }

    private void PaintFixture(List<FrameItem> items, int index, Box cells)
    {
        var (item, style) = (chart.Room.Items[index], styles.OfItem(index));
        var block = style.BlockIn(chart.View);
        var box = block.CenteredIn(cells);
        var content = block.Open(items, box);
        if (!item.Label.IsBlank)
        {
            var (format, inner) = (style.TextFor(item.Label), box.Inside(block.InsetsOf(box, PaddingOf(box, block.Em) / 2)));
            LayoutErrors.ThrowIfShort(
                inner.ShortSide() > 0 ? null : $"the Inset of {item.Describe()} leaves no room for its text; make it smaller",
                chart.Title
            );
            var slot = new TextSlot(typesetter.Shape(item.Label.Text, format), format, inner).Fit();
            slot.Draw(content);
            slot.Report(page, item, static item => item.Describe());
        }
    }
}
