namespace Sitdown.Search;

/// <summary>Which unit is in which bin, with a count of what is wrong that is kept up to date. A bin may hold too many.</summary>
internal sealed class TableAssignment
{
    private readonly TableUnits _units;
    private readonly TableBins _bins;
    private readonly TableMix _mix;
    private readonly int[] _sizes;

    // Free seats, which are negative where there are too many people.
    private readonly int[] _spareInBin;
    private readonly int[] _spareInRoom;
    private readonly int[] _imbalance;

    // For each unit that has opponents, how many of them are at each table.
    private readonly int[]?[] _opponentsAt;

    /// <param name="problem">The problem.</param>
    /// <param name="units">Its units.</param>
    /// <param name="bins">Its bins.</param>
    /// <param name="roomLimits">How many people each room may take.</param>
    /// <param name="binOf">The bin in which each unit begins.</param>
    public TableAssignment(SeatingProblem problem, TableUnits units, TableBins bins, int[] roomLimits, int[] binOf)
    {
        var tableCount = problem.Seats.Tables.Length;
        _units = units;
        _bins = bins;
        _mix = new TableMix(problem, units);
        _sizes = Array.ConvertAll(units.People, unit => unit.Length);
        _spareInBin = Array.ConvertAll(bins.Seats, seats => seats.Length);
        _spareInRoom = [.. roomLimits];
        _imbalance = [.. Enumerable.Range(0, tableCount).Select(table => _mix.Imbalance(table, -1, -1))];
        _opponentsAt = Array.ConvertAll(units.Opponents, opponents => opponents.Length > 0 ? new int[tableCount] : null);
        BinOf = binOf;
        UnitsIn = Array.ConvertAll(bins.Seats, _ => new List<int>());
        Violations = _imbalance.Sum();
        for (var unit = 0; unit < binOf.Length; unit++)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            Add(unit, binOf[unit], sign: 1);
        }
    }

    public int[] BinOf { get; }

    public List<int>[] UnitsIn { get; }

    /// <summary>People too many, out of balance, alone or without a seat of their domain, and pairs of opponents.</summary>
    public int Violations { get; private set; }

    /// <summary>Whether a unit has a part in something that is wrong.</summary>
    public bool IsInViolation(int unit)
    {
        var bin = BinOf[unit];
        var table = _bins.TableOf[bin];
        var isCrowded = _spareInBin[bin] < 0 || _spareInRoom[_bins.RoomOf[bin]] < 0;
        return isCrowded || _imbalance[table] > 0 || OpponentsAt(unit, table) > 0 || _mix.LacksSeats(unit, table);
    }

    /// <summary>Whether exchanging two units would change nothing that counts.</summary>
    public bool AreAlike(int first, int second) =>
        _opponentsAt[first] is null && _opponentsAt[second] is null && _mix.AreAlike(first, second);

    /// <summary>The change in violations if a unit went to a bin, and one from there (or -1) took its place.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="to">Another bin than its own.</param>
    /// <param name="other">A unit in that bin, or -1.</param>
    /// <param name="clashes">How many pairs of opponents the two units have between them.</param>
    public int ChangeOf(int unit, int to, int other, int clashes)
    {
        var from = BinOf[unit];
        var people = _sizes[unit] - (other < 0 ? 0 : _sizes[other]);
        var change = 0;
        if (people != 0)
        {
            change += ChangeInExcess(_spareInBin, from, to, people);
            change += ChangeInExcess(_spareInRoom, _bins.RoomOf[from], _bins.RoomOf[to], people);
        }

        var left = _bins.TableOf[from];
        var joined = _bins.TableOf[to];
        if (left == joined)
        {
            return change;
        }

        change += OpponentsAt(unit, joined) - OpponentsAt(unit, left);
        if (other >= 0)
        {
            change += OpponentsAt(other, left) - OpponentsAt(other, joined) - (2 * clashes);
        }

        if (_mix.Matters)
        {
            change += _mix.Imbalance(left, unit, other) - _imbalance[left] + _mix.Imbalance(joined, other, unit) - _imbalance[joined];
            change += _mix.ChangeInLack(left, unit, other) + _mix.ChangeInLack(joined, other, unit);
        }

        return change;
    }

    public void Move(int unit, int to)
    {
        Add(unit, BinOf[unit], sign: -1);
        BinOf[unit] = to;
        Add(unit, to, sign: 1);
    }

    private static int ChangeInExcess(int[] spare, int from, int to, int people) =>
        from == to ? 0 : ChangeInExcess(spare[from], -people) + ChangeInExcess(spare[to], people);

    private static int ChangeInExcess(int spare, int people) => Math.Max(0, people - spare) - Math.Max(0, -spare);

    private int OpponentsAt(int unit, int table) => _opponentsAt[unit]?[table] ?? 0;

    private void Add(int unit, int bin, int sign)
    {
        var table = _bins.TableOf[bin];
        var room = _bins.RoomOf[bin];
        var people = sign * _sizes[unit];
        Violations += ChangeInExcess(_spareInBin[bin], people) + ChangeInExcess(_spareInRoom[room], people);
        Violations += sign * OpponentsAt(unit, table);
        Violations += sign > 0 ? _mix.ChangeInLack(table, -1, unit) : _mix.ChangeInLack(table, unit, -1);
        _spareInBin[bin] -= people;
        _spareInRoom[room] -= people;
        _mix.Add(unit, table, sign);
        Violations -= _imbalance[table];
        _imbalance[table] = _mix.Imbalance(table, -1, -1);
        Violations += _imbalance[table];
        foreach (var opponent in _units.Opponents[unit])
        {
            _opponentsAt[opponent]![table] += sign;
        }

        if (sign > 0)
        {
            UnitsIn[bin].Add(unit);
        }
        else
        {
            UnitsIn[bin].Remove(unit);
        }
    }
}
