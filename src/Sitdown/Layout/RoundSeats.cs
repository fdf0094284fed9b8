using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The largest upright boxes that lie in a ring inside a circle and do not touch.</summary>
internal sealed class RoundSeats
{
    // The shape of a box: it suits a given name and a surname on two lines.
    private const double Aspect = 2.1;

    // The share of the radius that is left inside the marks on the rim, and the share of its room that a box takes.
    private const double Reach = 0.93;
    private const double Fill = 0.94;

    private readonly (double Sin, double Cos)[] _angles;
    private readonly double _ringAcross;
    private readonly double _ringDown;
    private readonly double _height;

    public RoundSeats(int count)
    {
        _angles = [.. Enumerable.Range(0, count).Select(place => Math.SinCos(Math.Tau * place / count))];

        // Names are wider than high, so a ring that is a little narrower than high gives them more room.
        for (var down = 0; down <= 90; down += 2)
        {
            for (var narrowing = 100; narrowing >= 80; narrowing -= 4)
            {
                var (ringAcross, ringDown) = (down * narrowing / 10_000.0, down / 100.0);
                if (HeightIn(ringAcross, ringDown) is var height && height > _height + 1e-9)
                {
                    (_ringAcross, _ringDown, _height) = (ringAcross, ringDown, height);
                }
            }
        }
    }

    /// <summary>The direction of a seat from the centre, as a unit vector.</summary>
    public (double X, double Y) DirectionOf(int place, ChartView view) =>
        view == ChartView.FromBack ? (-_angles[place].Sin, _angles[place].Cos) : (_angles[place].Sin, -_angles[place].Cos);

    public Box BoxOf(int place, Box circle, ChartView view)
    {
        var radius = circle.ShortSide() / 2;
        var (x, y) = DirectionOf(place, view);
        return circle
            .Centered(Fill * Aspect * _height * radius, Fill * _height * radius)
            .Moved(x * _ringAcross * radius, y * _ringDown * radius);
    }

    private double HeightIn(double ringAcross, double ringDown)
    {
        var height = double.PositiveInfinity;
        for (var place = 0; place < _angles.Length; place++)
        {
            var (x, y) = (ringAcross * _angles[place].Sin, ringDown * _angles[place].Cos);

            // Where the outer corner, (|x| + Aspect h/2, |y| + h/2), meets the circle.
            var (a, b, c) = (((Aspect * Aspect) + 1) / 4, (Aspect * Math.Abs(x)) + Math.Abs(y), (x * x) + (y * y) - (Reach * Reach));
            height = Math.Min(height, (Math.Sqrt((b * b) - (4 * a * c)) - b) / (2 * a));

            // Only the seat before this one, and the one that mirrors it, can be the nearest.
            height = Math.Min(height, Math.Min(Clearance(place, place - 1), Clearance(place, _angles.Length - place)));
        }

        return height;

        double Clearance(int place, int other)
        {
            other = (other + _angles.Length) % _angles.Length;
            return other == place
                ? double.PositiveInfinity
                : Math.Max(
                    ringAcross * Math.Abs(_angles[place].Sin - _angles[other].Sin) / Aspect,
                    ringDown * Math.Abs(_angles[place].Cos - _angles[other].Cos)
                );
        }
    }
}
