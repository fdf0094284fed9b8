namespace Sitdown.Search;

/// <summary>Each table has its share of each key, rounded up or down. Each person too many or too few is a breach.</summary>
internal sealed class BalanceTerm : Term
{
    private readonly int[] _keys;
    private readonly SeatMap _map;
    private readonly int[] _totals;
    private readonly int[] _commonestFirst;
    private readonly int[] _atTable;

    /// <param name="keys">A key from 0 for everyone, or -1 for those who have none.</param>
    /// <param name="map">The seats.</param>
    public BalanceTerm(int[] keys, SeatMap map)
        : base([.. Enumerable.Range(0, keys.Length)])
    {
        // Those without a key are counted under 0, which is never judged.
        (_keys, _map) = (Array.ConvertAll(keys, key => key + 1), map);
        _totals = new int[_keys.Append(0).Max() + 1];
        Array.ForEach(_keys, key => _totals[key]++);
        _commonestFirst = [.. Enumerable.Range(1, _totals.Length - 1).OrderByDescending(key => _totals[key])];
        _atTable = new int[_totals.Length];
    }

    public override bool IsMonotone => false;

    public override int Added(Seating seating, int member, int seat)
    {
        var table = _map.TableOf(seat);
        seating.Meter.Work += 6 * table.Length;
        return Breaches(seating, table, member) - Breaches(seating, table, -1);
    }

    public override int Kind(int member) => _keys[member];

    private int Breaches(Seating seating, int[] table, int newcomer)
    {
        long seated = 0;
        for (var place = -1; place < table.Length; place++)
        {
            if ((place < 0 ? newcomer : seating.PersonAt[table[place]]) is >= 0 and var person)
            {
                _atTable[_keys[person]]++;
                seated++;
            }
        }

        long breaches = 0;
        for (
            var rank = 0;
            rank < _commonestFirst.Length && seated * _totals[_commonestFirst[rank]] / _keys.Length is > 0 and var least;
            rank++
        )
        {
            breaches += Math.Max(0, least - _atTable[_commonestFirst[rank]]);
        }

        for (var place = -1; place < table.Length; place++)
        {
            if ((place < 0 ? newcomer : seating.PersonAt[table[place]]) is >= 0 and var person && _keys[person] is var key)
            {
                breaches +=
                    key > 0 && _atTable[key] > 1
                        ? Math.Max(0, _atTable[key] - (((seated * _totals[key]) + _keys.Length - 1) / _keys.Length))
                        : 0;
                _atTable[key] = 0;
            }
        }

        return (int)breaches;
    }
}
