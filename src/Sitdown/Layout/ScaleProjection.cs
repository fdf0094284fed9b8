using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>
/// Projects a measured room at one scale, as large as it fits and in the middle of a box. It shows as much more of the floor round its
/// window as the box holds.
/// </summary>
internal sealed class ScaleProjection(Scene scene, Area window, Box area, ChartView view)
    : Projection(scene, Widened(window, scene.Floor, area, ScaleOf(window, area)), view)
{
    /// <summary>The points that one length of the scene takes.</summary>
    public double Scale { get; } = ScaleOf(Widened(window, scene.Floor, area, ScaleOf(window, area)), area);

    public Walls Walls => Scene.Walls!;

    public override bool IsToScale => true;

    public static double ScaleOf(Area window, Box area) => Math.Min(area.Width / window.Width, area.Height / window.Depth);

    /// <summary>The floor round some furniture, with a margin of so many points once it fills a box.</summary>
    /// <param name="furniture">What must show.</param>
    /// <param name="floor">All that may show.</param>
    /// <param name="area">The box.</param>
    /// <param name="margin">In points.</param>
    /// <param name="enough">The scale past which it shows more of the floor instead.</param>
    public static Area Cropped(Area furniture, Area floor, Box area, double margin, double enough)
    {
        margin = Math.Min(margin, area.ShortSide() / 4);
        var window = furniture.Grown(margin / ScaleOf(furniture, area.Inside(margin))).Intersect(floor) ?? floor;
        return ScaleOf(window, area) > enough ? Widened(window, floor, area, enough) : window;
    }

    public Vector2D PointOf(Vector2D point) => new Vector2D(area.CenterX, area.CenterY) + (Scale * DirectionOf(point - Window.Center));

    public Vector2D DirectionOf(Vector2D direction) => IsTurned ? -1 * direction : direction;

    public override Box BoxOf(Area part) => TurnedBox.Around(PointOf(part.Center), Scale * part.Width, Scale * part.Depth).Box;

    public override TurnedBox OutlineOf(Furniture furniture) =>
        Project(furniture.Pose, furniture.Width, furniture.Depth, furniture.IsRound);

    public override TurnedBox? TopOf(Furniture furniture) => furniture.Kind == FurnitureKind.Chair ? null : OutlineOf(furniture);

    public override TurnedBox MarkOf(in SceneSeat seat) => Project(seat.Pose, seat.Width, seat.Depth);

    public override void PaintWalls(List<FrameItem> items, Box drawing, double thickness, Rgba color)
    {
        if (Window != Scene.Floor)
        {
            items.Add(WallPainter.CutEdge(BoxOf(Scene.Floor), drawing));
        }

        new WallPainter(this, thickness, color).Paint(Clip(items, drawing), Walls);
    }

    /// <summary>The list for what may reach past a box round the window.</summary>
    public List<FrameItem> Clip(List<FrameItem> items, Box drawing)
    {
        if (Window == Scene.Floor)
        {
            return items;
        }

        List<FrameItem> clipped = [];
        items.Add(new ClipItem(PathStep.Around(drawing), clipped));
        return clipped;
    }

    public override Projection ZoomedIn(Box area, double smallSeat, double margin)
    {
        var furniture = Scene.BoundsOf(Enumerable.Range(0, Scene.Furniture.Count));
        var crop = Cropped(furniture, Scene.Floor, area, margin, enough: 3 * smallSeat);
        return Scale * Scene.Seats[0].Width < smallSeat ? new ScaleProjection(Scene, crop, area, View) : this;
    }

    private static Area Widened(Area window, Area floor, Box area, double scale)
    {
        var (left, right) = Widen(window.Left, window.Right, floor.Left, floor.Right, area.Width / scale);
        var (back, front) = Widen(window.Back, window.Front, floor.Back, floor.Front, area.Height / scale);
        return new Area(left, back, right, front);

        static (double, double) Widen(double from, double to, double low, double high, double length)
        {
            if (length >= high - low - 1e-9)
            {
                return (low, high);
            }

            var start = Math.Clamp((from + to - length) / 2, low, high - length);
            return (start, start + length);
        }
    }

    private TurnedBox Project(Pose pose, double width, double depth, bool isRound = false)
    {
        var box = TurnedBox.Around(PointOf(pose.Center), Scale * width, Scale * depth).Box;
        return new TurnedBox(box, Angles.Normalize(IsTurned ? pose.Angle + 180 : pose.Angle), isRound);
    }
}
