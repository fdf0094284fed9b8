namespace Sitdown.Search;

/// <summary>Counts the kinds of people at each table, and says how far a table is from what balance, company and domains ask.</summary>
internal sealed class TableMix
{
    // Keys beyond this many are rare, and are left to the search among seats.
    private const int MostKeys = 24;

    private readonly TableUnits _units;
    private readonly int[] _openSeats;
    private readonly bool _isFull;
    private readonly bool[]? _isShared;
    private readonly int _keyCount;

    // By the number of people at a table, and by key.
    private readonly (int Fewest, int Most)[][] _shares;

    // By table, how many of one key it can seat so that they are apart.
    private readonly int[] _mostApart;

    // By unit or table, and by key. The keys of all balances follow each other, and then come those that are kept apart.
    private readonly int[][] _keysOfUnit;
    private readonly int[][] _keysAtTable;
    private readonly int[] _noKeys;
    private readonly int[] _seated;

    // For each unit, the restricted domains of its people; and for each of those, its seats at each table less its people there.
    private readonly (int[] Spare, int People)[][] _needs;

    public TableMix(SeatingProblem problem, TableUnits units)
    {
        var hard = Array.FindAll(problem.Constraints, constraint => constraint.IsHard);
        var balances = hard.OfType<BalanceConstraint>().Where(balance => balance.KeyCount <= MostKeys);
        var keys = balances.SelectMany(balance => Enumerable.Range(0, balance.KeyCount).Select(key => (balance, key))).ToArray();
        var apart = new ApartAtTables(problem, MostKeys);
        _units = units;
        _keyCount = keys.Length + apart.KeyCount;
        _mostApart = apart.MostByTable;
        _openSeats = Array.ConvertAll(problem.Seats.Tables, table => table.Count(seat => problem.IsOpen[seat]));
        _isFull = problem.OpenSeats.Length == problem.PersonCount;
        _isShared = hard.OfType<CompanyConstraint>().FirstOrDefault()?.IsSharedTable;
        var sizes = Indexes.UpTo(_openSeats.Max() + 1);
        _shares = Array.ConvertAll(sizes, size => Array.ConvertAll(keys, each => each.balance.ShareOf(each.key, size)));
        IEnumerable<int> Counts(int[] unit) => keys.Select(each => unit.Count(person => each.balance.KeyOf(person) == each.key));
        _keysOfUnit = Array.ConvertAll(units.People, unit => Counts(unit).Concat(apart.CountsOf(unit)).ToArray());
        _keysAtTable = Array.ConvertAll(_openSeats, _ => new int[_keyCount]);
        _noKeys = new int[_keyCount];
        _seated = new int[_openSeats.Length];
        _needs = NeedsOf(problem, units);
        Matters = _keyCount > 0 || _isShared is not null || Array.Exists(_needs, needs => needs.Length > 0);
    }

    /// <summary>Whether a table can be wrong for any reason but its size and opponents.</summary>
    public bool Matters { get; }

    /// <summary>Whether two units bring the same to any table.</summary>
    public bool AreAlike(int first, int second)
    {
        var hasNeeds = _needs[first].Length > 0 || _needs[second].Length > 0;
        return !hasNeeds && SizeOf(first) == SizeOf(second) && _keysOfUnit[first].AsSpan().SequenceEqual(_keysOfUnit[second]);
    }

    /// <summary>Adds a unit to a table, or with a sign of -1 takes it away.</summary>
    public void Add(int unit, int table, int sign)
    {
        _seated[table] += sign * SizeOf(unit);
        for (var key = 0; key < _keyCount; key++)
        {
            _keysAtTable[table][key] += sign * _keysOfUnit[unit][key];
        }

        foreach (var (spare, people) in _needs[unit])
        {
            spare[table] -= sign * people;
        }
    }

    /// <summary>How many people would be out of balance or alone at a table if one unit left and another came. Either may be -1.</summary>
    public int Imbalance(int table, int leaving, int coming)
    {
        var seated = _seated[table] - SizeOf(leaving) + SizeOf(coming);
        var imbalance = seated == 1 && _isShared is not null && _isShared[table] ? 1 : 0;

        // Where every seat is needed, a table that is short of people should still head for the mix of a full one.
        var shares = _shares[_isFull ? _openSeats[table] : Math.Min(seated, _openSeats[table])];
        var present = _keysAtTable[table];
        var lost = leaving < 0 ? _noKeys : _keysOfUnit[leaving];
        var gained = coming < 0 ? _noKeys : _keysOfUnit[coming];
        for (var key = 0; key < shares.Length; key++)
        {
            var count = present[key] - lost[key] + gained[key];
            imbalance += Math.Max(0, count - shares[key].Most) + Math.Max(0, shares[key].Fewest - count);
        }

        for (var key = shares.Length; key < _keyCount; key++)
        {
            imbalance += Math.Max(0, present[key] - lost[key] + gained[key] - _mostApart[table]);
        }

        return imbalance;
    }

    /// <summary>Whether a unit is at a table that has too few seats of a domain of its people.</summary>
    public bool LacksSeats(int unit, int table) => Array.Exists(_needs[unit], need => need.Spare[table] < 0);

    /// <summary>How many more people would lack a seat of their domain at a table if one unit left and another came.</summary>
    public int ChangeInLack(int table, int leaving, int coming)
    {
        var freed = leaving < 0 ? [] : _needs[leaving];
        var needed = coming < 0 ? [] : _needs[coming];
        var change = 0;
        foreach (var (spare, people) in freed)
        {
            change += Math.Max(0, -spare[table] - people) - Math.Max(0, -spare[table]);
        }

        foreach (var (spare, people) in needed)
        {
            var left = spare[table] + PeopleNeeding(freed, spare);
            change += Math.Max(0, people - left) - Math.Max(0, -left);
        }

        return change;
    }

    private static int PeopleNeeding((int[] Spare, int People)[] needs, int[] spare)
    {
        foreach (var need in needs)
        {
            if (need.Spare == spare)
            {
                return need.People;
            }
        }

        return 0;
    }

    private static (int[] Spare, int People)[][] NeedsOf(SeatingProblem problem, TableUnits units)
    {
        var spareByDomain = new Dictionary<int[], int[]>();
        foreach (var domain in problem.Domains.Distinct().Where(domain => domain != problem.OpenSeats))
        {
            var spare = new int[problem.Seats.Tables.Length];
            Array.ForEach(domain, seat => spare[problem.Seats.Positions[seat].Table]++);
            spareByDomain.Add(domain, spare);
        }

        (int[], int)[] Needs(int[] unit)
        {
            var byDomain = unit.Where(problem.IsRestricted).GroupBy(person => problem.Domains[person]);
            return [.. byDomain.Select(alike => (spareByDomain[alike.Key], alike.Count()))];
        }

        return Array.ConvertAll(units.People, Needs);
    }

    private int SizeOf(int unit) => unit < 0 ? 0 : _units.People[unit].Length;
}
