using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>How the free floor of a measured room is filled.</summary>
public sealed record FurnishOptions
{
    /// <summary>How the tables are set out. The default is rows.</summary>
    public RoomPattern Pattern
    {
        get => Values.Get<RoomPattern>(FurnishKeys.Pattern) ?? default;
        init => Values = Values.SetUnlessDefault(FurnishKeys.Pattern, value);
    }

    /// <summary>The number of seats. If you omit it, there are as many as fit.</summary>
    public int? Seats
    {
        get => Values.Get(FurnishKeys.Seats);
        init => Values = Values.Set(FurnishKeys.Seats, value);
    }

    /// <summary>The number of seats at each table. Each pattern has its own default.</summary>
    public int? PerTable
    {
        get => Values.Get(FurnishKeys.PerTable);
        init => Values = Values.Set(FurnishKeys.PerTable, value);
    }

    internal OptionValues Values { get; init; }
}
