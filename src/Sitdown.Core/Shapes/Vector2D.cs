namespace Sitdown.Core;

/// <summary>A point or a direction. X grows to the right, and Y towards the front of a room or the foot of a page.</summary>
internal readonly record struct Vector2D(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>This vector, turned clockwise by a right angle.</summary>
    public Vector2D Perpendicular => new(-Y, X);

    public static Vector2D operator +(Vector2D a, Vector2D b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector2D operator -(Vector2D a, Vector2D b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector2D operator *(double factor, Vector2D vector) => new(factor * vector.X, factor * vector.Y);

    /// <summary>The X axis of something that is turned clockwise by an angle.</summary>
    public static Vector2D AxisAt(double degrees)
    {
        var (sin, cos) = Angles.SinCos(degrees);
        return new Vector2D(cos, sin);
    }

    /// <summary>Where someone looks who is turned clockwise by an angle. At 0, that is the front.</summary>
    public static Vector2D FacingAt(double degrees) => AxisAt(degrees).Perpendicular;

    /// <summary>A record would print its perpendicular too, and that one's, without end.</summary>
    public override string ToString() => MessageText.Text($"({X}, {Y})");

    public double Dot(Vector2D other) => (X * other.X) + (Y * other.Y);

    /// <summary>This vector, given in the frame of something with that X axis.</summary>
    public Vector2D OutOf(Vector2D axis) => (X * axis) + (Y * axis.Perpendicular);

    /// <summary>This vector, as something with that X axis sees it.</summary>
    public Vector2D Into(Vector2D axis) => new(Dot(axis), Dot(axis.Perpendicular));
}
