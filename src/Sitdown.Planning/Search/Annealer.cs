namespace Sitdown.Search;

/// <summary>Simulated annealing: swaps people, and accepts a worse seating less and less often.</summary>
internal sealed class Annealer
{
    private const int Stages = 64;
    private const int WorkPerStep = 4;
    private const int WorkPerCheckpoint = 1 << 18;
    private const int GroupSwapPercent = 20;
    private const int ReorderPercent = 60;
    private const double ExtraWeightShare = 0.25;

    private readonly SeatingProblem _problem;
    private readonly DeterministicRandom _random;
    private readonly WorkBudget _budget;
    private readonly Seating _seating;
    private readonly ConflictedPeople _conflicted;
    private readonly MoveGenerator _moves;
    private readonly DistanceCostTable? _distanceCosts;
    private readonly int[] _involved;
    private readonly bool _hasNoFloor;
    private AnnealingSchedule _schedule = new() { Temperature = default };
    private double _temperature;
    private double _violationWeight;
    private double _moveWeight;
    private double _energy;

    // All that a swap could gain other than in distance.
    private double _slack;
    private bool _isDone;

    public Annealer(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
    {
        _problem = problem;
        _random = random;
        _budget = budget;
        _seating = new Seating(problem, budget);
        _conflicted = new ConflictedPeople(problem, _seating, random);
        _moves = new MoveGenerator(problem, _seating, random);
        _distanceCosts = DistanceCostTable.For(problem);
        _hasNoFloor = Array.Exists(problem.Costs, cost => !cost.IsNeverNegative);
        Best = new BestSolution(problem);

        int[] involved = [.. problem.Everyone.Where(IsInvolved)];
        _involved = involved.Length > 0 ? involved : [.. problem.Everyone];
    }

    public BestSolution Best { get; }

    public Seating Current => _seating;

    /// <summary>The number of people whom any rule or wish is about.</summary>
    public int InvolvedCount => _involved.Length;

    /// <summary>Goes on from a complete seating.</summary>
    public void Load(int[] seats)
    {
        _seating.Load(seats);
        _distanceCosts?.Reset(seats);
        Best.Offer(_seating);
    }

    public void Run(AnnealingSchedule schedule, long work)
    {
        _schedule = schedule;
        _conflicted.Reset(hardOnly: schedule.IsRepair);
        _isDone = schedule.IsRepair ? _seating.Score.Violations == 0 : Best.IsPerfect;
        _temperature = schedule.Temperature.From;
        _violationWeight = schedule.ViolationWeight.From;
        _moveWeight = schedule.MoveWeight.From;
        for (var stage = 0; stage <= Stages && !_isDone; stage++)
        {
            // The last stage accepts nothing worse.
            if (stage == Stages)
            {
                _temperature = 0;
            }

            RunStage((work / Stages) + 1);
            _temperature *= RatioPerStage(schedule.Temperature);
            _violationWeight *= RatioPerStage(schedule.ViolationWeight);
            _moveWeight *= RatioPerStage(schedule.MoveWeight);
        }
    }

    /// <summary>The 64th root, by square roots: unlike powers, they are exactly the same on every machine.</summary>
    private static double RatioPerStage((double From, double To) range)
    {
        var ratio = range.From > 0 ? range.To / range.From : 1;
        for (var root = 1; root < Stages; root *= 2)
        {
            ratio = Math.Sqrt(ratio);
        }

        return ratio;
    }

    private bool IsInvolved(int person)
    {
        return _problem.HasSeatCosts || _problem.Memberships[person].Length > 0 || _problem.DistanceWishes.ByPerson[person].Length > 0;
    }

    private void RunStage(long work)
    {
        if (_schedule.RaisesWeights)
        {
            _seating.RaiseViolatedWeights();
        }

        SetEnergy(Energy());
        var end = _budget.Spent + work;
        while (_budget.Spent < end && !_isDone)
        {
            StepUntil(Math.Min(end, _budget.Spent + WorkPerCheckpoint));
            _budget.Checkpoint();
        }
    }

    private void StepUntil(long end)
    {
        var positions = _problem.Seats.Positions;
        while (_budget.Spent < end && !_isDone)
        {
            _budget.Spent += WorkPerStep;
            var person = PickPerson();
            var from = _seating.SeatOf[person];
            var to = _moves.ProposeSeat(person);
            var allowance = _temperature * _random.Exponential();
            var isAtOneTable = positions[from].Table == positions[to].Table;
            var isGroupSwap =
                (isAtOneTable ? _moves.HasRuns : _moves.HasGroups) && _random.Chance(isAtOneTable ? ReorderPercent : GroupSwapPercent);
            if (isGroupSwap || MayBeAccepted(person, from, to, allowance))
            {
                TrySwap(from, to, isGroupSwap, allowance);
            }
        }
    }

    private int PickPerson()
    {
        if (_schedule.FocusPercent > 0 && _random.Chance(_schedule.FocusPercent))
        {
            var person = _conflicted.Pick();
            if (person >= 0)
            {
                return person;
            }
        }

        return _random.Pick(_involved);
    }

    /// <summary>False if a swap changes nothing, or its distances alone cost too much.</summary>
    private bool MayBeAccepted(int person, int from, int to, double allowance)
    {
        if (from == to)
        {
            return false;
        }

        if (_distanceCosts is null || _schedule.IsRepair)
        {
            return true;
        }

        return _distanceCosts.ChangeOfSwap(person, from, _seating.PersonAt[to], to) - _slack <= allowance;
    }

    private void TrySwap(int from, int to, bool isGroupSwap, double allowance)
    {
        var before = _seating.Score;
        _seating.BeginTrial();
        if (isGroupSwap)
        {
            _moves.SwapGroups(from, to);
        }
        else
        {
            _seating.Swap(from, to);
        }

        if (_seating.TrialMoves.Count == 0)
        {
            return;
        }

        var energy = Energy();
        var isRejected = _schedule.IsDescent
            ? before.IsBetterThan(_seating.Score, Best.Tolerance)
            : energy - _energy > allowance + Best.Tolerance;
        if (isRejected)
        {
            _seating.UndoTrial();
            return;
        }

        AcceptTrial(energy);
    }

    private void AcceptTrial(double energy)
    {
        SetEnergy(energy);
        foreach (var move in _seating.TrialMoves)
        {
            _conflicted.Add(move.Person);
            if (_distanceCosts is not null)
            {
                _budget.Spent += _distanceCosts.Move(move.Person, move.From, move.To);
            }
        }

        var isNewBest = Best.OfferTrial(_seating);
        var isRepaired = _schedule.IsRepair && _seating.Score.Violations == 0;
        _isDone = isRepaired || (isNewBest && Best.IsPerfect);
    }

    private void SetEnergy(double energy)
    {
        _energy = energy;
        _slack = _hasNoFloor ? double.PositiveInfinity : energy - _seating.Score.DistanceCost + Best.Tolerance;
    }

    private double Energy()
    {
        ref readonly var score = ref _seating.Score;
        var rules = _violationWeight * (score.Violations + (ExtraWeightShare * score.WeightedViolations));
        var moves = _moveWeight * score.Moves;
        var guidance = _schedule.Guidance * (score.WeightedSoftViolations - score.WishCost);
        var wishes = _schedule.IsRepair ? 0 : score.Cost + guidance;
        var rooms = _schedule.UnevennessWeight * (score.Unevenness - _problem.Quotas.LeastUnevenness);
        var seats = _schedule.DisorderWeight * score.Disorder * (1.0 / SeatPreferences.HighestCost);
        return rules + moves + wishes + rooms + seats;
    }
}
