namespace Sitdown.Search;

/// <summary>The wishes that cost a weight times the distance between two people.</summary>
internal sealed class Attraction
{
    private readonly SeatMap _map;

    public Attraction(SeatMap map, int people, IReadOnlyCollection<(int First, int Second, double Weight)> pairs)
    {
        var links = pairs
            .Concat(pairs.Select(pair => (First: pair.Second, Second: pair.First, pair.Weight)))
            .Where(pair => pair.Weight > 0)
            .ToLookup(pair => pair.First, pair => (pair.Second, pair.Weight));
        _map = map;
        Links = [.. Enumerable.Range(0, people).Select(person => links[person].ToArray())];
        Count = Links.Sum(own => own.Length) / 2;

        // On a plain grid, no two seats are less than 1 apart.
        Least =
            Count > 0 && Array.TrueForAll(map.Spots, spot => spot.X % 1 == 0.5 && spot.Y % 1 == 0.5 && spot.Ring == 0)
                ? pairs.Sum(pair => pair.Weight)
                : 0;
    }

    /// <summary>For each person, whom they are drawn to.</summary>
    public (int Partner, double Weight)[][] Links { get; }

    public int Count { get; }

    /// <summary>A cost that no seating goes below.</summary>
    public double Least { get; }

    /// <summary>What a person on a seat costs, with those of their partners who are seated.</summary>
    public double Pull(int person, int seat, int[] seatOf)
    {
        var cost = 0.0;
        foreach (var (partner, weight) in Links[person])
        {
            if (seatOf[partner] is >= 0 and var taken)
            {
                cost += weight * _map.Distance(seat, taken);
            }
        }

        return cost;
    }
}
