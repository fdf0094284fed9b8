using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>A box that is turned clockwise about its centre.</summary>
/// <param name="Box">The box before it is turned.</param>
/// <param name="Angle">In degrees.</param>
/// <param name="IsRound">Whether its short sides are half circles.</param>
internal readonly record struct TurnedBox(Box Box, double Angle = 0, bool IsRound = false)
{
    public Vector2D Center => new(Box.CenterX, Box.CenterY);

    public Footprint Footprint => Footprint.Of(Center, Angle, Box.Width, Box.Height, IsRound);

    public Area Bounds => Footprint.Bounds;

    public Transform Transform => Transform.Rotation(Angle, Box.CenterX, Box.CenterY);

    public static TurnedBox Around(Vector2D center, double width, double height, double angle = 0) =>
        new(new Box(center.X - (width / 2), center.Y - (height / 2), width, height), angle);

    /// <summary>The list to draw into, in the coordinates of the box before it is turned.</summary>
    public List<FrameItem> Open(List<FrameItem> items)
    {
        if (Angle % 360 == 0)
        {
            return items;
        }

        var turned = new List<FrameItem>();
        items.Add(new GroupItem(Transform, turned));
        return turned;
    }

    /// <summary>Its outline as one item, in the coordinates of the page.</summary>
    public FrameItem ToItem(Rgba fill, Pen? pen = null, double cornerRadius = 0)
    {
        var radius = IsRound ? Box.ShortSide() / 2 : cornerRadius;
        if (radius == 0 && Angle % 180 == 0)
        {
            return new BoxItem(Box, fill, pen);
        }

        var steps = new RoundedBox(Box, radius, radius, radius, radius).Outline();
        return new PathItem(Angle % 360 == 0 ? steps : Array.ConvertAll(steps, Transform.Apply), fill, pen);
    }
}
