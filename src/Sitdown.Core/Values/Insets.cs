namespace Sitdown.Core;

/// <summary><see cref="Sides"/> in points.</summary>
internal readonly record struct Insets(double Top, double Right, double Bottom, double Left)
{
    public double Across => Left + Right;

    public double Down => Top + Bottom;

    /// <summary>A percentage refers to the width for the left and right, and to the height for the top and bottom.</summary>
    public static Insets From(Sides sides, double em, double width, double height)
    {
        var top = sides.Top.Resolve(em, height);
        var right = sides.Right.Resolve(em, width);
        var bottom = sides.Bottom.Resolve(em, height);
        var left = sides.Left.Resolve(em, width);
        return new Insets(top, right, bottom, left);
    }
}
