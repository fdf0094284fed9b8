namespace Sitdown;

/// <summary>Fills the free floor of a measured room with tables and aisles, round all its other items.</summary>
/// <param name="pattern">How the tables are set out.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FurnishAttribute(RoomPattern pattern) : Attribute
{
    /// <summary>How the tables are set out.</summary>
    public RoomPattern Pattern { get; } = pattern;

    /// <summary>The number of seats. If you omit it, there are as many as fit.</summary>
    public int Seats { get; set; }

    /// <summary>The number of seats at each table. Each pattern has its own default.</summary>
    public int PerTable { get; set; }
}
