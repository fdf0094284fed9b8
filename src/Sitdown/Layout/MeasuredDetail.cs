using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The full detail of a measured room: an architect's plan with a name at each chair, and a scale bar.</summary>
internal sealed class MeasuredDetail : LevelOfDetail
{
    // In points.
    private const double ThickestWall = 5;
    private const double SmallestCaptionInside = 6;
    private const double CaptionBeside = 9;

    // In lengths of the scene, which are 0.6 m.
    private const double WallThickness = 0.22;
    private const double TitleSize = 0.45;
    private const double FixtureLabelSize = 0.5;

    // What is left free round a tile, for the names at its edge, as a share of the page's short side.
    private const double TileMargin = 0.03;

    private readonly ChartState _chart;
    private readonly Walls _walls;
    private readonly StyleSheet _styles;
    private readonly Typesetter _typesetter;
    private readonly PageFrame _page;
    private readonly ChairPainter _chairs;
    private readonly Box _drawing;
    private readonly double _barHeight;
    private readonly List<Footprint> _obstacles = [];
    private readonly List<(int Index, TurnedBox Outline)> _fixtures = [];

    /// <param name="chart">A measured room.</param>
    /// <param name="styles">Its styles.</param>
    /// <param name="view">The part of it to show, and the box for that with its walls and its scale bar.</param>
    /// <param name="typesetter">Shapes its text.</param>
    /// <param name="page">Takes its diagnostics.</param>
    public MeasuredDetail(ChartState chart, StyleSheet styles, (Area Window, Box Area) view, Typesetter typesetter, PageFrame page)
    {
        if (view.Area.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom(
                "the margins leave no room for the chart; make them smaller, or the page or the chart larger",
                chart.Title
            );
        }

        _chart = chart;
        _walls = chart.Scene.Walls!;
        _styles = styles;
        _typesetter = typesetter;
        _page = page;
        _barHeight = Math.Min(ScaleBar.Height, view.Area.Height / 10);
        _drawing = view.Area with { Height = view.Area.Height - _barHeight };
        var margin =
            view.Window == chart.Scene.Floor ? Math.Min(ThickestWall, _drawing.ShortSide() / 10) : TileMargin * _drawing.ShortSide();
        Projection = new ScaleProjection(view.Window, _drawing.Inside(margin), chart.View);
        _drawing = Projection.BoxOf(view.Window).Inside(-margin);
        _chairs = new ChairPainter(chart, styles, Projection, typesetter, page);
    }

    public ScaleProjection Projection { get; }

    private Area DrawingArea => new(_drawing.X, _drawing.Y, _drawing.Right, _drawing.Bottom);

    public override void PaintTable(List<FrameItem> items, int index, TurnedBox outline)
    {
        var table = _chart.Scene.Furniture[index];
        _chairs.Add(index, outline);
        if (table.Kind == FurnitureKind.Chair)
        {
            return;
        }

        var style = _styles.OfItem(index);
        PaintOutline(items, style.Block, outline);
        if (!table.Title.IsBlank)
        {
            var title = _styles.OfTableTitle(index);
            var caption = FitterOf(table.Title, title.TextFor(table.Title), TitleSize * Projection.Scale).Inside(outline);
            title.Block.Open(caption.Place.Open(items), caption.Slot.Box.Centered(caption.Slot.Box.Width, caption.Slot.StackedHeight));
            Draw(items, caption, "the table title", table.Title);
        }
    }

    /// <summary>Its label waits, since one that stands beside it must not cover a table.</summary>
    public override void PaintFixture(List<FrameItem> items, int index, TurnedBox outline)
    {
        PaintOutline(InsideWindow(items), _styles.OfItem(index).Block, outline);
        _fixtures.Add((index, outline));
    }

    public override void Finish(List<FrameItem> items)
    {
        var floor = Projection.BoxOf(_chart.Scene.Floor);
        var room = new Area(floor.X, floor.Y, floor.Right, floor.Bottom).Intersect(DrawingArea) ?? DrawingArea;
        Footprint[] chairs = [.. _chairs.Footprints];
        var furniture = new FreeSpace(_obstacles, chairs, room);
        foreach (var (index, outline) in _fixtures)
        {
            PaintFixtureLabel(items, index, outline, furniture, room);
        }

        PaintWalls(InsideWindow(items));
        _chairs.Finish(items, _fixtures.Count == 0 ? furniture : new FreeSpace(_obstacles, chairs, room));

        var band = _drawing with { Y = _drawing.Bottom, Height = _barHeight };
        var text = _styles.Chart.Text;
        ScaleBar.Paint(items, band, Projection.Scale / _walls.UnitsPerSeat, _walls.UnitSymbol, text, _typesetter);
    }

    private void PaintWalls(List<FrameItem> items)
    {
        var style = _styles.BlockOf(ChartPart.Wall);
        var stroke = style.Strokes.Top;
        var usual = Math.Min(Math.Max(WallThickness * Projection.Scale, 1), Math.Min(ThickestWall, _drawing.ShortSide() / 12));
        var color = stroke.Color ?? (style.Fill.IsVisible ? style.Fill : ChartDefaults.PlanColor);
        new WallPainter(Projection, stroke.Width?.Resolve(style.Em) ?? usual, color).Paint(items, _chart.Scene.Floor, _walls);
    }

    private void PaintOutline(List<FrameItem> items, BlockFormat block, TurnedBox outline)
    {
        var shaped = outline.IsRound ? block with { Radius = new Sides(Length.Points(outline.Box.ShortSide())) } : block;
        shaped.Open(outline.Open(items), outline.Box);
        _obstacles.Add(outline.Footprint);
    }

    private void PaintFixtureLabel(List<FrameItem> items, int index, TurnedBox outline, FreeSpace furniture, Area room)
    {
        var label = _chart.Scene.Furniture[index].Label;
        if (label.IsBlank || VisiblePartOf(outline) is not { } visible)
        {
            return;
        }

        var format = _styles.OfItem(index).TextFor(label);
        var caption = FitterOf(label, format, FixtureLabelSize * Projection.Scale).Inside(visible);
        if (caption.Slot.Size < Math.Min(SmallestCaptionInside, format.Size))
        {
            var beside = FitterOf(label, format, 0).Beside(visible, room.Center);
            if (beside.Slot.Size > caption.Slot.Size && furniture.IsFree(beside.Place.Footprint))
            {
                caption = beside;
                _obstacles.Add(beside.Place.Footprint);
            }
        }

        Draw(items, caption, "the fixture", label);
    }

    /// <summary>On a tile, a fixture that is cut has its label on the part that shows, if that is an upright box.</summary>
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

    private CaptionFitter FitterOf(RichText text, TextFormat format, double size) =>
        new(_typesetter.Shape(text.Text, format), format, Math.Min(format.Size, Math.Max(size, CaptionBeside)));

    private void Draw(List<FrameItem> items, Caption caption, string noun, RichText text)
    {
        caption.Draw(items);
        caption.Slot.Report(_page, (noun, text), static owner => $"{owner.noun} {MessageText.Quote(owner.text.Text)}");
    }

    /// <summary>The list for what may reach past the edge of a tile.</summary>
    private List<FrameItem> InsideWindow(List<FrameItem> items)
    {
        if (Projection.Window == _chart.Scene.Floor)
        {
            return items;
        }

        var clipped = new List<FrameItem>();
        items.Add(new ClipItem(new RoundedBox(_drawing, 0, 0, 0, 0).Outline(), clipped));
        return clipped;
    }
}
