namespace Sitdown.Core;

/// <summary>How the seats of a table lie on it. Their poses, the chart and every map of the room all follow from this.</summary>
/// <param name="Across">Seats side by side. A round table has all its seats here.</param>
/// <param name="Deep">Seats one behind the other.</param>
internal readonly record struct SeatArrangement(int Across, int Deep)
{
    public int Count => Across * Deep;

    /// <summary>How many seats are to the left of a place at a rectangular table.</summary>
    public int StepsAcross(int place) => place % Across;

    /// <summary>How many seats are behind a place at a rectangular table.</summary>
    public int StepsDown(int place) => place / Across;

    /// <summary>The angle of a place at a round table, in degrees clockwise from the back.</summary>
    public double AngleOf(int place) => 360.0 * place / Across;

    /// <summary>The direction of a place from the centre of a round table, as a unit vector.</summary>
    public (double X, double Y) DirectionOf(int place)
    {
        var (sin, cos) = Angles.SinCos(AngleOf(place));
        return (sin, -cos);
    }
}
