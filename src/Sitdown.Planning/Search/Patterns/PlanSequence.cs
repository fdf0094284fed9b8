namespace Sitdown;

/// <summary>The way along which people sit in the roster's order. It starts at the left of the front row of the first room.</summary>
public enum PlanSequence
{
    /// <summary>People sit in no order.</summary>
    None,

    /// <summary>Each row from left to right, from the front row to the back.</summary>
    ByRow,

    /// <summary>Each column from front to back, from the left column to the right.</summary>
    ByColumn,

    /// <summary>The first column from front to back, the next from back to front, and so on.</summary>
    SnakeByColumn,

    /// <summary>
    /// Along each room's <see cref="SeatingChart.SeatOrder"/>, or by row where it has none. Seats outside it stay empty, but for those
    /// whom <see cref="SeatingRule.At"/> or a rule about a tag sends there.
    /// </summary>
    RoomOrder,
}
