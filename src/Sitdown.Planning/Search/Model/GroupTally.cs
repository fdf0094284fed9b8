namespace Sitdown.Search;

/// <summary>The value of each group of a <see cref="GroupFunction"/> in one seating. Changes are gathered, and judged together.</summary>
/// <param name="function">The function.</param>
/// <param name="index">Its index among the problem's constraints.</param>
internal sealed class GroupTally(GroupFunction function, int index)
{
    private readonly double[] _values = new double[function.GroupCount];
    private readonly int[] _extraWeights = new int[function.GroupCount];
    private readonly PersonSet _changed = new(function.GroupCount);
    private readonly List<int> _around = [];
    private int _seated;
    private bool _wereAllSeated;

    public GroupFunction Function => function;

    public int Index => index;

    /// <summary>Whether it is on the seating's list of those with changes.</summary>
    public bool IsListed { get; set; }

    /// <summary>Notes that a member takes a seat, or with a sign of -1 leaves it.</summary>
    public void Touch(SeatingState seating, int member, int seat, int sign)
    {
        _seated += sign;
        foreach (var group in GroupsAround(seating, member, seat))
        {
            _changed.Add(group);
        }
    }

    /// <summary>Judges the groups that have changed, and gives the change in their sum, and in that sum under the extra weights.</summary>
    public (double Change, long WeightedChange) Settle(SeatingState seating, List<(GroupTally Tally, int Group, double Value)>? undoLog)
    {
        var areAllSeated = _seated == function.People.Length;
        if (areAllSeated != _wereAllSeated)
        {
            seating.Budget.Spent += _values.Length;
            Array.ForEach(Indexes.UpTo(_values.Length), _changed.Add);
            _wereAllSeated = areAllSeated;
        }

        var (change, weighted) = (0.0, 0L);
        while (_changed.Count > 0)
        {
            var group = _changed.RemoveAt(_changed.Count - 1);
            var value = function.ValueOf(seating, group, areAllSeated);
            if (value != _values[group])
            {
                undoLog?.Add((this, group, _values[group]));
                change += value - _values[group];
                weighted += (long)(_extraWeights[group] * (value - _values[group]));
                _values[group] = value;
            }
        }

        return (change, weighted);
    }

    public void Restore(int group, double value) => _values[group] = value;

    /// <summary>Whether a member on a seat is in a group that violates the rule.</summary>
    public bool IsViolatedAround(SeatingState seating, int member, int seat)
    {
        foreach (var group in GroupsAround(seating, member, seat))
        {
            if (_values[group] > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes each group that violates the rule weigh more, and gives their number.</summary>
    public int RaiseViolatedWeights()
    {
        var violated = 0;
        for (var group = 0; group < _values.Length; group++)
        {
            _extraWeights[group] += (int)_values[group];
            violated += (int)_values[group];
        }

        return violated;
    }

    private List<int> GroupsAround(SeatingState seating, int member, int seat)
    {
        _around.Clear();
        function.AddGroupsAround(seating, member, seat, _around);
        seating.Budget.Spent += _around.Count;
        return _around;
    }
}
