namespace Sitdown.Search;

/// <summary>Seats the people of a separation in a regular pattern: the largest group on one colour of the chessboard, the next on the other.</summary>
internal sealed class Weaver
{
    // More groups than this cannot all clash with one seat of any usual room.
    private const int MostKeysTried = 32;

    private readonly Problem _problem;
    private readonly SeparationTerm _term;
    private readonly Seating _seating;
    private readonly Stack<int>[] _standing;
    private readonly SortedSet<(int Minus, int Key)> _largestFirst = [];

    public Weaver(Problem problem, SeparationTerm term, Seating seating, Dice dice)
    {
        (_problem, _term, _seating) = (problem, term, seating);
        var members = dice.Shuffled(Enumerable.Range(0, term.People.Length))
            .Where(member => seating.SeatOf[term.People[member]] < 0)
            .ToLookup(member => term.Keys[member]);
        _standing = [.. Enumerable.Range(0, term.Keys.Max() + 1).Select(key => new Stack<int>(members[key]))];
        _largestFirst.UnionWith(members.Select(group => (-group.Count(), group.Key)));
    }

    public Seating Weave()
    {
        // Where someone is seated already, the colours are settled. The other patches come later, and can make up for them.
        var patches = Patch.All(_problem, _term.Vicinity).OrderBy(patch => KeyOn(patch.Larger) < 0 && KeyOn(patch.Smaller) < 0).ToList();
        foreach (var limits in new[] { _problem.Shares.Targets, _problem.Shares.Capacities })
        {
            foreach (var patch in patches)
            {
                // A group that has to continue on the other side does so from the far end.
                var (larger, smaller) = (KeyOn(patch.Larger), KeyOn(patch.Smaller));
                Fill(patch.Larger, larger, shunned: smaller, limits);
                Fill(Enumerable.Reverse(patch.Smaller), smaller, shunned: -1, limits);
            }
        }

        return _seating;
    }

    /// <summary>The key of someone who already sits on these seats, or -1.</summary>
    private int KeyOn(int[] seats) =>
        seats
            .Select(seat => Array.BinarySearch(_term.People, _seating.PersonAt[seat]))
            .Where(member => member >= 0)
            .Select(member => _term.Keys[member])
            .FirstOrDefault(-1);

    private void Fill(IEnumerable<int> seats, int key, int shunned, int[] limits)
    {
        foreach (var seat in seats)
        {
            var room = _problem.Map.RoomOf[seat];
            if (_seating.PersonAt[seat] >= 0 || _seating.InRoom[room] >= limits[room])
            {
                continue;
            }

            var chosen = Fits(key, seat)
                ? key
                : _largestFirst
                    .Take(MostKeysTried)
                    .Select(group => group.Key)
                    .OrderBy(other => other == shunned)
                    .FirstOrDefault(other => Fits(other, seat), -1);
            if (chosen >= 0)
            {
                key = chosen;
                _largestFirst.Remove((-_standing[key].Count, key));
                _seating.Sit(_term.People[_standing[key].Pop()], seat);
                if (_standing[key].Count > 0)
                {
                    _largestFirst.Add((-_standing[key].Count, key));
                }
            }
        }
    }

    private bool Fits(int key, int seat) => key >= 0 && _standing[key].TryPeek(out var member) && _term.Added(_seating, member, seat) == 0;
}
