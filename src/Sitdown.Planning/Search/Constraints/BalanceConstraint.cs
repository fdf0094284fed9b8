namespace Sitdown.Search;

/// <summary>
/// Each table has its share of each key, rounded up or down. Each person too many or too few is a violation; or each table, where every
/// violation is paid for.
/// </summary>
internal sealed class BalanceConstraint : Constraint
{
    // Those without a key are counted under this one, which is never judged.
    private const int NoKey = 0;

    private readonly int[] _keys;
    private readonly SeatSet _seats;
    private readonly int[] _totals;
    private readonly int[] _commonestFirst;

    // How many at the table in question have each key. All are 0 between calls.
    private readonly int[] _atTable;

    /// <param name="keys">A key from 0 for everyone, or -1 for those who have none.</param>
    /// <param name="seats">The seats.</param>
    public BalanceConstraint(int[] keys, SeatSet seats)
        : base(Indexes.UpTo(keys.Length))
    {
        _keys = Array.ConvertAll(keys, key => key + 1);
        _seats = seats;
        _totals = new int[_keys.Append(NoKey).Max() + 1];
        foreach (var key in _keys)
        {
            _totals[key]++;
        }

        _commonestFirst = [.. Enumerable.Range(1, _totals.Length - 1).OrderByDescending(key => _totals[key])];
        _atTable = new int[_totals.Length];
    }

    public int KeyCount => _totals.Length - 1;

    public override bool IsMonotone => false;

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var table = _seats.TableOf(seat);
        seating.Budget.Spent += 6 * table.Length;
        var after = Violations(seating, table, member);
        var before = Violations(seating, table, newcomer: -1);
        return Wish is { CostsEach: true } ? Math.Sign(after) - Math.Sign(before) : after - before;
    }

    public override bool WouldShareViolation(SeatingState seating, int member, int seat)
    {
        var table = _seats.TableOf(seat);
        seating.Budget.Spent += 3 * table.Length;
        return Violations(seating, table, member) > 0;
    }

    /// <summary>A person's key from 0, or -1.</summary>
    public int KeyOf(int person) => _keys[person] - 1;

    /// <summary>The fewest and the most people with a key among so many at a table.</summary>
    public (int Fewest, int Most) ShareOf(int key, int seated)
    {
        var share = (long)seated * _totals[key + 1];
        return ((int)(share / _keys.Length), (int)((share + _keys.Length - 1) / _keys.Length));
    }

    public override int SymmetryClass(int member) => _keys[member];

    private int Violations(SeatingState seating, int[] table, int newcomer)
    {
        long seated = Count(newcomer);
        foreach (var seat in table)
        {
            seated += Count(seating.PersonAt[seat]);
        }

        var violations = Shortfall(seated) + TakeExcess(newcomer, seated);
        foreach (var seat in table)
        {
            violations += TakeExcess(seating.PersonAt[seat], seated);
        }

        return (int)violations;
    }

    /// <summary>Counts a person's key, and returns 1; or 0 for nobody.</summary>
    private int Count(int person)
    {
        if (person < 0)
        {
            return 0;
        }

        _atTable[_keys[person]]++;
        return 1;
    }

    /// <summary>How many people are missing for every key to have its share, rounded down.</summary>
    private long Shortfall(long seated)
    {
        long missing = 0;
        foreach (var key in _commonestFirst)
        {
            var fewest = seated * _totals[key] / _keys.Length;
            if (fewest == 0)
            {
                break;
            }

            missing += Math.Max(0, fewest - _atTable[key]);
        }

        return missing;
    }

    /// <summary>How far a person's key is above its share, rounded up. It resets the key's count, so each key is judged once.</summary>
    private long TakeExcess(int person, long seated)
    {
        if (person < 0)
        {
            return 0;
        }

        var key = _keys[person];
        var count = _atTable[key];
        _atTable[key] = 0;
        if (key == NoKey || count <= 1)
        {
            return 0;
        }

        var most = ((seated * _totals[key]) + _keys.Length - 1) / _keys.Length;
        return Math.Max(0, count - most);
    }
}
