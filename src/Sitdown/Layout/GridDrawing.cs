using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A seat of a grid, with all that has been measured for it.</summary>
/// <param name="Card">Its text.</param>
/// <param name="Share">Its share of its table.</param>
/// <param name="Label">Its label, if labels are drawn.</param>
/// <param name="Photo">Its photo, if it has a place for one.</param>
internal readonly record struct GridSeat(SeatCard Card, Box Share, TextSlot? Label, List<FrameItem>? Photo);

/// <summary>Divides each table of a grid among its seats, and offers each card its share.</summary>
internal sealed class GridDrawing(ChartRequest request, GridProjection projection) : RoomDrawing(request)
{
    // In em: what a name of a simple chart takes beyond its own width, and the least that still tells two names apart.
    private const double PackedSpace = 2;
    private const double LeastPackedSpace = 1;

    private readonly ChartState _chart = request.Chart;
    private readonly List<GridSeat> _seats = new(request.Tile is null ? request.Chart.Seats.Count : 0);
    private readonly List<GridTable> _tables = new(request.Tile is null ? request.Chart.Scene.Furniture.Count : 0);
    private readonly PhotoPainter? _photos = PhotoPainter.Of(request.Chart, request.Styles);
    private readonly GridLabels? _labels = request.Styles.Label is null ? null : new GridLabels(request.Chart, request.Styles);
    private Dictionary<(int Seats, bool HasTitle), NameRing>? _rings;

    public override Projection Projection => projection;

    public override double RoomForLabels => Request.Styles.Scale?.LabelSize ?? double.PositiveInfinity;

    /// <summary>Returns false if it has stopped at a text that has to shrink.</summary>
    /// <param name="typesetter">Shapes the text.</param>
    /// <param name="mayShrink">Whether to go on at such a text.</param>
    [MethodImpl(Hot.Path)]
    public bool Measure(Typesetter typesetter, bool mayShrink)
    {
        var cards = new List<SeatCard>();
        foreach (var index in Request.Furniture)
        {
            var table = _chart.Scene.Furniture[index];
            if (!table.IsTable)
            {
                continue;
            }

            cards.Clear();
            foreach (var seat in table.Seats)
            {
                cards.Add(new SeatCard(Request, seat, typesetter));
            }

            var boxes = GridTable.Of(table, index, Request.Styles, projection);
            _tables.Add(boxes);
            Divide(table, boxes, cards, typesetter);
            if (!mayShrink && (Cards.HasShrunk || _labels?.HasShrunk == true))
            {
                return false;
            }
        }

        _labels?.Finish();
        Cards.Finish();
        return true;
    }

    public override IEnumerable<Func<ChartRequest, ChartRequest>> WaysToMoreRoom(Box area) =>
        _chart.Scene.Furniture.Count > 1 ? [plain => plain with { NarrowsIdleTracks = true }] : [];

    public override void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter)
    {
        var painter = new GridPainter(Request, projection, typesetter, page) { Labels = _labels, UsualHeight = Cards.UsualHeight };
        painter.Paint(items, CollectionsMarshal.AsSpan(_tables), CollectionsMarshal.AsSpan(_seats));
    }

    /// <summary>The width of a name with its seat's own inset. An empty seat cannot be packed.</summary>
    private static double PackedWidthOf(SeatCard card) =>
        card.HasName ? card.Text!.Layout().Width + card.Style.Block.InsetsOf(default).Across : double.PositiveInfinity;

    [MethodImpl(Hot.Path)]
    private void Divide(Furniture table, in GridTable boxes, List<SeatCard> cards, Typesetter typesetter)
    {
        var ring = table.Kind == FurnitureKind.RoundTable ? RingOf(table) : null;

        // A photo or a note needs an equal share of the table, whatever the width of its name.
        var packed = table.IsPacked && _photos is null && cards.TrueForAll(card => card.Details is null) ? Pack(cards, boxes.Seats) : null;
        var hasNeighbors = packed is not null || (ring is null && table.Arrangement.Across > 1);
        for (var place = 0; place < cards.Count; place++)
        {
            var share = ring?.BoxOf(projection.DirectionOf(table, place), boxes.Seats)
                ?? packed?[place]
                ?? projection.ShareOf(table, place, boxes.Seats);
            Offer(cards[place], share, boxes.Slack, hasNeighbors, typesetter);
        }
    }

    /// <summary>
    /// Gives each name its own width and some space, or gives null if a seat is empty or the names are too long for that.
    /// </summary>
    private Box[]? Pack(List<SeatCard> cards, Box inner)
    {
        var em = Request.Styles.Metrics.Em;
        var widths = cards.ConvertAll(PackedWidthOf);
        var total = widths.Sum();
        var space = Math.Min(PackedSpace * em, (inner.Width - total) / cards.Count);
        if (cards.Count == 1 || space < LeastPackedSpace * em)
        {
            return null;
        }

        var shares = new Box[cards.Count];
        var x = inner.CenterX - ((total + (space * cards.Count)) / 2);
        for (var place = 0; place < shares.Length; place++)
        {
            shares[place] = projection.InView(inner with { X = x, Width = widths[place] + space }, inner);
            x += widths[place] + space;
        }

        return shares;
    }

    [MethodImpl(Hot.Path)]
    private void Offer(SeatCard card, Box share, (double Across, double Down) slack, bool hasNeighbors, Typesetter typesetter)
    {
        var block = card.Style.BlockIn(_chart.View);
        var box = block.CenteredIn(share);
        var area = box.Inside(block.InsetsOf(box));
        if (area.ShortSide() <= 0)
        {
            var seat = _chart.Scene.Seats[card.Seat].Label;
            throw LayoutErrors.NoRoom($"the Inset of seat {seat} or of its table leaves no room in it; make it smaller", _chart.Title);
        }

        TextSlot? label = null;
        if (_labels is not null)
        {
            (label, area) = _labels.Add(card.Seat, area, typesetter);
            slack.Down = 0;
        }

        if (block.IsPainted || block.Clip)
        {
            // The seat's own edge shows, so the name keeps off it.
            area = area.Inside(block.Inset is null ? Math.Min(0.15 * Request.Styles.Metrics.LineEm, 0.1 * area.ShortSide()) : 0);
            slack = default;
        }

        List<FrameItem>? photo = _photos?.HasPlaceIn(card.Seat) == true ? [] : null;
        _seats.Add(new GridSeat(card, share, label, photo));
        if (card.Text is null)
        {
            return;
        }

        var gap = hasNeighbors ? Math.Min(0.6 * card.Format.Size, 0.12 * area.Width) : 0;
        if (photo is null && card.Details is null)
        {
            Cards.Add(card.Take(new CardPlace(area), slack, gap));
            return;
        }

        // All that the seat shows keeps off its neighbours, and off each other.
        var isUnderPhoto = photo is not null && !PhotoPainter.IsBeside(area);
        area = area.Centered(area.Width - gap, area.Height);
        area = photo is null ? area : _photos!.PaintIn(photo, card.Seat, area);
        Cards.Add(card.Take(new CardPlace(area) { IsStacked = true, IsUnderPhoto = isUnderPhoto }));
    }

    private NameRing RingOf(Furniture table)
    {
        var kind = (table.Arrangement.Count, HasTitle: !table.Title.IsBlank);
        _rings ??= [];
        if (!_rings.TryGetValue(kind, out var ring))
        {
            ring = new NameRing(table.Arrangement, kind.HasTitle);
            _rings.Add(kind, ring);
        }

        return ring;
    }
}
