namespace Sitdown.Search;

/// <summary>
/// Changes that move a household or a group as one, and close up the rest of its table, so that whoever sat side by side still does.
/// </summary>
internal sealed class UnitMoves(SeatingProblem problem, Seating seating, DeterministicRandom random)
{
    // The sizes of the two sides of an exchange are evened out in at most so many steps.
    private const int MostSteps = 8;

    private readonly TableBins _tables = new(problem, areSides: false);
    private readonly bool[] _isLeaving = new bool[problem.Seats.Count];
    private readonly List<int> _first = [];
    private readonly List<int> _second = [];
    private readonly List<int> _order = [];
    private readonly List<(int From, int To)> _shifts = [];

    /// <summary>
    /// As a trial, turns round the people from one seat of a table to another, or moves one household between two others.
    /// </summary>
    public void Reorder(int from, int to)
    {
        var table = _tables.Seats[_tables.BinOfSeat[from]];
        var runs = problem.TableGroups.Runs;
        Collect(_first, from, runs);
        if (random.Chance(50))
        {
            Collect(_second, to, runs);
            var start = Array.FindIndex(table, seat => _isLeaving[seat]);
            var end = Array.FindLastIndex(table, seat => _isLeaving[seat]);
            var turnsOne = random.Chance(30);
            _order.Clear();
            _order.AddRange(turnsOne ? _first : table.AsSpan(start..(end + 1)).ToArray());
            _shifts.AddRange(_order.Select((seat, index) => (seat, _order[^(index + 1)])));
        }
        else if (!_isLeaving[to])
        {
            Lay(table, _first, before: to);
        }

        Finish();
    }

    /// <summary>As a trial, exchanges the unit on one seat for as many people, in whole units, from the table of another.</summary>
    public void Exchange(int from, int to)
    {
        var groups = problem.TableGroups;
        var level = random.Below(8) switch
        {
            < 3 => groups.Runs,
            < 7 => groups.Wished,
            _ => null,
        };
        var (one, other) = (_tables.Seats[_tables.BinOfSeat[from]], _tables.Seats[_tables.BinOfSeat[to]]);
        Collect(_first, from, level);
        Collect(_second, to, random.Chance(50) ? groups.Bound : groups.Wished);
        for (var step = 0; step < MostSteps + _first.Count && _first.Count != _second.Count; step++)
        {
            var (shorter, table) = _first.Count < _second.Count ? (_first, one) : (_second, other);
            Collect(shorter, PickStaying(table), random.Chance(50) ? groups.Bound : groups.Wished);
        }

        if (_first.Count == _second.Count)
        {
            Lay(one, _second, before: -1);
            Lay(other, _first, before: -1);
        }

        Finish();
    }

    /// <summary>A seat that is not leaving, or -1. A free one comes first, as nobody has to move for it.</summary>
    private int PickStaying(int[] table)
    {
        var start = random.Below(table.Length);
        var found = -1;
        seating.Budget.Spent += table.Length;
        for (var step = 0; step < table.Length && (found < 0 || !seating.IsFree(found)); step++)
        {
            var seat = table[(start + step) % table.Length];
            if (!_isLeaving[seat] && (found < 0 || seating.IsFree(seat)))
            {
                found = seat;
            }
        }

        return found;
    }

    /// <summary>Adds the seats of the unit on a seat, as far as they are at its table.</summary>
    /// <param name="seats">The seats that leave.</param>
    /// <param name="seat">The seat, or -1.</param>
    /// <param name="unitOf">For each person, one who stands for their unit; or null for everyone at the table.</param>
    private void Collect(List<int> seats, int seat, int[]? unitOf)
    {
        if (seat < 0)
        {
            return;
        }

        var table = _tables.Seats[_tables.BinOfSeat[seat]];
        var person = seating.PersonAt[seat];
        seating.Budget.Spent += table.Length;
        foreach (var each in table)
        {
            var other = seating.PersonAt[each];
            var isInUnit = person >= 0 && other >= 0 && (unitOf is null || unitOf[other] == unitOf[person]);
            if ((each == seat || isInUnit) && !_isLeaving[each])
            {
                _isLeaving[each] = true;
                seats.Add(each);
            }
        }
    }

    /// <summary>Lays out a table: those who stay in their order, and the arrivals before a seat, or where the first one left.</summary>
    private void Lay(int[] table, List<int> arrivals, int before)
    {
        if (random.Chance(50))
        {
            arrivals.Reverse();
        }

        var gap = before >= 0 ? before : Array.Find(table, seat => _isLeaving[seat]);
        _order.Clear();
        foreach (var seat in table)
        {
            if (seat == gap)
            {
                _order.AddRange(arrivals);
            }

            if (!_isLeaving[seat])
            {
                _order.Add(seat);
            }
        }

        for (var index = 0; index < table.Length; index++)
        {
            _shifts.Add((_order[index], table[index]));
        }
    }

    private void Finish()
    {
        seating.Budget.Spent += 10 + (2 * _shifts.Count);
        seating.Shift(_shifts);
        _first.ForEach(seat => _isLeaving[seat] = false);
        _second.ForEach(seat => _isLeaving[seat] = false);
        _first.Clear();
        _second.Clear();
        _shifts.Clear();
    }
}
