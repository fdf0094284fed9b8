using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>The boxes for the names at a round table: the largest upright ones that lie in a ring inside it and do not touch.</summary>
internal sealed class RingShape
{
    // The shape of a box: it suits a given name and a surname on two lines.
    private const double Aspect = 2.1;

    // The share of the radius that is left inside the marks on the rim, and the share of its room that a box takes.
    private const double Reach = 0.93;
    private const double Fill = 0.94;

    // Half the width and half the height of a title, as shares of the radius.
    public const double TitleHalfWidth = 0.3;
    public const double TitleHalfHeight = 0.16;

    private readonly (double X, double Y)[] _directions;
    private readonly bool _hasTitle;

    // As shares of the table's radius.
    private readonly double _ringAcross;
    private readonly double _ringDown;
    private readonly double _height;

    /// <param name="seats">The seats.</param>
    /// <param name="hasTitle">Whether the names leave the middle free for a title.</param>
    public RingShape(SeatArrangement seats, bool hasTitle = false)
    {
        _hasTitle = hasTitle;
        _directions = [.. Enumerable.Range(0, seats.Count).Select(seats.DirectionOf)];

        // Names are wider than high, so a ring that is a little narrower than high gives them more room.
        for (var percentDown = 0; percentDown <= 90; percentDown += 2)
        {
            for (var narrowing = 100; narrowing >= 80; narrowing -= 4)
            {
                var ringAcross = percentDown * narrowing / 10_000.0;
                var ringDown = percentDown / 100.0;
                var height = HeightIn(ringAcross, ringDown);
                if (height > _height + 1e-9)
                {
                    _ringAcross = ringAcross;
                    _ringDown = ringDown;
                    _height = height;
                }
            }
        }
    }

    /// <summary>The width and the height of a name's box, as shares of the table's radius.</summary>
    public Vector2D BoxSize => new(Fill * Aspect * _height, Fill * _height);

    /// <summary>How far the centres of the boxes lie from that of the table, across and down, as shares of its radius.</summary>
    public Vector2D Radii => new(_ringAcross, _ringDown);

    /// <summary>The height h at which the outer corner of a box, (|x| + Aspect h/2, |y| + h/2), meets the circle.</summary>
    private static double HeightInsideRim(double x, double y)
    {
        const double A = ((Aspect * Aspect) + 1) / 4;
        var b = (Aspect * Math.Abs(x)) + Math.Abs(y);
        var c = (x * x) + (y * y) - (Reach * Reach);
        return (Math.Sqrt((b * b) - (4 * A * c)) - b) / (2 * A);
    }

    private static double HeightOutsideTitle(double x, double y) =>
        2 * Math.Max((Math.Abs(x) - TitleHalfWidth) / Aspect, Math.Abs(y) - TitleHalfHeight);

    private double HeightIn(double ringAcross, double ringDown)
    {
        var height = double.PositiveInfinity;
        for (var place = 0; place < _directions.Length; place++)
        {
            var x = ringAcross * _directions[place].X;
            var y = ringDown * _directions[place].Y;
            height = Math.Min(height, HeightInsideRim(x, y));
            if (_hasTitle)
            {
                height = Math.Min(height, HeightOutsideTitle(x, y));
            }

            // Only the seat before this one, and the one that mirrors it, can be the nearest.
            height = Math.Min(height, Clearance(place, place - 1));
            height = Math.Min(height, Clearance(place, _directions.Length - place));
        }

        return height;

        double Clearance(int place, int other)
        {
            other = (other + _directions.Length) % _directions.Length;
            if (other == place)
            {
                return double.PositiveInfinity;
            }

            var across = ringAcross * Math.Abs(_directions[place].X - _directions[other].X);
            var down = ringDown * Math.Abs(_directions[place].Y - _directions[other].Y);
            return Math.Max(across / Aspect, down);
        }
    }
}
