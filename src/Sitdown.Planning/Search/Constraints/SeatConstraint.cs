namespace Sitdown.Search;

/// <summary>Each of some people sits on one of some seats.</summary>
/// <param name="people">The people.</param>
/// <param name="seats">The seats, in ascending order.</param>
internal sealed class SeatConstraint(int[] people, int[] seats) : Constraint(people)
{
    public int[] Seats { get; } = seats;

    public bool Allows(int seat) => Seats.AsSpan().BinarySearch(seat) >= 0;

    public override int AddedViolations(SeatingState seating, int member, int seat) => Allows(seat) ? 0 : 1;

    public override int[] CandidateSeats(SeatingState seating, int member) => Seats;
}
