namespace Sitdown.Search;

/// <summary>Some people share a table. Each pair at different tables is a violation.</summary>
internal sealed class TableConstraint(int[] people, SeatSet seats) : Constraint(people)
{
    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var table = seats.Positions[seat].Table;
        var violations = 0;
        seating.Budget.Spent += People.Length / 2;
        foreach (var person in People)
        {
            var taken = seating.SeatOf[person];
            if (taken >= 0 && seats.Positions[taken].Table != table)
            {
                violations++;
            }
        }

        return violations;
    }

    public override IEnumerable<int> Opponents(SeatingState seating, int member, int seat)
    {
        var table = seats.Positions[seat].Table;
        return People.Where(person => seating.IsSeated(person) && seats.Positions[seating.SeatOf[person]].Table != table);
    }

    public override int[]? CandidateSeats(SeatingState seating, int member)
    {
        for (var step = 1; step < People.Length; step++)
        {
            var other = People[(member + step) % People.Length];
            if (seating.IsSeated(other))
            {
                return seats.TableOf(seating.SeatOf[other]);
            }
        }

        return null;
    }
}
