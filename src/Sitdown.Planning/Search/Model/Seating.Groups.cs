namespace Sitdown.Search;

// The functions of tables and neighbourhoods. They are judged only when the score is read, and so never in the middle of a change.
internal sealed partial class Seating
{
    private readonly List<GroupTally> _changedTallies = [];
    private readonly List<(GroupTally Tally, int Group, double Value)> _groupUndoLog = [];
    private GroupTally?[] _tallies = [];
    private bool _isInTrial;
    private int _brokenGroups;
    private int _brokenGroupsBeforeTrial;

    /// <summary>Whether a table or a neighbourhood that nobody else can join breaks a hard rule.</summary>
    public bool HasBrokenGroup
    {
        get
        {
            SettleGroups();
            return _brokenGroups > 0;
        }
    }

    private void ClearGroups()
    {
        _changedTallies.Clear();
        _brokenGroups = 0;
        _isInTrial = false;
        if (_problem.HasGroupFunctions)
        {
            _tallies =
            [
                .. _problem.Constraints.Select((each, index) => each is GroupFunction groups ? new GroupTally(groups, index) : null),
            ];
        }
    }

    private GroupTally? TallyOf(int constraint) => _tallies.Length > 0 ? _tallies[constraint] : null;

    private void Touch(GroupTally tally, int member, int seat, int sign)
    {
        tally.Touch(this, member, seat, sign);
        if (!tally.IsListed)
        {
            tally.IsListed = true;
            _changedTallies.Add(tally);
        }
    }

    private void SettleGroups()
    {
        foreach (var tally in _changedTallies)
        {
            tally.IsListed = false;
            var (change, weightedChange) = tally.Settle(this, _isInTrial ? _groupUndoLog : null);
            if (tally.Function.IsCost)
            {
                AddCost(tally.Function, change);
                continue;
            }

            AddViolations(tally.Function, tally.Index, (int)change);
            _score.WeightedViolations += weightedChange;
            _brokenGroups += tally.Function.IsHard ? (int)change : 0;
        }

        _changedTallies.Clear();
    }

    private void UndoGroups()
    {
        for (var i = _groupUndoLog.Count - 1; i >= 0; i--)
        {
            var (tally, group, value) = _groupUndoLog[i];
            tally.Restore(group, value);
        }

        _brokenGroups = _brokenGroupsBeforeTrial;
    }
}
