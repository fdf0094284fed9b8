namespace Sitdown.Search;

/// <summary>A rule as the search sees it: a count of breaches that changes as people sit down and get up.</summary>
/// <param name="people">Whom it is about, in ascending order. A member is an index into this.</param>
internal abstract class Term(int[] people)
{
    public int[] People { get; } = people;

    /// <summary>What it costs when broken, or null if it must hold.</summary>
    public double? Weight { get; set; }

    public bool IsHard => Weight is null;

    /// <summary>Whether a breach stays, whoever else sits down.</summary>
    public virtual bool IsMonotone => true;

    /// <summary>How many breaches it would add if a member, who is standing, took a free seat.</summary>
    public abstract int Added(Seating seating, int member, int seat);

    /// <summary>Seats outside which a member breaks it, given who is seated; or null if there is no short list.</summary>
    public virtual int[]? Wanted(Seating seating, int member) => null;

    /// <summary>Members of one kind can change places without changing the count.</summary>
    public virtual int Kind(int member) => 0;

    /// <summary>The same as a term that must hold.</summary>
    public Term Hardened()
    {
        var copy = (Term)MemberwiseClone();
        copy.Weight = null;
        return copy;
    }

    protected int MemberOf(int person, Seating seating) =>
        People.Length == seating.SeatOf.Length ? person : Array.BinarySearch(People, person);
}
