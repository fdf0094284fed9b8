namespace Sitdown.Core;

/// <summary><see cref="Sides"/> in points.</summary>
internal readonly record struct Insets(double Top, double Right, double Bottom, double Left)
{
    public double Across => Left + Right;

    public double Down => Top + Bottom;

    /// <summary>A percentage refers to the width for the left and right, and to the height for the top and bottom.</summary>
    public static Insets From(Sides sides, double em, double width, double height) =>
        new(sides.Top.Resolve(em, height), sides.Right.Resolve(em, width), sides.Bottom.Resolve(em, height), sides.Left.Resolve(em, width));
}
