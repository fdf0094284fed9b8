using Sitdown.Core;

namespace Sitdown;

/// <summary>The properties of a block of rows in a measured room. Its X and Y are the middle of the first row.</summary>
public sealed record SeatBlockOptions : PlacedTableOptions
{
    /// <summary>The number of rows. It comes together with <see cref="Seats"/>.</summary>
    public int? Rows
    {
        get => Values.Get(MeasureKeys.Rows);
        init => Values = Values.Set(MeasureKeys.Rows, value);
    }

    /// <summary>The number of seats in each row.</summary>
    public int? Seats
    {
        get => Values.Get(MeasureKeys.Seats);
        init => Values = Values.Set(MeasureKeys.Seats, value);
    }

    /// <summary>The number of seats in each row from the first, in place of <see cref="Rows"/> and <see cref="Seats"/>.</summary>
    public IReadOnlyList<int>? SeatsPerRow
    {
        get => Values.Get(MeasureKeys.SeatsPerRow);
        init => Values = Values.Set(MeasureKeys.SeatsPerRow, value);
    }

    /// <summary>From the centre of one seat to that of the next. The default is 0.55 m.</summary>
    public double? Spacing
    {
        get => Values.Get(MeasureKeys.Spacing);
        init => Values = Values.Set(MeasureKeys.Spacing, value);
    }

    /// <summary>From one row to the next. The default is 0.9 m.</summary>
    public double? RowSpacing
    {
        get => Values.Get(MeasureKeys.RowSpacing);
        init => Values = Values.Set(MeasureKeys.RowSpacing, value);
    }

    /// <summary>Labels and ranges of seats that are left out, while the others keep their numbers: <c>"A1-A3 F12"</c>.</summary>
    public string? Omit
    {
        get => Values.Get(MeasureKeys.Omit);
        init => Values = Values.Set(MeasureKeys.Omit, value);
    }

    /// <summary>Text that each of its labels starts with.</summary>
    public string? Prefix
    {
        get => Values.Get(MeasureKeys.Prefix);
        init => Values = Values.Set(MeasureKeys.Prefix, value);
    }

    /// <summary>The label of each of its seats: the first row first, and each row from the left.</summary>
    public string? Labels
    {
        get => Values.Get(MeasureKeys.Labels);
        init => Values = Values.Set(MeasureKeys.Labels, value);
    }
}
