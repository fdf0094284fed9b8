using Sitdown.Core;

namespace Sitdown;

/// <summary>Where a furniture group stands, and how it repeats. Its X and Y are where the group's origin lies.</summary>
public sealed record PlaceOptions : RepeatedTableOptions
{
    /// <summary>Text that starts each label which the group's chairs, blocks and lists give.</summary>
    public string? Prefix
    {
        get => Values.Get(MeasureKeys.Prefix);
        init => Values = Values.Set(MeasureKeys.Prefix, value);
    }

    /// <summary>The label of each of its seats, copy by copy and item by item.</summary>
    public string? Labels
    {
        get => Values.Get(MeasureKeys.Labels);
        init => Values = Values.Set(MeasureKeys.Labels, value);
    }
}
