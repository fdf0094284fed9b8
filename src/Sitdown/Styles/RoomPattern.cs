namespace Sitdown;

/// <summary>How <see cref="FurnishAttribute"/> sets out the tables of a room.</summary>
public enum RoomPattern
{
    /// <summary>Desks in rows that face the front.</summary>
    Rows,

    /// <summary>Tables for groups.</summary>
    Islands,

    /// <summary>Desks in a U that is open to the front.</summary>
    Horseshoe,

    /// <summary>Single desks, 1.25 m from centre to centre.</summary>
    Exam,

    /// <summary>Round tables.</summary>
    Banquet,
}
