namespace Sitdown.Search;

/// <summary>What a rule that keeps neighbours apart asks of a whole table: of ten at a round one, at most five may be men.</summary>
internal sealed class ApartAtTables
{
    private readonly int[] _keyOf;

    public ApartAtTables(SeatingProblem problem, int mostKeys)
    {
        var separations = problem.Constraints.OfType<SeparationConstraint>().Where(each => each.IsHard && each.Keys.Length > 0);
        var separation = separations
            .Where(each => each.Proximity.Kind is ProximityKind.NextSeats or ProximityKind.Around && each.Keys.Max() < mostKeys)
            .MaxBy(each => each.People.Length);
        _keyOf = Indexes.Unset(problem.PersonCount);
        if (separation is null)
        {
            return;
        }

        foreach (var (person, key) in separation.People.Zip(separation.Keys))
        {
            _keyOf[person] = key;
        }

        KeyCount = separation.Keys.Max() + 1;
        MostByTable = Array.ConvertAll(problem.Seats.Tables, table =>
            MostApart(Array.FindAll(table, seat => problem.IsOpen[seat]), separation)
        );
    }

    public int KeyCount { get; }

    /// <summary>For each table, a number of people with one key that it cannot exceed.</summary>
    public int[] MostByTable { get; } = [];

    /// <summary>How many of some people have each key.</summary>
    public IEnumerable<int> CountsOf(int[] people) =>
        Enumerable.Range(0, KeyCount).Select(key => people.Count(person => _keyOf[person] == key));

    /// <summary>Each pair of close seats holds one, and a ring with an odd seat over holds no more for that.</summary>
    private static int MostApart(int[] table, SeparationConstraint separation)
    {
        var atTable = table.ToHashSet();
        var unpaired = table.ToHashSet();
        var pairs = 0;
        foreach (var seat in table.Where(unpaired.Remove))
        {
            pairs += unpaired.Remove(separation.Proximity.CloseTo(seat).FirstOrDefault(unpaired.Contains, -1)) ? 1 : 0;
        }

        var isRing = Array.TrueForAll(table, seat => separation.Proximity.CloseTo(seat).Count(atTable.Contains) == 2);
        return isRing ? table.Length / 2 : table.Length - pairs;
    }
}
