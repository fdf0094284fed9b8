using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>Draws tables, and divides each among its seats.</summary>
internal sealed class TablePainter(ChartState chart, StyleSheet styles, SeatPainter seats)
{
    // In em: what a name of a simple chart takes beyond its own width, and the least that still tells two names apart.
    private const double PackedSpace = 2;
    private const double LeastPackedSpace = 1;

    private readonly Dictionary<int, RoundSeats> _rings = [];

    public void Paint(List<FrameItem> items, int index, Box cells)
    {
        var table = chart.Room.Items[index];
        var block = styles.OfItem(index).BlockIn(chart.View);
        var box = block.CenteredIn(cells);
        var isRound = table.Shape == FurnitureKind.RoundTable;
        box = isRound ? box.Centered(box.ShortSide(), box.ShortSide()) : box;

        var content = block.Open(items, box, isRound);
        var drafts = new SeatDraft[table.SeatCount];
        for (var place = 0; place < drafts.Length; place++)
        {
            drafts[place] = seats.Draft(index, place);
        }

        if (isRound)
        {
            PaintRound(content, drafts, box, block);
            return;
        }

        var insets = block.InsetsOf(box, ChartPainter.PaddingOf(box, block.Em));
        var inner = box.Inside(insets);

        // Ink may use the padding, as far as the stroke, where no other seat lies on that side.
        var rim = (Pen.From(block.Strokes.Bottom, block.Em)?.Width ?? 0) / 2;
        var slack = (
            table.Arrangement.Across > 1 ? 0 : Math.Max(0, Math.Min(insets.Left, insets.Right) - rim),
            table.Arrangement.Deep > 1 ? 0 : Math.Max(0, Math.Min(insets.Top, insets.Bottom) - rim)
        );
        if (!table.IsPacked || !TryPack(content, drafts, inner, slack))
        {
            var (width, height) = (inner.Width / table.Arrangement.Across, inner.Height / table.Arrangement.Deep);
            for (var place = 0; place < drafts.Length; place++)
            {
                var share = new Box(
                    inner.X + (place % table.Arrangement.Across * width),
                    inner.Y + (place / table.Arrangement.Across * height),
                    width,
                    height
                );
                seats.Paint(content, drafts[place], Turned(share, inner), slack, hasNeighbors: table.Arrangement.Across > 1);
            }
        }
    }

    /// <summary>Gives each name its own width and some space, unless a seat is empty or the names are too long for that.</summary>
    private bool TryPack(List<FrameItem> items, SeatDraft[] drafts, Box inner, (double, double) slack)
    {
        var em = styles.Metrics.Em;
        var widths = Array.ConvertAll(drafts, draft =>
            draft.Name is null ? double.PositiveInfinity : draft.Name.Layout().Width + draft.Style.Block.InsetsOf(default).Across
        );
        var total = widths.Sum();
        var space = Math.Min(PackedSpace * em, (inner.Width - total) / drafts.Length);
        if (drafts.Length == 1 || space < LeastPackedSpace * em)
        {
            return false;
        }

        var x = inner.CenterX - ((total + (space * drafts.Length)) / 2);
        for (var place = 0; place < drafts.Length; x += widths[place++] + space)
        {
            seats.Paint(
                items,
                drafts[place],
                Turned(inner with { X = x, Width = widths[place] + space }, inner),
                slack,
                hasNeighbors: true
            );
        }

        return true;
    }

    private void PaintRound(List<FrameItem> items, SeatDraft[] drafts, Box circle, BlockFormat block)
    {
        if (!_rings.TryGetValue(drafts.Length, out var ring))
        {
            _rings[drafts.Length] = ring = new RoundSeats(drafts.Length);
        }

        var pen = Pen.From(block.Strokes.Top, block.Em);
        var inner = circle.Inside(block.InsetsOf(circle, Math.Min(pen?.Width ?? 0, circle.Width / 4) / 2));

        // A dot on the rim shows where each chair stands, also at an empty table.
        var dot = circle.Width * Math.Min(0.035, 1.0 / drafts.Length);
        for (var place = 0; place < drafts.Length; place++)
        {
            if (pen is not null)
            {
                var (x, y) = ring.DirectionOf(place, chart.View);
                var reach = ((circle.Width - dot) / 2) - Math.Min(pen.Width / 4, dot);
                items.Add(
                    new PathItem(RoundedBox.Circle(circle.Centered(dot, dot).Moved(x * reach, y * reach)).Outline(), pen.Color, null)
                );
            }

            seats.Paint(items, drafts[place], ring.BoxOf(place, inner, chart.View), default, hasNeighbors: false);
        }
    }

    private Box Turned(Box share, Box table) =>
        chart.View == ChartView.FromBack
            ? share with
            {
                X = table.X + table.Right - share.Right,
                Y = table.Y + table.Bottom - share.Bottom,
            }
            : share;
}
