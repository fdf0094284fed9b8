namespace Sitdown.Search;

/// <summary>Chooses more seats of a room in which some are taken already, each as far from all the others as it can be.</summary>
internal sealed class SeatsBetween
{
    private const int Rounds = 6;

    // A person side by side crowds a seat so many times as much as one who is as near in front.
    private const int BesideFactor = 3;
    private const double CrowdingOfNextSeat = 1000;

    // In seats. Those who are further away make no difference.
    private static readonly Proximity Reach = new(ProximityKind.Within, 3.1);

    private readonly SeatSet _seats;
    private readonly HashSet<int> _pattern;
    private readonly Dictionary<int, long> _crowding;
    private readonly SortedSet<(long Crowding, bool IsOffPattern, int Seat)> _free;

    /// <param name="seats">All seats.</param>
    /// <param name="room">The seats of one room.</param>
    /// <param name="taken">Those of them that are taken.</param>
    /// <param name="pattern">The seats that would be chosen if none were taken, which settle ties.</param>
    public SeatsBetween(SeatSet seats, int[] room, int[] taken, IEnumerable<int> pattern)
    {
        _seats = seats;
        _pattern = [.. pattern];
        _crowding = room.ToDictionary(seat => seat, _ => 0L);
        _free = [.. room.Select(RankOf)];
        Array.ForEach(taken, Take);
    }

    public List<int> Choose(int count)
    {
        var chosen = new List<int>();
        while (chosen.Count < count && _free.Count > 0)
        {
            chosen.Add(TakeBest());
        }

        // An early choice may sit in the middle of a gap that would have held two.
        for (var step = 0; step < Rounds * chosen.Count; step++)
        {
            var index = step % chosen.Count;
            Crowd(chosen[index], sign: -1);
            _free.Add(RankOf(chosen[index]));
            chosen[index] = TakeBest();
        }

        return chosen;
    }

    private (long, bool, int) RankOf(int seat) => (_crowding[seat], !_pattern.Contains(seat), seat);

    private int TakeBest()
    {
        var seat = _free.Min.Seat;
        Take(seat);
        return seat;
    }

    private void Take(int seat)
    {
        _free.Remove(RankOf(seat));
        Crowd(seat, sign: 1);
    }

    private void Crowd(int seat, int sign)
    {
        foreach (var other in _seats.IndexFor(Reach).CloseTo(seat).Where(_crowding.ContainsKey))
        {
            var distance = Math.Max(0.5, _seats.Positions[seat].DistanceTo(_seats.Positions[other]));
            var factor = _seats.AreBeside(seat, other) ? BesideFactor : 1;
            var isFree = _free.Remove(RankOf(other));
            _crowding[other] += sign * factor * (long)(CrowdingOfNextSeat / (distance * distance * distance * distance));
            if (isFree)
            {
                _free.Add(RankOf(other));
            }
        }
    }
}
