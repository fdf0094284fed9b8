namespace Sitdown.Search;

/// <summary>A rule as the search sees it: a count of violations that changes as people sit down and get up.</summary>
/// <param name="people">Whom it is about, in ascending order. A member is an index into this.</param>
internal abstract class Constraint(int[] people)
{
    public int[] People { get; } = people;

    /// <summary>What it costs when violated, or null if it must hold.</summary>
    public Wish? Wish { get; set; }

    public double? Weight => Wish?.Weight;

    public bool IsHard => Wish is null;

    /// <summary>Whether it is never violated, and has a cost in place of that. Its wish gives the weight.</summary>
    public virtual bool IsCost => false;

    /// <summary>Whether a violation stays, whoever else sits down.</summary>
    public virtual bool IsMonotone => true;

    /// <summary>How many violations it would add if a member, who is not seated, took a free seat.</summary>
    public abstract int AddedViolations(SeatingState seating, int member, int seat);

    /// <summary>Whether a member, who is not seated, would have a part in violating it on a free seat, given that it is violated.</summary>
    public virtual bool WouldShareViolation(SeatingState seating, int member, int seat) => AddedViolations(seating, member, seat) > 0;

    /// <summary>The seated people with whom a member would violate it on a seat, wherever anyone else sat.</summary>
    public virtual IEnumerable<int> Opponents(SeatingState seating, int member, int seat) => [];

    /// <summary>Seats outside which a member violates it, given who is seated; or null if there is no short list.</summary>
    public virtual int[]? CandidateSeats(SeatingState seating, int member) => null;

    /// <summary>Seats that are worth trying for a member in a complete seating, or null.</summary>
    public virtual int[]? PromisingSeats(SeatingState seating, int member, DeterministicRandom random) => CandidateSeats(seating, member);

    /// <summary>Members of one class can change places without changing the count.</summary>
    public virtual int SymmetryClass(int member) => 0;

    /// <summary>A copy that must hold.</summary>
    public Constraint AsHard()
    {
        var copy = (Constraint)MemberwiseClone();
        copy.Wish = null;
        return copy;
    }

    /// <summary>A person's index in <see cref="People"/>, or a negative number.</summary>
    protected int MemberOf(int person, SeatingState seating)
    {
        var isAboutEveryone = People.Length == seating.SeatOf.Length;
        return isAboutEveryone ? person : Array.BinarySearch(People, person);
    }
}
