using Sitdown.Core;

namespace Sitdown;

/// <summary>How a table or a furniture group is repeated in rows and columns, in a measured room.</summary>
public abstract record RepeatedTableOptions : PlacedTableOptions
{
    private protected RepeatedTableOptions() { }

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
}
