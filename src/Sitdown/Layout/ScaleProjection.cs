using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Projects a measured room at one scale, as large as it fits and in the middle of a box.</summary>
internal sealed class ScaleProjection(Area window, Box area, ChartView view) : Projection(window, view)
{
    /// <summary>The points that one length of the scene takes.</summary>
    public double Scale { get; } = Math.Min(area.Width / window.Width, area.Height / window.Depth);

    public Vector2D PointOf(Vector2D point) => new Vector2D(area.CenterX, area.CenterY) + (Scale * DirectionOf(point - Window.Center));

    public Vector2D DirectionOf(Vector2D direction) => IsTurned ? -1 * direction : direction;

    public override Box BoxOf(Area part) => TurnedBox.Around(PointOf(part.Center), Scale * part.Width, Scale * part.Depth).Box;

    public override TurnedBox OutlineOf(Furniture furniture) =>
        Project(furniture.Pose, furniture.Width, furniture.Depth) with
        {
            IsRound = furniture.IsRound,
        };

    public override TurnedBox MarkOf(in SceneSeat seat, Furniture table, Box top) => ChairOf(seat);

    public TurnedBox ChairOf(in SceneSeat seat) => Project(seat.Pose, seat.Width, seat.Depth);

    private TurnedBox Project(Pose pose, double width, double depth) =>
        TurnedBox.Around(PointOf(pose.Center), Scale * width, Scale * depth, Angles.Normalize(IsTurned ? pose.Angle + 180 : pose.Angle));
}
