namespace Sitdown.Search;

/// <summary>No two people with the same key sit close.</summary>
/// <param name="people">The people.</param>
/// <param name="keys">A key for each member, from 0.</param>
/// <param name="proximity">What is close.</param>
internal sealed class SeparationConstraint(int[] people, int[] keys, ProximityIndex proximity) : Constraint(people)
{
    private const int FewMembers = 6;
    private const int WorkPerUncachedSeat = 20;

    // With few members, it is quicker to look at each of them than at the seats around.
    private readonly bool _scansMembers = people.Length <= FewMembers || people.Length < proximity.TypicalCount;

    public int[] Keys { get; } = keys;

    /// <summary>If some members have more keys than that, all those of each.</summary>
    public int[][]? AllKeys { get; init; }

    public ProximityIndex Proximity { get; } = proximity;

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        return _scansMembers ? ScanMembers(seating, member, seat) : ScanCloseSeats(seating, member, seat);
    }

    public override IEnumerable<int> Opponents(SeatingState seating, int member, int seat)
    {
        foreach (var closeSeat in Proximity.CloseTo(seat))
        {
            var person = seating.PersonAt[closeSeat];
            var other = person >= 0 ? MemberOf(person, seating) : -1;
            if (other >= 0 && ShareKey(member, other))
            {
                yield return person;
            }
        }
    }

    /// <summary>The people who have the commonest key.</summary>
    public int[] LargestGroup()
    {
        var groups = Enumerable.Range(0, People.Length).GroupBy(member => Keys[member], member => People[member]);
        return [.. groups.MaxBy(group => group.Count())!];
    }

    public override int SymmetryClass(int member) => AllKeys?[member].Length > 1 ? ~member : Keys[member];

    private bool ShareKey(int member, int other) =>
        Keys[member] == Keys[other] || (AllKeys is { } all && all[member].AsSpan().ContainsAny(all[other]));

    private int ScanMembers(SeatingState seating, int member, int seat)
    {
        var violations = 0;
        seating.Budget.Spent += People.Length;
        for (var other = 0; other < People.Length; other++)
        {
            var otherSeat = seating.SeatOf[People[other]];
            if (ShareKey(member, other) && otherSeat >= 0 && Proximity.AreClose(seat, otherSeat))
            {
                violations++;
            }
        }

        return violations;
    }

    private int ScanCloseSeats(SeatingState seating, int member, int seat)
    {
        var violations = 0;
        var closeSeats = Proximity.CloseTo(seat);
        var workPerSeat = closeSeats.Length > ProximityIndex.LongestCached ? WorkPerUncachedSeat : 1;
        seating.Budget.Spent += closeSeats.Length * workPerSeat;
        foreach (var closeSeat in closeSeats)
        {
            var person = seating.PersonAt[closeSeat];
            var other = person >= 0 ? MemberOf(person, seating) : -1;
            if (other >= 0 && ShareKey(member, other))
            {
                violations++;
            }
        }

        return violations;
    }
}
