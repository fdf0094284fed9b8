using Sitdown.Core;

namespace Sitdown;

/// <summary>Where a furniture group stands, and how it repeats. Its X and Y are where the group's origin lies.</summary>
public sealed record PlaceOptions : PlacedTableOptions
{
    /// <summary>How many copies stand side by side. It comes together with <see cref="StepX"/>.</summary>
    public int? RepeatX
    {
        get => Values.Get(MeasureKeys.RepeatX);
        init => Values = Values.Set(MeasureKeys.RepeatX, value);
    }

    /// <summary>From the centre of one copy to that of the next, towards the right wall.</summary>
    public double? StepX
    {
        get => Values.Get(MeasureKeys.StepX);
        init => Values = Values.Set(MeasureKeys.StepX, value);
    }

    /// <summary>How many copies stand one behind the other. It comes together with <see cref="StepY"/>.</summary>
    public int? RepeatY
    {
        get => Values.Get(MeasureKeys.RepeatY);
        init => Values = Values.Set(MeasureKeys.RepeatY, value);
    }

    /// <summary>From the centre of one copy to that of the next, towards the back wall.</summary>
    public double? StepY
    {
        get => Values.Get(MeasureKeys.StepY);
        init => Values = Values.Set(MeasureKeys.StepY, value);
    }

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
