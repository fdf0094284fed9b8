namespace Sitdown.Search;

/// <summary>Some people share a table. Each pair at different tables is a breach.</summary>
internal sealed class TableTerm(int[] people, SeatMap map) : Term(people)
{
    public override int Added(Seating seating, int member, int seat)
    {
        var (table, count) = (map.Spots[seat].Table, 0);
        seating.Meter.Work += People.Length / 2;
        foreach (var person in People)
        {
            count += seating.SeatOf[person] is >= 0 and var taken && map.Spots[taken].Table != table ? 1 : 0;
        }

        return count;
    }

    public override int[]? Wanted(Seating seating, int member)
    {
        for (var step = 1; step < People.Length; step++)
        {
            if (seating.SeatOf[People[(member + step) % People.Length]] is >= 0 and var taken)
            {
                return map.TableOf(taken);
            }
        }

        return null;
    }
}
