namespace Sitdown;

/// <summary>The rows of a hall, straight or on an arc, in a measured room. Its X and Y are the middle of the first row.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class SeatBlockAttribute : AnyPlacedTableAttribute
{
    /// <summary>The number of rows. It comes together with <see cref="Seats"/>.</summary>
    public int Rows { get; set; }

    /// <summary>The number of seats in each row.</summary>
    public int Seats { get; set; }

    /// <summary>The number of seats in each row from the first, in place of <see cref="Rows"/> and <see cref="Seats"/>.</summary>
    public int[]? SeatsPerRow { get; set; }

    /// <summary>From the centre of one seat to that of the next. The default is 0.55 m.</summary>
    public double Spacing { get; set; }

    /// <summary>From one row to the next. The default is 0.9 m.</summary>
    public double RowSpacing { get; set; }

    /// <summary>Labels and ranges of seats that are left out, while the others keep their numbers: <c>"A1-A3 F12"</c>.</summary>
    public string? Omit { get; set; }

    /// <summary>Text that each of its labels starts with.</summary>
    public string? Prefix { get; set; }

    /// <summary>
    /// The label of each of its seats: the first row first, and each row from the left. If the omitted seats have one too,
    /// <see cref="Omit"/> goes by these labels.
    /// </summary>
    public string? Labels { get; set; }
}
