namespace Sitdown.Geometry;

internal enum PathVerb
{
    Move,
    Line,
    Cubic,
    Close,
}

/// <summary>One step of a path, which ends at (X, Y). Only a cubic curve has the two control points.</summary>
internal readonly record struct PathStep(
    PathVerb Verb,
    double X = 0,
    double Y = 0,
    double X1 = 0,
    double Y1 = 0,
    double X2 = 0,
    double Y2 = 0
)
{
    public static PathStep Close => new(PathVerb.Close);

    /// <summary>The outline of a box, clockwise from its top left corner.</summary>
    public static PathStep[] Around(Box box) =>
        [MoveTo(box.X, box.Y), LineTo(box.Right, box.Y), LineTo(box.Right, box.Bottom), LineTo(box.X, box.Bottom), Close];

    public static PathStep MoveTo(double x, double y) => new(PathVerb.Move, x, y);

    public static PathStep LineTo(double x, double y) => new(PathVerb.Line, x, y);

    public static PathStep CurveTo(double x1, double y1, double x2, double y2, double x, double y) =>
        new(PathVerb.Cubic, x, y, x1, y1, x2, y2);
}
