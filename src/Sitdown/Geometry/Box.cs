namespace Sitdown.Geometry;

/// <summary>A rectangle in points. Y grows downwards.</summary>
internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    public double CenterX => X + (Width / 2);

    public double CenterY => Y + (Height / 2);

    public Box Moved(double right, double down) => new(X + right, Y + down, Width, Height);
}
