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

    /// <summary>How many usable seats stay free in each room.</summary>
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
