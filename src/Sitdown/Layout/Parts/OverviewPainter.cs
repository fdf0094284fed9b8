using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Draws a room whose names nobody could read on one page: its seats with their labels, and the taken ones marked.</summary>
internal sealed class OverviewPainter(ChartRequest request, Typesetter typesetter, PageFrame page)
{
    // In points, on A4.
    private const double CaptionSize = 10;
    private const double WallThickness = 2;
    private const double UnderTitle = 6;
    private const double ForRowLabels = 18;

    // In points. A measured room whose chairs would be smaller is cropped to its furniture.
    private const double SmallChair = 8.5;

    private static readonly Rgba Taken = Rgba.FromRgb(0xC9D3DF);

    private static readonly Pen TakenOutline = new(0.6, ChartDefaults.PlanColor);

    private static readonly Pen PartOutline = new(1.6, Rgba.FromRgb(0xC26A00));

    // Where the number of a part may stand, along its diagonal.
    private static readonly double[] TagPlaces = [0.5, 1, 0];

    private readonly ChartState _chart = request.Chart;
    private readonly double _paper = ChartScale.PaperFactorOf(request.Box.Width, request.Box.Height);
    private readonly SeatMark[] _marks = new SeatMark[request.Chart.Seats.Count];

    // What captions and the numbers of parts take.
    private readonly List<Area> _written = [];

    /// <param name="tiles">The enlarged parts that follow, if any do.</param>
    public void Paint(IReadOnlyList<Tile> tiles)
    {
        var frame = new ChartFrame(request, typesetter);
        var items = frame.Open(page.Items, page, typesetter);
        var box = frame.Inner.Inside(new Insets(UnderTitle, ForRowLabels * _paper, WallThickness, ForRowLabels * _paper));
        LayoutErrors.ThrowIfEmpty(box, "there is no room for the chart; make the page or the chart larger", _chart.Title);

        var map = Projection.Map(_chart, request.Styles.Metrics, _chart.Scene.BoxIn(box, narrowest: 0.6, widest: 3), gapShare: 0.06);
        map = map.ZoomedIn(box, SmallChair, ForRowLabels);
        map.PaintWalls(items, map.BoxOf(map.Window).Inside(-WallThickness), WallThickness, MapColors.Line);
        foreach (var item in _chart.Scene.Furniture)
        {
            PaintItem(items, map, item);
        }

        for (var part = 0; part < tiles.Count; part++)
        {
            PaintPart(items, part + 1, [.. tiles[part].SeatsIn(_chart.Scene).Select(seat => _marks[seat])], map.Gap);
        }

        var labels = new MapLabels(_marks, request.Styles.Chart.Text, CaptionSize * _paper, typesetter, page);
        labels.Paint(items.OpenGroup(GroupRole.Decoration), _written);
    }

    private void PaintItem(List<FrameItem> items, Projection map, Furniture item)
    {
        Vector2D? bareTop = null;
        if (map.TopOf(item) is { } top)
        {
            items.Add(top.ToItem(default, MapColors.Outline));
            var text = item.IsTable ? item.Title : item.Label;
            bareTop = WriteInside(items, text, top) ? null : top.Center;
            if (bareTop is not null && !item.Label.IsBlank && map.IsToScale)
            {
                Write(items, FitterOf(item.Label.Text, 0.8).Beside(top, map.BoxOf(map.Window).ToArea().Center));
            }
        }

        foreach (var seat in item.Seats)
        {
            var mark = map.MarkOf(_chart.Scene.Seats[seat]);
            _marks[seat] = new SeatMark(
                _chart.Scene.Seats[seat].Label,
                mark,
                PaintSeat(items, seat, mark),
                request.HasContentAt(seat),
                bareTop
            );
        }
    }

    /// <summary>Returns the colour for its label.</summary>
    private Rgba PaintSeat(List<FrameItem> items, int seat, TurnedBox mark)
    {
        var state = _chart.Seats[seat];
        var style = request.StyleOf(seat);
        var isTaken = !state.Name.IsBlank;
        var usualFill = isTaken ? Taken : LegibleText.Paper;
        var fill = style.Block.Fill.IsVisible ? style.Block.Fill : usualFill;
        var pen = Pen.From(style.Block.Strokes.Top, style.Block.Em) ?? (isTaken ? TakenOutline : MapColors.Outline);
        List<FrameItem> own = [mark.ToItem(fill, pen with { Width = Math.Min(pen.Width, mark.Box.ShortSide() / 20) })];
        if (state.IsBlocked)
        {
            own.Add(RoomDrawing.Cross(mark.Box, MapColors.Line));
        }

        items.Add(new SeatItem(_chart.Scene.Seats[seat].Label, isTaken ? state.Name.Text : null, state.IsBlocked, mark.Box, own));
        var usualInk = isTaken ? Rgba.Black : Rgba.FromRgb(0x707070);
        return style.Block.Fill.IsVisible ? style.Text.Fill : usualInk;
    }

    /// <summary>Returns false if there is no text, or no room to read it.</summary>
    private bool WriteInside(List<FrameItem> items, RichText text, TurnedBox outline)
    {
        var hasRoom = !text.IsBlank && outline.Box.ShortSide() >= LegibleText.LeastSize;
        if (hasRoom && FitterOf(text.Text, 1).Inside(outline) is { Slot.Size: >= LegibleText.LeastSize } caption)
        {
            Write(items, caption);
            return true;
        }

        return false;
    }

    private void Write(List<FrameItem> items, Caption caption)
    {
        var text = caption.Slot.Box.Centered(caption.Slot.Block.Width, caption.Slot.StackedHeight);
        _written.Add((caption.Place with { Box = text }).Bounds);
        caption.Draw(items);
    }

    private CaptionFitter FitterOf(string text, double share)
    {
        var size = share * CaptionSize * _paper;
        var format = request.Styles.Chart.Text.AsCaption(size);
        var paragraph = typesetter.Shape(text, format);
        page.Report(paragraph, "the text " + MessageText.Quote(text));
        return new CaptionFitter(paragraph, format, size);
    }

    /// <summary>Its number stands in the middle, or in a corner where it hides nobody.</summary>
    private void PaintPart(List<FrameItem> items, int number, List<SeatMark> seats, double gap)
    {
        var bounds = SeatMark.BoundsOf(seats).ToBox().Inside(-gap);
        var size = 1.7 * CaptionSize * _paper;
        var first = bounds with { Width = size, Height = size };
        var tags = TagPlaces
            .Select(share => first.Moved(share * (bounds.Width - size), share * (bounds.Height - size)))
            .Select(box => new TurnedBox(box, IsRound: true));
        var tag = tags.MinBy(tag => seats.Exists(seat => seat.IsTaken && seat.Bounds.Touches(tag.Bounds)));
        _written.Add(tag.Bounds);
        items.Add(new BoxItem(bounds, default, PartOutline));
        items.Add(tag.ToItem(LegibleText.Paper, PartOutline));
        var format = request.Styles.Chart.Text.AsCaption(CaptionSize * _paper) with { Fill = Rgba.Black };
        var text = typesetter.Shape(MessageText.Number(number), format);
        new TextSlot(text, format, tag.Box.Inside(0.1 * size)).Fit().Draw(items);
    }
}
