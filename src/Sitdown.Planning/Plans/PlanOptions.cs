using System.Globalization;
using Sitdown.Plans;

namespace Sitdown;

/// <summary>How people are shared among several rooms, as far as rules and wishes allow.</summary>
public enum RoomFill
{
    /// <summary>A room is used only when those before it are full.</summary>
    InOrder,

    /// <summary>Every room is filled to the same share of its seats.</summary>
    Evenly,

    /// <summary>
    /// As few rooms are used as will do, each to the same share of its seats. Of equally few, the earlier ones are taken.
    /// </summary>
    Fewest,

    /// <summary>
    /// The rooms fill in order, each with a range of names as the lists print them. Those whom a rule holds in another room are exceptions.
    /// </summary>
    Alphabetical,
}

/// <summary>Options for making a <see cref="SeatingPlan"/>.</summary>
public sealed record PlanOptions
{
    private const double MostEffort = 1000;

    /// <summary>
    /// Picks one of the many possible plans. The same input and seed give the same plan on every machine. The default is 0.
    /// </summary>
    public int Seed { get; init; }

    /// <summary>How people are shared among several rooms.</summary>
    public RoomFill Fill
    {
        get;
        init => field = EnumArgument.Defined(value, nameof(Fill));
    }

    /// <summary>Whose alphabet <see cref="RoomFill.Alphabetical"/> follows. Give the printouts the same.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Which seats of a room are used when some are to spare, as far as rules and wishes allow.</summary>
    public PlanPacking Packing
    {
        get;
        init => field = EnumArgument.Defined(value, nameof(Packing));
    }

    /// <summary>The way along which people sit in the roster's order, as far as rules and wishes allow.</summary>
    public PlanSequence Sequence
    {
        get;
        init => field = EnumArgument.Defined(value, nameof(Sequence));
    }

    /// <summary>How many usable seats stay free in each room. The reserve never takes a room's last seat.</summary>
    public int ReserveSeats
    {
        get;
        init
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(nameof(ReserveSeats), value, "The reserve cannot be negative.");
            }

            field = value;
        }
    }

    /// <summary>
    /// The versions of a paper, such as A and B. Each person gets one that differs from those of the nearest candidates of their paper,
    /// beside and in front, across empty seats. By default they are those of <see cref="Previous"/>, and an empty list gives none.
    /// </summary>
    public IReadOnlyList<string>? Versions
    {
        get;
        init => field = value is null ? null : PlanVersions.Checked(value, nameof(Versions)).AsReadOnly();
    }

    /// <summary>
    /// The column that tells who sits which paper, for <see cref="Versions"/>. By default it is that of <see cref="Previous"/>, or else
    /// "Paper". Without such a column, all sit one paper.
    /// </summary>
    public string? PaperColumn { get; init; }

    /// <summary>A plan to change as little as the rules allow. Keeping a person's seat counts for more than any wish.</summary>
    public SeatingPlan? Previous { get; init; }

    /// <summary>Multiplies the work that the search may do: above 0 and at most 1,000. The default is 1.</summary>
    public double Effort
    {
        get;
        init
        {
            if (value is not (> 0 and <= MostEffort))
            {
                throw new ArgumentOutOfRangeException(nameof(Effort), value, "The effort lies above 0 and at most at 1,000.");
            }

            field = value;
        }
    } = 1;

    /// <summary>Receives the share of the work that is done, which rises from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
