namespace Sitdown;

/// <summary>A size in points.</summary>
/// <param name="Width">The width in points.</param>
/// <param name="Height">The height in points.</param>
public readonly record struct ChartSize(double Width, double Height);
