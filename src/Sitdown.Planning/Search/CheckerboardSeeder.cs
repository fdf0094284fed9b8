namespace Sitdown.Search;

/// <summary>
/// Seats the people of a separation in a regular pattern: the largest group on one colour of a checkerboard, the next on the other.
/// </summary>
internal sealed class CheckerboardSeeder
{
    // More groups than this cannot all clash with one seat of any usual room.
    private const int MostKeysTried = 32;

    private readonly SeatingProblem _problem;
    private readonly SeparationConstraint _separation;
    private readonly Seating _seating;
    private readonly DeterministicRandom _random;
    private readonly Stack<int>[] _unseatedByKey;
    private readonly SortedSet<(int NegatedCount, int Key)> _largestFirst = [];

    public CheckerboardSeeder(SeatingProblem problem, SeparationConstraint separation, Seating seating, DeterministicRandom random)
    {
        _problem = problem;
        _separation = separation;
        _seating = seating;
        _random = random;

        var members = random.Shuffled(Enumerable.Range(0, separation.People.Length));
        var unseated = members.Where(member => !seating.IsSeated(separation.People[member]));
        var byKey = unseated.ToLookup(member => separation.Keys[member]);
        _unseatedByKey = [.. Enumerable.Range(0, separation.Keys.Max() + 1).Select(key => new Stack<int>(byKey[key]))];
        _largestFirst.UnionWith(byKey.Select(group => (-group.Count(), group.Key)));
    }

    public void SeatMembers()
    {
        // Where someone is seated already, the colours are settled. The other components come later, and can make up for them.
        var components = SeatComponent.All(_problem, _separation.Proximity).OrderBy(HasNoMember).ToList();
        foreach (var limits in new[] { _problem.Quotas.Targets, _problem.Quotas.Capacities })
        {
            foreach (var component in components)
            {
                var largerKey = KeyOn(component.Larger);
                var smallerKey = KeyOn(component.Smaller);
                Fill(CheapestFirst(component.Larger), largerKey, avoidedKey: smallerKey, limits);

                // A group that has to continue on the other side does so from the far end.
                Fill(CheapestFirst(Enumerable.Reverse(component.Smaller)), smallerKey, avoidedKey: -1, limits);
            }
        }
    }

    /// <summary>
    /// The same where two colours are too few, as with diagonals: each seat has the first colour that none around it has.
    /// </summary>
    public void SeatMembersByColor()
    {
        var colorOf = Indexes.Unset(_problem.Seats.Count);
        var sweep = _random.Chance(50) ? PlanSequence.ByRow : PlanSequence.ByColumn;
        var path = SeatPaths.Along(_problem.Seats, _problem.OpenSeats, sweep);
        foreach (var seat in _random.Chance(50) ? path : Enumerable.Reverse(path))
        {
            _problem.Cancellation.ThrowIfCancellationRequested();
            var taken = _separation.Proximity.CloseTo(seat).Select(other => colorOf[other]).ToHashSet();
            colorOf[seat] = Enumerable.Range(0, taken.Count + 1).First(color => !taken.Contains(color));
        }

        var colors = _problem.OpenSeats.GroupBy(seat => (_problem.Seats.RoomOf[seat], colorOf[seat])).Select(color => color.ToArray());
        int[][] largestFirst = [.. colors.OrderBy(color => _problem.Seats.RoomOf[color[0]]).ThenByDescending(color => color.Length)];
        foreach (var limits in new[] { _problem.Quotas.Targets, _problem.Quotas.Capacities })
        {
            foreach (var color in largestFirst)
            {
                Fill(CheapestFirst(color), KeyOn(color), avoidedKey: -1, limits);
            }
        }
    }

    private IEnumerable<int> CheapestFirst(IEnumerable<int> seats) =>
        _problem.Preferences?.SeatCosts is { } costs ? seats.OrderBy(seat => costs[seat]) : seats;

    private bool HasNoMember(SeatComponent component) => KeyOn(component.Larger) < 0 && KeyOn(component.Smaller) < 0;

    /// <summary>The key of someone who already sits on these seats, or -1.</summary>
    private int KeyOn(int[] seats)
    {
        foreach (var seat in seats)
        {
            var member = Array.BinarySearch(_separation.People, _seating.PersonAt[seat]);
            if (member >= 0)
            {
                return _separation.Keys[member];
            }
        }

        return -1;
    }

    private void Fill(IEnumerable<int> seats, int key, int avoidedKey, int[] limits)
    {
        foreach (var seat in seats)
        {
            _problem.Cancellation.ThrowIfCancellationRequested();
            var room = _problem.Seats.RoomOf[seat];
            if (!_seating.IsFree(seat) || _seating.InRoom[room] >= limits[room])
            {
                continue;
            }

            var chosen = ChooseKey(seat, key, avoidedKey);
            if (chosen >= 0)
            {
                key = chosen;
                SeatNext(key, seat);
            }
        }
    }

    /// <summary>The current key if it fits on a seat, or else that of the largest group that does, or -1.</summary>
    private int ChooseKey(int seat, int currentKey, int avoidedKey)
    {
        if (Fits(currentKey, seat))
        {
            return currentKey;
        }

        var keys = _largestFirst.Take(MostKeysTried).Select(group => group.Key);
        return keys.OrderBy(key => key == avoidedKey).FirstOrDefault(key => Fits(key, seat), -1);
    }

    private bool Fits(int key, int seat)
    {
        return key >= 0 && _unseatedByKey[key].TryPeek(out var member) && _separation.AddedViolations(_seating, member, seat) == 0;
    }

    private void SeatNext(int key, int seat)
    {
        var unseated = _unseatedByKey[key];
        _largestFirst.Remove((-unseated.Count, key));
        _seating.Assign(_separation.People[unseated.Pop()], seat);
        if (unseated.Count > 0)
        {
            _largestFirst.Add((-unseated.Count, key));
        }
    }
}
