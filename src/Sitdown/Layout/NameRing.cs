using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The boxes for the names at a round table: the largest upright ones that lie in a ring inside it and do not touch.</summary>
internal sealed class NameRing
{
    // The shape of a box: it suits a given name and a surname on two lines.
    private const double Aspect = 2.1;

    // The share of the radius that is left inside the marks on the rim, and the share of its room that a box takes.
    private const double Reach = 0.93;
    private const double Fill = 0.94;

    // Half the width and half the height of a title, as shares of the radius.
    private const double TitleHalfWidth = 0.3;
    private const double TitleHalfHeight = 0.16;

    // As shares of the table's radius: how far the centres of the boxes lie from its own, across and down, and their height.
    private readonly Vector2D _ring;
    private readonly double _height;

    /// <param name="seats">The seats.</param>
    /// <param name="hasTitle">Whether the names leave the middle free for a title.</param>
    public NameRing(SeatArrangement seats, bool hasTitle = false)
    {
        var directions = Enumerable.Range(0, seats.Count).Select(seats.DirectionOf).ToArray();

        // Names are wider than high, so a ring that is a little narrower than high gives them more room.
        for (var percentDown = 0; percentDown <= 90; percentDown += 2)
        {
            for (var narrowing = 100; narrowing >= 80; narrowing -= 4)
            {
                var ring = new Vector2D(percentDown * narrowing / 10_000.0, percentDown / 100.0);
                var height = HeightAt(Array.ConvertAll(directions, to => new Vector2D(ring.X * to.X, ring.Y * to.Y)), hasTitle);
                if (height > _height + 1e-9)
                {
                    _ring = ring;
                    _height = height;
                }
            }
        }
    }

    public static Box TitleBox(Box circle) => circle.Centered(TitleHalfWidth * circle.ShortSide(), TitleHalfHeight * circle.ShortSide());

    /// <summary>The box of the seat that lies in a direction from the centre.</summary>
    public Box BoxOf((double X, double Y) direction, Box circle)
    {
        var radius = circle.ShortSide() / 2;
        var box = circle.Centered(Fill * Aspect * _height * radius, Fill * _height * radius);
        return box.Moved(direction.X * _ring.X * radius, direction.Y * _ring.Y * radius);
    }

    private static double HeightAt(Vector2D[] centers, bool hasTitle)
    {
        var height = double.PositiveInfinity;
        for (var place = 0; place < centers.Length; place++)
        {
            var x = Math.Abs(centers[place].X);
            var y = Math.Abs(centers[place].Y);
            var outsideTitle = hasTitle ? 2 * Math.Max((x - TitleHalfWidth) / Aspect, y - TitleHalfHeight) : height;
            height = Math.Min(height, Math.Min(HeightInsideRim(x, y), outsideTitle));

            // Only the seat before this one, and the one that mirrors it, can be the nearest.
            height = Math.Min(height, Math.Min(Clearance(place, place - 1), Clearance(place, centers.Length - place)));
        }

        return height;

        double Clearance(int place, int other)
        {
            other = (other + centers.Length) % centers.Length;
            var gap = centers[place] - centers[other];
            return other == place ? double.PositiveInfinity : Math.Max(Math.Abs(gap.X) / Aspect, Math.Abs(gap.Y));
        }
    }

    /// <summary>The height h at which the outer corner of a box, (x + Aspect h/2, y + h/2), meets the circle.</summary>
    private static double HeightInsideRim(double x, double y)
    {
        const double A = ((Aspect * Aspect) + 1) / 4;
        var b = (Aspect * x) + y;
        var c = (x * x) + (y * y) - (Reach * Reach);
        return (Math.Sqrt((b * b) - (4 * A * c)) - b) / (2 * A);
    }
}
