namespace Sitdown.Core;

/// <summary>Where the centre of something is in a scene, and which way it is turned.</summary>
/// <param name="X">From the left.</param>
/// <param name="Y">From the back.</param>
/// <param name="Angle">In degrees, clockwise. At 0, those seated face the front.</param>
internal readonly record struct Pose(double X, double Y, double Angle = 0)
{
    public Vector2D Center => new(X, Y);
}
