namespace Sitdown.Search;

/// <summary>Each of some people sits on one of some seats.</summary>
/// <param name="people">The people.</param>
/// <param name="seats">The seats, in ascending order.</param>
internal sealed class SeatTerm(int[] people, int[] seats) : Term(people)
{
    public int[] Seats { get; } = seats;

    public bool Allows(int seat) => Seats.AsSpan().BinarySearch(seat) >= 0;

    public override int Added(Seating seating, int member, int seat) => Allows(seat) ? 0 : 1;

    public override int[] Wanted(Seating seating, int member) => Seats;
}
