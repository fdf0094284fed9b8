using Sitdown.Geometry;

namespace Sitdown.Images;

/// <summary>The eight ways in which EXIF turns and mirrors a picture.</summary>
internal static class Orientations
{
    public const int Upright = 1;
    public const int Last = 8;

    public static bool SwapsSides(int orientation) => orientation >= 5;

    /// <summary>Maps the unit square of the stored pixels to the unit square of the upright picture.</summary>
    public static Transform ToUpright(int orientation) =>
        orientation switch
        {
            2 => new Transform(-1, 0, 0, 1, 1, 0),
            3 => new Transform(-1, 0, 0, -1, 1, 1),
            4 => new Transform(1, 0, 0, -1, 0, 1),
            5 => new Transform(0, 1, 1, 0, 0, 0),
            6 => new Transform(0, 1, -1, 0, 1, 0),
            7 => new Transform(0, -1, -1, 0, 1, 1),
            8 => new Transform(0, -1, 1, 0, 0, 1),
            _ => Transform.Identity,
        };
}
