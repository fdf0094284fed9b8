namespace Sitdown.Search;

internal enum ClosenessKind
{
    SameTable,

    /// <summary>Beside, in front or behind; at a round table, beside.</summary>
    Neighbors,

    /// <summary>At one table, or in cells that share an edge or a corner.</summary>
    Touching,

    /// <summary>Less than a distance apart, in a straight line.</summary>
    Within,
}

/// <summary>A way in which two different seats can be close.</summary>
internal readonly record struct Closeness(ClosenessKind Kind, double Distance = 1)
{
    // Centres are thirds and sevenths, and those at round tables have six decimals.
    private const double Tolerance = 1e-5;

    public static Closeness SameTable => new(ClosenessKind.SameTable);

    public static Closeness Neighbors => new(ClosenessKind.Neighbors);

    public static Closeness Touching => new(ClosenessKind.Touching);

    public bool Holds(in Spot a, in Spot b)
    {
        if (a.Room != b.Room)
        {
            return false;
        }

        var (across, along) = (Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y));
        return Kind switch
        {
            ClosenessKind.SameTable => a.Table == b.Table,
            ClosenessKind.Touching => a.Table == b.Table || (Math.Abs(a.Column - b.Column) <= 1 && Math.Abs(a.Row - b.Row) <= 1),
            ClosenessKind.Within => Math.Sqrt((across * across) + (along * along)) < Distance - Tolerance,
            _ when a.Ring > 0 || b.Ring > 0 => a.Table == b.Table
                && Math.Abs(a.Place - b.Place) is var gap
                && (gap == 1 || gap == a.Ring - 1),
            _ => Math.Max(across, along) < 1 + Tolerance && Math.Min(across, along) < 1 - Tolerance,
        };
    }

    /// <summary>A square of a room's floor, such that close seats at different tables are in the same or in touching squares.</summary>
    public (int X, int Y) Square(in Spot spot)
    {
        var side = Math.Max(1, Distance) + (2 * Tolerance);
        return Kind == ClosenessKind.Touching ? (spot.Column, spot.Row) : ((int)(spot.X / side), (int)(spot.Y / side));
    }
}
