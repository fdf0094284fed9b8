namespace Sitdown.Core;

/// <summary>A stretch of one axis.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public double Length => High - Low;

    public double Middle => (Low + High) / 2;

    public static Interval Between(double one, double other) => new(Math.Min(one, other), Math.Max(one, other));
}
