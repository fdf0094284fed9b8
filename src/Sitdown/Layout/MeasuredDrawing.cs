using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout.Names;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A measured room as an architect's plan with a scale bar. Each card is offered a free box at its chair.</summary>
internal sealed class MeasuredDrawing : RoomDrawing
{
    // In points.
    private const double ThickestWall = 5;
    private const double SmallestCaptionInside = 6;
    private const double CaptionBeside = 9;

    // In lengths of the scene, which are 0.6 m.
    private const double WallThickness = 0.22;
    private const double TitleSize = 0.45;
    private const double FixtureLabelSize = 0.5;

    // The font size at which a label of three letters fills a chair, as a share of its width.
    private const double LabelOfChair = 0.45;

    // A room is cropped only if that makes it this many times as large, and cropped further for this much more.
    private const double WorthCropping = 1.25;
    private const double WorthCroppingMore = 1.08;

    // In em: the floor that a crop keeps round the furniture, for whole names there or for the ends of names.
    private const double WideMargin = 8;
    private const double NarrowMargin = 2.5;

    // In em: no crop makes one length of the scene larger than this.
    private const double RoomySeat = 12;

    private readonly ChartState _chart;
    private readonly StyleSheet _styles;
    private readonly ScaleProjection _projection;
    private readonly PhotoPainter? _photos;
    private readonly Box _drawing;
    private readonly double _barHeight;
    private readonly List<ChairSpot> _spots = [];
    private readonly List<(RichText Text, Caption Caption)> _fixtureLabels = [];

    /// <param name="request">A measured room.</param>
    /// <param name="area">The box for it, with its walls and its scale bar.</param>
    /// <param name="typesetter">Shapes its text.</param>
    public MeasuredDrawing(ChartRequest request, Box area, Typesetter typesetter)
        : base(request)
    {
        _chart = request.Chart;
        _styles = request.Styles;
        LayoutErrors.ThrowIfEmpty(
            area,
            "the margins leave no room for the chart; make them smaller, or the page or the chart larger",
            _chart.Title
        );

        _photos = PhotoPainter.Of(_chart, _styles);
        _barHeight = Math.Min(ScaleBar.Height, area.Height / 10);
        area = area with { Height = area.Height - _barHeight };
        var margin = Math.Min(ThickestWall, area.ShortSide() / 10);
        area = area.Inside(margin);
        _projection = new ScaleProjection(_chart.Scene, request.Window, area, _chart.View);
        _drawing = _projection.BoxOf(_projection.Window).Inside(-margin);
        PlaceCards(MeasureFurniture(typesetter));
    }

    public override Projection Projection => _projection;

    public override double RoomForLabels => LabelOfChair * _spots[0].Chair.Box.Width;

    public override IEnumerable<Func<ChartRequest, ChartRequest>> WaysToMoreRoom(Box area)
    {
        var scene = _chart.Scene;
        var least = WorthCropping * ScaleProjection.ScaleOf(scene.Floor, area);
        var tables = scene.BoundsOf(scene.Tables());
        Area[] crops = [Crop(scene.BoundsOf(Request.Furniture), WideMargin), Crop(tables, WideMargin), Crop(tables, NarrowMargin)];
        foreach (var crop in crops.Where(crop => ScaleProjection.ScaleOf(crop, area) >= least))
        {
            least = WorthCroppingMore * ScaleProjection.ScaleOf(crop, area);
            yield return plain => plain with { Crop = crop };
        }

        Area Crop(Area furniture, double margin) =>
            ScaleProjection.Cropped(furniture, scene.Floor, area, margin * Request.Floor.Name, RoomySeat * Request.Floor.Name);
    }

    public override void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter)
    {
        foreach (var index in FromTheFloorUp())
        {
            PaintItem(items, index, page, typesetter);
        }

        _fixtureLabels.ForEach(label => label.Caption.Draw(items).Report(page, "the fixture", label.Text.Text));
        PaintWalls(items);
        new ChairPainter(_chart, _styles, _photos, page).Paint(items, _spots);

        var walls = _projection.Walls;
        var band = _drawing with { Y = _drawing.Bottom, Height = _barHeight };
        ScaleBar.Paint(items, band, _projection.Scale / walls.UnitsPerSeat, walls.UnitSymbol, _styles.Chart.Text, typesetter);
    }

    private static CaptionFitter FitterOf(RichText text, TextFormat format, double size, Typesetter typesetter) =>
        new(typesetter.Shape(text.Text, format), format, Math.Min(format.Size, Math.Max(size, CaptionBeside)));

    /// <summary>Of two things that lie on each other, the smaller is on top: a sink on its bench, a desk on its rug.</summary>
    private IEnumerable<int> FromTheFloorUp()
    {
        var furniture = _chart.Scene.Furniture;
        var hasFlat = Request.Furniture.Any(index => furniture[index].IsFlat);
        return hasFlat ? Request.Furniture.OrderByDescending(index => furniture[index].Width * furniture[index].Depth) : Request.Furniture;
    }

    private FreeSpace MeasureFurniture(Typesetter typesetter)
    {
        var obstacles = new List<Obstacle>();
        foreach (var item in Request.Furniture.Select(index => _chart.Scene.Furniture[index]))
        {
            var top = _projection.TopOf(item);
            if (top is { Footprint: var footprint } && !item.IsFlat)
            {
                obstacles.Add(new Obstacle(footprint, item.IsTable && item.Title.IsBlank ? ObstacleKind.Top : ObstacleKind.Solid));
            }

            _spots.AddRange(item.Seats.Select(seat => SpotOf(seat, top, typesetter)));
        }

        obstacles.AddRange(_spots.Select(ObstacleOf));
        var room = _projection.BoxOf(_chart.Scene.Floor).ToArea().Intersect(_drawing.ToArea()) ?? _drawing.ToArea();
        var walls = new Polygon(Array.ConvertAll(_projection.Walls.Outline.Corners, _projection.PointOf));
        var furniture = new FreeSpace([.. obstacles], room, walls);
        var captions = Request
            .Furniture.Select(index => FitFixtureLabel(index, furniture, room.Center, typesetter))
            .OfType<Obstacle>()
            .ToList();
        return captions.Count == 0 ? furniture : new FreeSpace([.. obstacles, .. captions], room, walls);

        Obstacle ObstacleOf(ChairSpot spot)
        {
            var isEmpty = spot.Card.Text is null && !_chart.Seats[spot.Card.Seat].IsBlocked;
            return new Obstacle(spot.Chair.Footprint, isEmpty ? ObstacleKind.EmptyChair : ObstacleKind.Chair);
        }
    }

    private ChairSpot SpotOf(int seat, TurnedBox? top, Typesetter typesetter) =>
        new(new SeatCard(Request, seat, typesetter), _projection.MarkOf(_chart.Scene.Seats[seat]), top)
        {
            HasPhoto = _photos?.HasPlaceIn(seat) == true,
            Label = _styles.Label is { } label ? (typesetter.Shape(_chart.Scene.Seats[seat].Label, label.Text), label.Text) : null,
        };

    private void PlaceCards(FreeSpace space)
    {
        var fit = _styles.Metrics.Fit;
        var taken = _spots.FindAll(spot => spot.Card.Text is not null);
        var found = NamePlacer.Place(taken.ConvertAll(spot => spot.RequestIn(_chart.Scene, _projection.Scale, fit)), space, fit);
        foreach (var (spot, name) in taken.Zip(found))
        {
            Cards.Add(spot.Card.Take(spot.PlaceAt(name, name.Size)));
        }

        Cards.Finish();
    }

    /// <summary>Returns the room that the label takes, if its fixture does not keep names off that.</summary>
    private Obstacle? FitFixtureLabel(int index, FreeSpace furniture, Vector2D middle, Typesetter typesetter)
    {
        var fixture = _chart.Scene.Furniture[index];
        var label = fixture.Label;
        if (label.IsBlank || VisiblePartOf(_projection.OutlineOf(fixture)) is not { } visible)
        {
            return null;
        }

        var format = _styles.OfItem(index).TextFor(label);
        var caption = FitterOf(label, format, FixtureLabelSize * _projection.Scale, typesetter).Inside(visible);
        var beside = FitterOf(label, format, 0, typesetter).Beside(visible, middle);
        var isTooSmall = caption.Slot.Size < Math.Min(SmallestCaptionInside, format.Size);
        var goesBeside = isTooSmall && beside.Slot.Size > caption.Slot.Size && furniture.IsFree(beside.Place.Footprint);
        goesBeside |= fixture.IsFlat && furniture.TouchesSeats(InkOf(caption));
        _fixtureLabels.Add((label, goesBeside ? beside : caption));
        if (goesBeside)
        {
            return new Obstacle(beside.Place.Footprint, ObstacleKind.Solid);
        }

        return fixture.IsFlat ? new Obstacle(InkOf(caption), ObstacleKind.Solid) : null;
    }

    private static Footprint InkOf(Caption caption) =>
        (caption.Place with { Box = caption.Place.Box.Centered(caption.Slot.Block.Width, caption.Slot.StackedHeight) }).Footprint;

    /// <summary>A fixture that the window cuts has its label on the part that shows, if that is an upright box.</summary>
    private TurnedBox? VisiblePartOf(TurnedBox outline)
    {
        var bounds = outline.Footprint.Bounds;
        var visible = bounds.Intersect(_drawing.ToArea());
        if (visible == bounds)
        {
            return outline;
        }

        return visible is { } part && !outline.IsRound && outline.Angle % 90 == 0 ? new TurnedBox(part.ToBox()) : null;
    }

    private void PaintItem(List<FrameItem> items, int index, PageFrame page, Typesetter typesetter)
    {
        var item = _chart.Scene.Furniture[index];
        if (_projection.TopOf(item) is not { } outline)
        {
            return;
        }

        var block = _styles.OfItem(index).Block;
        var shaped = outline.IsRound ? block with { Radius = new Sides(Length.Points(outline.Box.ShortSide())) } : block;
        shaped.Open(outline.Open(item.IsTable ? items : _projection.Clip(items, _drawing)), outline.Box);
        if (item.IsTable && !item.Title.IsBlank)
        {
            var title = _styles.OfTableTitle(index);
            var caption = FitterOf(item.Title, title.TextFor(item.Title), TitleSize * _projection.Scale, typesetter).Inside(outline);
            title.Block.Open(caption.Place.Open(items), caption.Slot.Box.Centered(caption.Slot.Box.Width, caption.Slot.StackedHeight));
            caption.Draw(items).Report(page, "the table title", item.Title.Text);
        }
    }

    private void PaintWalls(List<FrameItem> items)
    {
        var style = _styles.BlockOf(ChartPart.Wall);
        var stroke = style.Strokes.Top;
        var usual = Math.Min(Math.Max(WallThickness * _projection.Scale, 1), Math.Min(ThickestWall, _drawing.ShortSide() / 12));
        var color = stroke.Color ?? (style.Fill.IsVisible ? style.Fill : ChartDefaults.PlanColor);
        _projection.PaintWalls(items, _drawing, stroke.Width?.Resolve(style.Em) ?? usual, color);
    }
}
