namespace Sitdown.Search;

/// <summary>Certain pairs of people sit close, or do not.</summary>
/// <param name="people">Everyone who is in a pair.</param>
/// <param name="partners">For each member, the people whom they are paired with.</param>
/// <param name="vicinity">What is close.</param>
/// <param name="isWanted">Whether pairs should be close.</param>
internal sealed class PairTerm(int[] people, int[][] partners, Vicinity vicinity, bool isWanted) : Term(people)
{
    public override int Added(Seating seating, int member, int seat)
    {
        var count = 0;
        seating.Meter.Work += partners[member].Length;
        foreach (var partner in partners[member])
        {
            count += seating.SeatOf[partner] is >= 0 and var taken && vicinity.Holds(seat, taken) != isWanted ? 1 : 0;
        }

        return count;
    }

    public override int[]? Wanted(Seating seating, int member) =>
        isWanted && seating.SeatOf[partners[member][0]] is >= 0 and var taken ? vicinity.Of(taken) : null;

    public override int Kind(int member) => member;
}
