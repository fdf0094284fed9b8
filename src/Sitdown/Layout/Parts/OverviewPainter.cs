using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Draws a room whose names nobody could read on one page: its seats with their labels, and the taken ones marked.</summary>
internal sealed class OverviewPainter(ChartRequest request, Typesetter typesetter, PageFrame page) : LevelOfDetail
{
    // In points, on A4.
    private const double CaptionSize = 10;
    private const double WallThickness = 2;
    private const double UnderTitle = 6;
    private const double ForRowLabels = 18;

    // In points. A measured room whose chairs would be smaller is cropped to its furniture.
    private const double SmallChair = 8.5;

    // An average track's width over its height lies between these.
    private const double Narrowest = 0.6;
    private const double Widest = 3;

    private static readonly Rgba Taken = Rgba.FromRgb(0xC9D3DF);
    private static readonly Rgba White = Rgba.FromRgb(0xFFFFFF);
    private static readonly Pen TakenOutline = new(0.6, ChartDefaults.PlanColor);
    private static readonly Pen Outline = new(0.4, MarksDetail.LineColor);
    private static readonly Pen PartOutline = new(1.6, Rgba.FromRgb(0xC26A00));

    private readonly ChartState _chart = request.Chart;
    private readonly double _paper = ChartScale.PaperFactorOf(request.Box.Width, request.Box.Height);
    private readonly SeatMark[] _marks = new SeatMark[request.Chart.Seats.Count];

    // What captions and the numbers of parts take.
    private readonly List<Area> _written = [];
    private Projection _projection = null!;
    private double _gap;

    /// <param name="tiles">The enlarged parts that follow, if any do.</param>
    public void Paint(IReadOnlyList<Tile> tiles)
    {
        var frame = new ChartFrame(request, typesetter);
        var items = frame.Open(page.Items, page);
        var box = frame.Inner.Inside(new Insets(UnderTitle, ForRowLabels * _paper, WallThickness, ForRowLabels * _paper));
        if (box.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom("there is no room for the chart; make the page or the chart larger", _chart.Title);
        }

        _projection = _chart.Scene.Walls is { } walls ? PaintWalls(items, walls, box) : ProjectGrid(box);
        ScenePainter.Paint(items, _chart.Scene, _projection, this);
        for (var part = 0; part < tiles.Count; part++)
        {
            PaintPart(items, part + 1, [.. tiles[part].SeatsIn(_chart.Scene).Select(seat => _marks[seat])]);
        }

        var labels = new MapLabels(_marks, request.Styles.Chart.Text, CaptionSize * _paper, typesetter);
        labels.Paint(items.OpenGroup(GroupRole.Decoration), page, _written);
    }

    public override void PaintTable(List<FrameItem> items, int index, TurnedBox outline)
    {
        var table = _chart.Scene.Furniture[index];
        var top = outline with { Box = InsideGap(outline.Box) };
        var isRound = table.Kind == FurnitureKind.RoundTable;
        if (isRound && _chart.Scene.Walls is null)
        {
            var ring = _projection.MarkOf(_chart.Scene.Seats[table.Seats[0]], table, top.Box).Box.Width;
            var diameter = Math.Max(0, top.Box.ShortSide() - (2.1 * ring));
            outline = new TurnedBox(top.Box.Centered(diameter, diameter), IsRound: true);
        }

        var hasTop = (isRound || _chart.Scene.Seats[table.Seats[0]].PlaceDistance > 0) && outline.Box.ShortSide() > 0;
        if (hasTop)
        {
            items.Add(outline.ToItem(default, Outline));
        }

        var hasTitle = hasTop && WriteInside(items, table.Title, outline);
        foreach (var seat in table.Seats)
        {
            var mark = _projection.MarkOf(_chart.Scene.Seats[seat], table, top.Box);
            var ink = PaintSeat(items, seat, mark);
            _marks[seat] = new SeatMark(_chart.Scene.Seats[seat].Label, mark, ink)
            {
                IsTaken = request.HasContentAt(seat),
                BareTop = hasTop && !hasTitle ? outline.Center : null,
            };
        }
    }

    public override void PaintFixture(List<FrameItem> items, int index, TurnedBox outline)
    {
        var fixture = _chart.Scene.Furniture[index];
        outline = outline with { Box = InsideGap(outline.Box) };
        items.Add(outline.ToItem(default, Outline));
        if (!WriteInside(items, fixture.Label, outline) && !fixture.Label.IsBlank && _chart.Scene.Walls is not null)
        {
            var middle = _projection.BoxOf(_projection.Window);
            Write(items, FitterOf(fixture.Label.Text, 0.8).Beside(outline, new Vector2D(middle.CenterX, middle.CenterY)));
        }
    }

    private GridProjection ProjectGrid(Box box)
    {
        var scene = _chart.Scene;
        var width = Math.Min(box.Width, box.Height * scene.AspectWith(Widest));
        var height = Math.Min(box.Height, box.Width / scene.AspectWith(Narrowest));
        _gap = 0.06 * Math.Min(width / scene.Columns.Count, height / scene.Rows.Count);
        return GridTracks.Miniature(_chart, request.Styles.Metrics, box.Centered(width, height), _chart.View);
    }

    private ScaleProjection PaintWalls(List<FrameItem> items, Walls walls, Box box)
    {
        var scene = _chart.Scene;
        var isSmall = ScaleProjection.ScaleOf(scene.Floor, box) * scene.Seats[0].Width < SmallChair;
        var window = isSmall
            ? ScaleProjection.Cropped(scene.BoundsOf(request.Furniture), scene.Floor, box, ForRowLabels, enough: 3 * SmallChair)
            : scene.Floor;
        var projection = new ScaleProjection(ScaleProjection.Widened(window, scene.Floor, box), box, _chart.View);
        var drawing = projection.BoxOf(projection.Window).Inside(-WallThickness);
        if (projection.Window != scene.Floor)
        {
            items.Add(WallPainter.CutEdge(projection.BoxOf(scene.Floor), drawing));
        }

        var clipped = new TurnedBox(drawing).Clip(items);
        new WallPainter(projection, WallThickness, MarksDetail.LineColor).Paint(clipped, scene.Floor, walls);
        return projection;
    }

    /// <summary>Returns the colour for its label.</summary>
    private Rgba PaintSeat(List<FrameItem> items, int seat, TurnedBox mark)
    {
        var state = _chart.Seats[seat];
        var place = _chart.Scene.Seats[seat];
        var style = request.Styles.OfSeat(place.Table, state.Overrides, _chart.StyleOf(seat));
        var isTaken = !state.Name.IsBlank;
        var usualFill = isTaken ? Taken : White;
        var fill = style.Block.Fill.IsVisible ? style.Block.Fill : usualFill;
        var pen = Pen.From(style.Block.Strokes.Top, style.Block.Em) ?? (isTaken ? TakenOutline : Outline);
        List<FrameItem> own = [mark.ToItem(fill, pen with { Width = Math.Min(pen.Width, mark.Box.ShortSide() / 20) })];
        if (state.IsBlocked)
        {
            own.Add(RoomDrawing.Cross(mark.Box, MarksDetail.LineColor));
        }

        items.Add(new SeatItem(place.Label, isTaken ? state.Name.Text : null, state.IsBlocked, mark.Box, own));
        if (style.Block.Fill.IsVisible)
        {
            return style.Text.Fill;
        }

        return isTaken ? Rgba.Black : Rgba.FromRgb(0x707070);
    }

    /// <summary>Returns false if there is no text, or no room to read it.</summary>
    private bool WriteInside(List<FrameItem> items, RichText text, TurnedBox outline)
    {
        if (text.IsBlank || outline.Box.ShortSide() < LegibleText.LeastSize)
        {
            return false;
        }

        var caption = FitterOf(text.Text, 1).Inside(outline);
        if (caption.Slot.Size < LegibleText.LeastSize)
        {
            return false;
        }

        Write(items, caption);
        return true;
    }

    private void Write(List<FrameItem> items, Caption caption)
    {
        var text = caption.Slot.Box.Centered(caption.Slot.Block.Width, caption.Slot.StackedHeight);
        _written.Add((caption.Place with { Box = text }).Footprint.Bounds);
        caption.Draw(items);
    }

    private CaptionFitter FitterOf(string text, double share)
    {
        var size = share * CaptionSize * _paper;
        var format = request.Styles.Chart.Text.Apply(new TextStyle { Size = ChartLength.FromPoints(size), Align = NameAlignment.Center });
        var paragraph = typesetter.Shape(text, format);
        page.Report(paragraph, "the text " + MessageText.Quote(text));
        return new CaptionFitter(paragraph, format, size);
    }

    /// <summary>Its number stands in the middle, or in a corner where it hides nobody.</summary>
    private void PaintPart(List<FrameItem> items, int number, List<SeatMark> seats)
    {
        var taken = seats.Select(seat => seat.Bounds).Aggregate((all, one) => all.Union(one));
        var bounds = new Box(taken.Left, taken.Back, taken.Width, taken.Depth).Inside(-_gap);
        var size = 1.7 * CaptionSize * _paper;
        var middle = bounds.Centered(size, size);
        Box[] places =
        [
            middle,
            middle with
            {
                X = bounds.Right - size,
                Y = bounds.Bottom - size,
            },
            middle with
            {
                X = bounds.X,
                Y = bounds.Y,
            },
        ];
        var tags = places.Select(place => new TurnedBox(place, IsRound: true));
        var tag = tags.MinBy(tag => seats.Exists(seat => seat.IsTaken && seat.Bounds.Touches(tag.Footprint.Bounds)));
        _written.Add(tag.Footprint.Bounds);
        items.Add(new BoxItem(bounds, default, PartOutline));
        items.Add(tag.ToItem(White, PartOutline));
        var format = request.Styles.Chart.Text.Apply(new TextStyle { Fill = new ChartColor(Rgba.Black), Align = NameAlignment.Center });
        var text = typesetter.Shape(MessageText.Number(number), format);
        new TextSlot(text, format, tag.Box.Inside(0.1 * size)).FitAtMost(CaptionSize * _paper).Draw(items);
    }

    private Box InsideGap(Box box) => box.Inside(Math.Min(_gap, box.ShortSide() / 4));
}
