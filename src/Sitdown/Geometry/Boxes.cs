using Sitdown.Core;

namespace Sitdown.Geometry;

/// <summary>Arithmetic on boxes.</summary>
internal static class Boxes
{
    public static Box Inside(this Box box, Insets insets) =>
        new(box.X + insets.Left, box.Y + insets.Top, box.Width - insets.Across, box.Height - insets.Down);

    public static Box Inside(this Box box, double inset) => box.Inside(new Insets(inset, inset, inset, inset));

    public static Box Outside(this Box box, Insets insets) =>
        new(box.X - insets.Left, box.Y - insets.Top, box.Width + insets.Across, box.Height + insets.Down);

    public static Box Centered(this Box box, double width, double height) =>
        new(box.X + ((box.Width - width) / 2), box.Y + ((box.Height - height) / 2), width, height);

    public static Box Below(this Box box, double top) => new(box.X, box.Y + top, box.Width, box.Height - top);

    /// <summary>A part of a box, given in shares of its width and height.</summary>
    public static Box Part(this Box box, double left, double top, double width, double height) =>
        new(box.X + (left * box.Width), box.Y + (top * box.Height), width * box.Width, height * box.Height);

    public static Box Union(this Box box, Box other)
    {
        var left = Math.Min(box.X, other.X);
        var top = Math.Min(box.Y, other.Y);
        return new Box(left, top, Math.Max(box.Right, other.Right) - left, Math.Max(box.Bottom, other.Bottom) - top);
    }

    public static Area ToArea(this Box box) => new(box.X, box.Y, box.Right, box.Bottom);

    public static Box ToBox(this Area area) => new(area.Left, area.Back, area.Width, area.Depth);

    public static double ShortSide(this Box box) => Math.Min(box.Width, box.Height);
}
