namespace Sitdown.Search;

/// <summary>Certain pairs of people sit close, or do not.</summary>
/// <param name="people">Everyone who is in a pair.</param>
/// <param name="partners">For each member, the people whom they are paired with.</param>
/// <param name="proximity">What is close.</param>
/// <param name="mustBeClose">Whether pairs should be close.</param>
internal sealed class PairConstraint(int[] people, int[][] partners, ProximityIndex proximity, bool mustBeClose) : Constraint(people)
{
    public ProximityIndex Proximity => proximity;

    public bool MustBeClose => mustBeClose;

    public int[] PartnersOf(int member) => partners[member];

    public override IEnumerable<int> Opponents(SeatingState seating, int member, int seat) =>
        partners[member].Where(partner => seating.IsSeated(partner) && proximity.AreClose(seat, seating.SeatOf[partner]) != mustBeClose);

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var violations = 0;
        seating.Budget.Spent += partners[member].Length;
        foreach (var partner in partners[member])
        {
            var partnerSeat = seating.SeatOf[partner];
            if (partnerSeat >= 0 && proximity.AreClose(seat, partnerSeat) != mustBeClose)
            {
                violations++;
            }
        }

        return violations;
    }

    public override int[]? CandidateSeats(SeatingState seating, int member)
    {
        if (!mustBeClose)
        {
            return null;
        }

        var partnerSeat = seating.SeatOf[partners[member][0]];
        return partnerSeat >= 0 ? proximity.CloseTo(partnerSeat) : null;
    }

    public override int SymmetryClass(int member) => member;
}
