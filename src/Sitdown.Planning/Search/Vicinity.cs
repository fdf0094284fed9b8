namespace Sitdown.Search;

/// <summary>Finds the seats that are close to a seat, without comparing it with all the others.</summary>
internal sealed class Vicinity(SeatMap map, Closeness closeness)
{
    /// <summary>Longer lists are made anew each time, so that memory stays linear in the number of seats.</summary>
    public const int LongestKept = 128;

    private readonly int[]?[] _lists = new int[map.Count][];

    // A table for each room stays in the processor's cache, where one for hundreds of rooms would not.
    private Dictionary<int, ILookup<(int X, int Y), int>>? _squares;

    /// <summary>About how many seats are close to one.</summary>
    public int Breadth => map.Count == 0 ? 0 : Math.Max(Of(map.Count / 2).Length, Of(map.Count / 3).Length);

    public bool Holds(int first, int second) => closeness.Holds(map.Spots[first], map.Spots[second]);

    /// <summary>The other seats that are close to this one, in reading order.</summary>
    public int[] Of(int seat) => _lists[seat] ?? Find(seat);

    private Dictionary<int, ILookup<(int X, int Y), int>> SquaresByRoom() =>
        Enumerable
            .Range(0, map.Count)
            .GroupBy(seat => map.RoomOf[seat])
            .ToDictionary(room => room.Key, room => room.ToLookup(seat => closeness.Square(map.Spots[seat])));

    private int[] Find(int seat)
    {
        var found = new List<int>();
        var spot = map.Spots[seat];
        foreach (var other in map.TableOf(seat))
        {
            if (other != seat && Holds(seat, other))
            {
                found.Add(other);
            }
        }

        var (x, y) = closeness.Square(spot);
        for (var square = 0; square < 9 && closeness.Kind != ClosenessKind.SameTable; square++)
        {
            _squares ??= SquaresByRoom();
            foreach (var other in _squares[spot.Room][(x - 1 + (square % 3), y - 1 + (square / 3))])
            {
                if (map.Spots[other].Table != spot.Table && Holds(seat, other))
                {
                    found.Add(other);
                }
            }
        }

        found.Sort();
        return found.Count <= LongestKept ? _lists[seat] = [.. found] : [.. found];
    }
}
