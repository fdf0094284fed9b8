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
        if (area.ShortSide() <= 0)
        {
            const string Shortage = "the margins leave no room for the chart; make them smaller, or the page or the chart larger";
            throw LayoutErrors.NoRoom(Shortage, _chart.Title);
        }

        _photos = PhotoPainter.Of(_chart, _styles);
        _barHeight = Math.Min(ScaleBar.Height, area.Height / 10);
        area = area with { Height = area.Height - _barHeight };
        var margin = Math.Min(ThickestWall, area.ShortSide() / 10);
        area = area.Inside(margin);
        _projection = new ScaleProjection(ScaleProjection.Widened(request.Window, _chart.Scene.Floor, area), area, _chart.View);
        _drawing = _projection.BoxOf(_projection.Window).Inside(-margin);
        PlaceCards(MeasureFurniture(typesetter));
    }

    public override Projection Projection => _projection;

    public override double RoomForLabels => LabelOfChair * _spots[0].Chair.Box.Width;

    private Area DrawingArea => new(_drawing.X, _drawing.Y, _drawing.Right, _drawing.Bottom);

    public override void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter)
    {
        if (Request.Crop is not null)
        {
            items.Add(WallPainter.CutEdge(_projection.BoxOf(_chart.Scene.Floor), _drawing));
        }

        foreach (var index in Request.Furniture)
        {
            PaintItem(items, index, page, typesetter);
        }

        _fixtureLabels.ForEach(label => Draw(items, page, label.Caption, "the fixture", label.Text));
        PaintWalls(InsideWindow(items));
        new ChairPainter(_chart, _styles, _photos, page).Paint(items, _spots);

        var walls = _chart.Scene.Walls!;
        var band = _drawing with { Y = _drawing.Bottom, Height = _barHeight };
        ScaleBar.Paint(items, band, _projection.Scale / walls.UnitsPerSeat, walls.UnitSymbol, _styles.Chart.Text, typesetter);
    }

    private static CaptionFitter FitterOf(RichText text, TextFormat format, double size, Typesetter typesetter) =>
        new(typesetter.Shape(text.Text, format), format, Math.Min(format.Size, Math.Max(size, CaptionBeside)));

    private static void Draw(List<FrameItem> items, PageFrame page, Caption caption, string noun, RichText text)
    {
        caption.Draw(items);
        caption.Slot.Report(page, (noun, text), static owner => $"{owner.noun} {MessageText.Quote(owner.text.Text)}");
    }

    private FreeSpace MeasureFurniture(Typesetter typesetter)
    {
        var obstacles = new List<Obstacle>();
        var fixtures = new List<int>();
        foreach (var index in Request.Furniture)
        {
            var item = _chart.Scene.Furniture[index];
            var outline = _projection.OutlineOf(item);
            if (item.Kind == FurnitureKind.Fixture)
            {
                fixtures.Add(index);
            }

            if (item.Kind != FurnitureKind.Chair)
            {
                obstacles.Add(new Obstacle(outline.Footprint, item.IsTable && item.Title.IsBlank ? ObstacleKind.Top : ObstacleKind.Solid));
            }

            _spots.AddRange(item.Seats.Select(seat => SpotOf(seat, item.Kind == FurnitureKind.Chair ? null : outline, typesetter)));
        }

        obstacles.AddRange(_spots.Select(ObstacleOf));
        var floor = _projection.BoxOf(_chart.Scene.Floor);
        var room = new Area(floor.X, floor.Y, floor.Right, floor.Bottom).Intersect(DrawingArea) ?? DrawingArea;
        var furniture = new FreeSpace([.. obstacles], room);
        var captions = fixtures.Select(index => FitFixtureLabel(index, furniture, room.Center, typesetter)).OfType<Obstacle>().ToList();
        return captions.Count == 0 ? furniture : new FreeSpace([.. obstacles, .. captions], room);

        Obstacle ObstacleOf(ChairSpot spot)
        {
            var isEmpty = spot.Card.Text is null && !_chart.Seats[spot.Card.Seat].IsBlocked;
            return new Obstacle(spot.Chair.Footprint, isEmpty ? ObstacleKind.EmptyChair : ObstacleKind.Chair);
        }
    }

    private ChairSpot SpotOf(int seat, TurnedBox? top, Typesetter typesetter) =>
        new(new SeatCard(Request, seat, typesetter), _projection.ChairOf(_chart.Scene.Seats[seat]), top)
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
            Cards.Add(spot.Card, spot.PlaceAt(name, name.Size));
        }

        Cards.Finish();
    }

    /// <summary>Returns the room that the label takes, if it has to stand beside its fixture.</summary>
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
        if (caption.Slot.Size < Math.Min(SmallestCaptionInside, format.Size))
        {
            var beside = FitterOf(label, format, 0, typesetter).Beside(visible, middle);
            if (beside.Slot.Size > caption.Slot.Size && furniture.IsFree(beside.Place.Footprint))
            {
                _fixtureLabels.Add((label, beside));
                return new Obstacle(beside.Place.Footprint, ObstacleKind.Solid);
            }
        }

        _fixtureLabels.Add((label, caption));
        return null;
    }

    /// <summary>A fixture that the window cuts has its label on the part that shows, if that is an upright box.</summary>
    private TurnedBox? VisiblePartOf(TurnedBox outline)
    {
        var bounds = outline.Footprint.Bounds;
        var visible = bounds.Intersect(DrawingArea);
        if (visible == bounds)
        {
            return outline;
        }

        return visible is { } part && !outline.IsRound && outline.Angle % 90 == 0
            ? TurnedBox.Around(part.Center, part.Width, part.Depth)
            : null;
    }

    private void PaintItem(List<FrameItem> items, int index, PageFrame page, Typesetter typesetter)
    {
        var item = _chart.Scene.Furniture[index];
        if (item.Kind == FurnitureKind.Chair)
        {
            return;
        }

        var outline = _projection.OutlineOf(item);
        var block = _styles.OfItem(index).Block;
        var shaped = outline.IsRound ? block with { Radius = new Sides(Length.Points(outline.Box.ShortSide())) } : block;
        shaped.Open(outline.Open(item.IsTable ? items : InsideWindow(items)), outline.Box);
        if (item.IsTable && !item.Title.IsBlank)
        {
            var title = _styles.OfTableTitle(index);
            var caption = FitterOf(item.Title, title.TextFor(item.Title), TitleSize * _projection.Scale, typesetter).Inside(outline);
            title.Block.Open(caption.Place.Open(items), caption.Slot.Box.Centered(caption.Slot.Box.Width, caption.Slot.StackedHeight));
            Draw(items, page, caption, "the table title", item.Title);
        }
    }

    private void PaintWalls(List<FrameItem> items)
    {
        var style = _styles.BlockOf(ChartPart.Wall);
        var stroke = style.Strokes.Top;
        var usual = Math.Min(Math.Max(WallThickness * _projection.Scale, 1), Math.Min(ThickestWall, _drawing.ShortSide() / 12));
        var color = stroke.Color ?? (style.Fill.IsVisible ? style.Fill : ChartDefaults.PlanColor);
        new WallPainter(_projection, stroke.Width?.Resolve(style.Em) ?? usual, color).Paint(items, _chart.Scene.Floor, _chart.Scene.Walls!);
    }

    /// <summary>The list for what may reach past the edge of the window.</summary>
    private List<FrameItem> InsideWindow(List<FrameItem> items) =>
        _projection.Window == _chart.Scene.Floor ? items : new TurnedBox(_drawing).Clip(items);
}
