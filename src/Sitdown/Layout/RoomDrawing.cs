using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A room in a box, whose cards have their places and sizes. Nothing of it is painted yet.</summary>
internal abstract class RoomDrawing(ChartRequest request)
{
    public CardFitter Cards { get; } = new(request);

    public abstract Projection Projection { get; }

    /// <summary>In points: about the most that its seats leave for a label.</summary>
    public abstract double RoomForLabels { get; }

    protected ChartRequest Request { get; } = request;

    /// <summary>What marks a blocked seat.</summary>
    public static PathItem Cross(Box box, Rgba color)
    {
        var side = 0.8 * box.ShortSide();
        var cross = box.Centered(Math.Min(0.8 * box.Width, 2 * side), Math.Min(0.8 * box.Height, 2 * side));
        PathStep[] steps =
        [
            PathStep.MoveTo(cross.X, cross.Y),
            PathStep.LineTo(cross.Right, cross.Bottom),
            PathStep.MoveTo(cross.Right, cross.Y),
            PathStep.LineTo(cross.X, cross.Bottom),
        ];
        return new PathItem(steps, default, new Pen(Math.Min(1.5, side / 14), color));
    }

    /// <summary>The changes to its request that may give names more room in a box, from the mildest on.</summary>
    public abstract IEnumerable<Func<ChartRequest, ChartRequest>> WaysToMoreRoom(Box area);

    public abstract void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter);
}
