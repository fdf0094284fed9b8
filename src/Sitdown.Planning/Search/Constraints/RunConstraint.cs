namespace Sitdown.Search;

/// <summary>Some people sit side by side at a table, in one unbroken run. Each further run is a violation.</summary>
internal sealed class RunConstraint(int[] people, SeatSet seats) : Constraint(people)
{
    private readonly ProximityIndex _beside = seats.IndexFor(Proximity.Beside);

    // The seats that one call has reached.
    private readonly List<int> _reached = [];

    public override bool IsMonotone => false;

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var joinedRuns = 0;
        _reached.Clear();
        foreach (var next in _beside.CloseTo(seat))
        {
            if (IsNewlyReached(seating, seat, next))
            {
                ReachRun(seating, next);
                joinedRuns++;
            }
        }

        seating.Budget.Spent += 4 + (6 * _reached.Count);
        return joinedRuns > 0 || IsAnyoneSeated(seating) ? 1 - joinedRuns : 0;
    }

    public override bool WouldShareViolation(SeatingState seating, int member, int seat) => true;

    private bool IsAnyoneSeated(SeatingState seating)
    {
        foreach (var person in People)
        {
            if (seating.IsSeated(person))
            {
                return true;
            }
        }

        return false;
    }

    private void ReachRun(SeatingState seating, int start)
    {
        _reached.Add(start);
        for (var index = _reached.Count - 1; index < _reached.Count; index++)
        {
            var seat = _reached[index];
            foreach (var next in _beside.CloseTo(seat))
            {
                if (IsNewlyReached(seating, seat, next))
                {
                    _reached.Add(next);
                }
            }
        }
    }

    private bool IsNewlyReached(SeatingState seating, int seat, int next)
    {
        var person = seating.PersonAt[next];
        var isAtTable = seats.Positions[next].Table == seats.Positions[seat].Table;
        return person >= 0 && isAtTable && MemberOf(person, seating) >= 0 && !_reached.Contains(next);
    }
}
