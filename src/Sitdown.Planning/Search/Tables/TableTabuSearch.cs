namespace Sitdown.Search;

/// <summary>
/// Tabu search among tables: makes the best move or exchange of a unit that is in violation, and forbids undoing it for a while.
/// </summary>
internal sealed class TableTabuSearch(
    TableAssignment state,
    TableUnits units,
    TableBins bins,
    DeterministicRandom random,
    WorkBudget budget
)
{
    private const int MostUnitsTried = 8;
    private const int MostBinsTried = 40;
    private const int ShortestTenure = 2;
    private const int TenureRange = 8;
    private const int StepsPerKick = 20;
    private const int WorkPerPair = 2;

    private readonly PersonSet _suspects = new(units.People.Length);
    private readonly int[] _clashesWith = new int[units.People.Length];
    private readonly int[] _leftBin = Indexes.Unset(units.People.Length);
    private readonly long[] _tabuUntil = new long[units.People.Length];
    private readonly List<int> _tried = [];
    private readonly List<int> _targets = [];
    private long _step;
    private int _fewest = int.MaxValue;
    private Candidate _best;
    private int _ties;

    /// <summary>Each unit's bin, in the assignment with the fewest violations that was found.</summary>
    public int[] Run(long work)
    {
        var end = budget.Spent + work;
        int[]? best = null;
        while (state.Violations > 0 && budget.Spent < end)
        {
            budget.Checkpoint();
            _fewest = Math.Min(_fewest, state.Violations);
            if (!FindBestStep())
            {
                continue;
            }

            // A copy is needed only when the search leaves its best assignment for a worse one.
            if (_best.Change > 0 && state.Violations == _fewest)
            {
                best = [.. state.BinOf];
                budget.Spent += best.Length / 16;
            }

            TakeBestStep();
        }

        return state.Violations <= _fewest ? state.BinOf : best!;
    }

    private bool FindBestStep()
    {
        _step++;
        _best = new Candidate(Unit: -1, To: -1, Other: -1, Change: int.MaxValue);
        PickUnits();
        PickTargets();
        foreach (var unit in _tried)
        {
            TryUnit(unit);
            if (_best.Change < 0 && _suspects.Count > 4 * MostUnitsTried)
            {
                break;
            }
        }

        return _best.Unit >= 0;
    }

    /// <summary>Draws some of the units that are in violation, or all if they are few.</summary>
    private void PickUnits()
    {
        _tried.Clear();
        budget.Spent += 20;
        if (_suspects.Count == 0)
        {
            budget.Spent += state.BinOf.Length;
            Array.ForEach(Indexes.UpTo(state.BinOf.Length), _suspects.Add);
        }

        while (_suspects.Count > 0 && _tried.Count < MostUnitsTried)
        {
            budget.Spent += 4;
            var unit = _suspects.RemoveAt(random.Below(_suspects.Count));
            if (state.IsInViolation(unit))
            {
                _tried.Add(unit);
            }
        }

        _tried.ForEach(_suspects.Add);
    }

    /// <summary>All bins; or among many, some at random and those that are wrong too, since two wrongs often cancel.</summary>
    private void PickTargets()
    {
        _targets.Clear();
        if (random.Below(StepsPerKick) == 0)
        {
            // Now and then a step must go to one bin, however bad that is, or the search could circle among a few tables for ever.
            _targets.Add(random.Below(bins.Count));
            return;
        }

        if (bins.Count <= MostBinsTried)
        {
            _targets.AddRange(Enumerable.Range(0, bins.Count));
            return;
        }

        _targets.AddRange(_tried.Select(unit => state.BinOf[unit]).Distinct());
        while (_targets.Count < MostBinsTried)
        {
            _targets.Add(random.Below(bins.Count));
        }
    }

    private void TryUnit(int unit)
    {
        var opponents = units.Opponents[unit];
        var from = state.BinOf[unit];
        foreach (var opponent in opponents)
        {
            _clashesWith[opponent]++;
        }

        foreach (var to in _targets)
        {
            if (to == from)
            {
                continue;
            }

            var others = state.UnitsIn[to];
            var isTabu = IsTabu(unit, to);
            budget.Spent += WorkPerPair * (others.Count + 1);
            Consider(new Candidate(unit, to, -1, state.ChangeOf(unit, to, -1, 0)), isTabu);
            foreach (var other in others)
            {
                var change = state.ChangeOf(unit, to, other, _clashesWith[other]);
                if (change <= _best.Change && (change != 0 || !state.AreAlike(unit, other)))
                {
                    Consider(new Candidate(unit, to, other, change), isTabu || IsTabu(other, from));
                }
            }
        }

        foreach (var opponent in opponents)
        {
            _clashesWith[opponent] = 0;
        }
    }

    private bool IsTabu(int unit, int bin) => _leftBin[unit] == bin && _tabuUntil[unit] > _step;

    private void Consider(Candidate candidate, bool isTabu)
    {
        var beatsAllSoFar = state.Violations + candidate.Change < _fewest;
        if (candidate.Change > _best.Change || (isTabu && !beatsAllSoFar))
        {
            return;
        }

        // Each of equally good steps is as likely to be kept.
        _ties = candidate.Change < _best.Change ? 1 : _ties + 1;
        if (random.Below(_ties) == 0)
        {
            _best = candidate;
        }
    }

    private void TakeBestStep()
    {
        var from = state.BinOf[_best.Unit];
        Move(_best.Unit, _best.To);
        if (_best.Other >= 0)
        {
            Move(_best.Other, from);
        }

        state.UnitsIn[from].ForEach(_suspects.Add);
        state.UnitsIn[_best.To].ForEach(_suspects.Add);
    }

    private void Move(int unit, int to)
    {
        budget.Spent += 20 + (2 * units.Opponents[unit].Length);
        _leftBin[unit] = state.BinOf[unit];
        _tabuUntil[unit] = _step + ShortestTenure + random.Below(TenureRange);
        state.Move(unit, to);
    }

    private readonly record struct Candidate(int Unit, int To, int Other, int Change);
}
