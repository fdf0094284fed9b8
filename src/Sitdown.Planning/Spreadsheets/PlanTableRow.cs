namespace Sitdown;

/// <summary>One row of a <see cref="PlanTable"/>.</summary>
public sealed class PlanTableRow
{
    /// <summary>A row of cells, each a <see cref="string"/>, an <see cref="int"/>, a <see cref="DateTime"/> or null.</summary>
    /// <exception cref="ArgumentException">A cell is of another type.</exception>
    public PlanTableRow(IEnumerable<object?> cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        Cells = [.. cells];
        if (Cells.FirstOrDefault(cell => cell is not (string or int or DateTime or null)) is { } other)
        {
            throw new ArgumentException(
                $"A cell is a string, an int, a DateTime or null, and not a {other.GetType().Name}.",
                nameof(cells)
            );
        }
    }

    /// <summary>The cells, in the order of the headers. A time is written to the minute.</summary>
    public IReadOnlyList<object?> Cells { get; }

    /// <summary>Whose row it is, in a table that a plan has made.</summary>
    public SeatAssignment? Assignment { get; init; }
}
