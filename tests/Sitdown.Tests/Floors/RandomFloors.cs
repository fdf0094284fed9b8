using Sitdown.Core;

namespace Sitdown.Tests.Floors;

/// <summary>Outlines and things on them, from a seed.</summary>
internal sealed class RandomFloors(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>
    /// A rectangle, an L, a notched room or one with slanted walls, clockwise on the page. Its first edge is the back wall.
    /// </summary>
    public Vector2D[] Outline(double width, double depth)
    {
        var x = Between(0.5, 0.7, of: width);
        var y = Between(0.3, 0.5, of: depth);
        var inset = Between(0.1, 0.3, of: width);
        (double X, double Y)[] corners = _random.Next(6) switch
        {
            0 => [(0, 0), (width, 0), (width, depth), (0, depth)],
            1 => [(0, 0), (x, 0), (x, y), (width, y), (width, depth), (0, depth)],
            2 => [(0, 0), (width, 0), (width, y), (x, y), (x, depth), (0, depth)],
            3 => [(0, 0), (width, 0), (width, depth), (x, depth), (x, depth - y), (inset, depth - y), (inset, depth), (0, depth)],
            4 => [(0, 0), (width, 0), (width - inset, depth), (inset, depth)],
            _ => [(0, 0), (x, 0), (width, y), (width, depth), (0, depth - 1)],
        };
        return Array.ConvertAll(corners, corner => new Vector2D(corner.X, corner.Y));
    }

    /// <summary>A shape inside the walls that overlaps no other, if the place that is drawn for it is free.</summary>
    public (Footprint Shape, double Angle)? TryToPlace(double width, double depth, bool isRound, Polygon outline, List<Footprint> others)
    {
        var center = new Vector2D(Between(0, outline.Bounds.Right), Between(0, outline.Bounds.Front));
        var angle = Pick(0, 0, 90, Math.Round(Between(-90, 90)));
        var shape = Footprint.Of(center, angle, width, depth, isRound);
        var isFree = outline.Edges.Select(edge => edge.Footprint).Concat(others).All(other => shape.Overlap(other) < 0);
        if (!isFree || !outline.Contains(center))
        {
            return null;
        }

        others.Add(shape);
        return (shape, angle);
    }

    public double Between(double least, double most, double of = 1) =>
        Math.Round(of * (least + ((most - least) * _random.NextDouble())), 2);

    public int Below(int limit) => _random.Next(limit);

    public T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
