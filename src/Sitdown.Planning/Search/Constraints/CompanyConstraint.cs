namespace Sitdown.Search;

/// <summary>Nobody is the only one at a shared table. Each such person is a violation.</summary>
/// <param name="people">Everyone.</param>
/// <param name="isSharedTable">For each table, whether it counts.</param>
/// <param name="seats">The seats.</param>
internal sealed class CompanyConstraint(int[] people, bool[] isSharedTable, SeatSet seats) : Constraint(people)
{
    public bool[] IsSharedTable => isSharedTable;

    public override bool IsMonotone => false;

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var table = seats.Positions[seat].Table;
        if (!isSharedTable[table])
        {
            return 0;
        }

        var others = 0;
        foreach (var other in seats.Tables[table])
        {
            seating.Budget.Spent++;
            others += seating.IsFree(other) ? 0 : 1;
            if (others > 1)
            {
                return 0;
            }
        }

        return others == 0 ? 1 : -1;
    }
}
