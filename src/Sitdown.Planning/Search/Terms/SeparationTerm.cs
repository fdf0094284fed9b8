namespace Sitdown.Search;

/// <summary>No two people with the same key sit close.</summary>
/// <param name="people">The people.</param>
/// <param name="keys">A key for each member, from 0.</param>
/// <param name="vicinity">What is close.</param>
internal sealed class SeparationTerm(int[] people, int[] keys, Vicinity vicinity) : Term(people)
{
    private const int Few = 6;

    // With few members, it is quicker to look at each of them than at the seats around.
    private readonly bool _looksAtMembers = people.Length <= Few || people.Length < vicinity.Breadth;

    public int[] Keys { get; } = keys;

    public Vicinity Vicinity { get; } = vicinity;

    public override int Added(Seating seating, int member, int seat)
    {
        var (key, count) = (Keys[member], 0);
        if (_looksAtMembers)
        {
            seating.Meter.Work += People.Length;
            for (var other = 0; other < People.Length; other++)
            {
                count += Keys[other] == key && seating.SeatOf[People[other]] is >= 0 and var taken && Vicinity.Holds(seat, taken) ? 1 : 0;
            }

            return count;
        }

        var around = Vicinity.Of(seat);
        seating.Meter.Work += around.Length * (around.Length > Vicinity.LongestKept ? 20 : 1);
        foreach (var close in around)
        {
            count +=
                seating.PersonAt[close] is >= 0 and var person && MemberOf(person, seating) is >= 0 and var other && Keys[other] == key
                    ? 1
                    : 0;
        }

        return count;
    }

    public override int Kind(int member) => Keys[member];
}
