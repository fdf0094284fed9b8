namespace Sitdown.Search;

/// <summary>Who sits where so far, with a score that is kept up to date.</summary>
internal sealed partial class Seating : SeatingState
{
    private readonly SeatingProblem _problem;
    private readonly int[] _violations;

    // The violations of all the constraints of a wish, under the index of the first.
    private readonly int[] _wishViolations;
    private readonly int[] _extraWeights;
    private readonly List<(int Constraint, int Change)> _undoLog = [];
    private Score _score;
    private Score _scoreBeforeTrial;

    public Seating(SeatingProblem problem, WorkBudget budget)
        : base(problem.PersonCount, problem.Seats, budget)
    {
        _problem = problem;
        _violations = new int[problem.Constraints.Length];
        _wishViolations = new int[problem.Constraints.Length];
        _extraWeights = new int[problem.Constraints.Length];
        Clear();
    }

    public ref readonly Score Score
    {
        get
        {
            if (_changedTallies.Count > 0)
            {
                SettleGroups();
            }

            return ref _score;
        }
    }

    /// <summary>The moves since <see cref="BeginTrial"/>.</summary>
    public List<(int Person, int From, int To)> TrialMoves { get; } = [];

    public bool IsRoomFull(int room) => InRoom[room] >= _problem.Quotas.Capacities[room];

    public bool IsViolated(int constraint)
    {
        SettleGroups();
        return _violations[constraint] > 0;
    }

    /// <summary>Whether a person who is not seated could take a free seat, and break no hard constraint that would stay broken.</summary>
    public bool Fits(int person, int seat)
    {
        if (!IsFree(seat) || !_problem.IsOpen[seat] || IsRoomFull(_problem.Seats.RoomOf[seat]))
        {
            return false;
        }

        foreach (var (constraint, _, member) in _problem.Memberships[person])
        {
            if (constraint.IsHard && constraint.IsMonotone && constraint.AddedViolations(this, member, seat) != 0)
            {
                return false;
            }
        }

        return true;
    }

    public bool IsRoomAboveTarget(int room) => InRoom[room] > _problem.Quotas.Targets[room];

    /// <summary>Starts afresh with these seats, of which -1 leaves a person unseated.</summary>
    public void Load(int[] seats)
    {
        Clear();
        for (var person = 0; person < seats.Length; person++)
        {
            _problem.Cancellation.ThrowIfCancellationRequested();
            if (seats[person] >= 0)
            {
                Assign(person, seats[person]);
            }
        }
    }

    public void Assign(int person, int seat)
    {
        _isInTrial = false;
        UpdateScore(person, seat, sign: 1);
        Occupy(person, seat);
    }

    public void Unassign(int person)
    {
        _isInTrial = false;
        var seat = Vacate(person);
        UpdateScore(person, seat, sign: -1);
    }

    public void BeginTrial()
    {
        _scoreBeforeTrial = Score;
        _brokenGroupsBeforeTrial = _brokenGroups;
        _isInTrial = true;
        _groupUndoLog.Clear();
        _undoLog.Clear();
        TrialMoves.Clear();
    }

    /// <summary>As part of a trial, exchanges whoever is on two seats. No seat may be in two swaps of one trial.</summary>
    public void Swap(int first, int second)
    {
        var start = TrialMoves.Count;
        BeginMove(first, second);
        BeginMove(second, first);
        EndMoves(start);
    }

    /// <summary>As a trial, moves whoever is on each of some seats to another of them.</summary>
    public void Shift(List<(int From, int To)> shifts)
    {
        var start = TrialMoves.Count;
        foreach (var (from, to) in shifts)
        {
            if (from != to)
            {
                BeginMove(from, to);
            }
        }

        EndMoves(start);
    }

    public void UndoTrial()
    {
        if (_tallies.Length > 0)
        {
            SettleGroups();
            UndoGroups();
        }

        foreach (var move in TrialMoves)
        {
            Vacate(move.Person);
        }

        foreach (var move in TrialMoves)
        {
            Occupy(move.Person, move.From);
        }

        for (var i = _undoLog.Count - 1; i >= 0; i--)
        {
            var (index, change) = _undoLog[i];
            _violations[index] -= change;
            _wishViolations[_problem.WishOf[index]] -= change;
        }

        _score = _scoreBeforeTrial;
    }

    /// <summary>Makes each hard constraint that is violated now weigh more, which gets the search out of a local minimum.</summary>
    public void RaiseViolatedWeights()
    {
        SettleGroups();
        Budget.Spent += _violations.Length;
        for (var index = 0; index < _violations.Length; index++)
        {
            if (_violations[index] == 0 || !_problem.Constraints[index].IsHard)
            {
                continue;
            }

            if (TallyOf(index) is { } tally)
            {
                _score.WeightedViolations += tally.RaiseViolatedWeights();
            }
            else
            {
                _extraWeights[index]++;
                _score.WeightedViolations += _violations[index];
            }
        }
    }

    /// <summary>Whether a seated person has a part in violating a hard constraint, or if asked, a wish.</summary>
    public bool IsInViolation(int person, bool includeWishes)
    {
        SettleGroups();
        Budget.Spent += 2 + _problem.Memberships[person].Length;
        var seat = Vacate(person);
        var isInViolation = WouldViolate(person, seat, includeWishes);
        Occupy(person, seat);
        return isInViolation;
    }

    private bool WouldViolate(int person, int seat, bool includeWishes)
    {
        if (IsRoomFull(_problem.Seats.RoomOf[seat]))
        {
            return true;
        }

        foreach (var (constraint, index, member) in _problem.Memberships[person])
        {
            var isRelevant = _violations[index] > 0 && (includeWishes || constraint.IsHard);
            if (isRelevant && (TallyOf(index)?.IsViolatedAround(this, member, seat) ?? constraint.WouldShareViolation(this, member, seat)))
            {
                return true;
            }
        }

        return false;
    }

    private void Clear()
    {
        Array.Fill(SeatOf, -1);
        Array.Fill(PersonAt, -1);
        Array.Clear(InRoom);
        Array.Clear(_violations);
        Array.Clear(_wishViolations);
        Array.Clear(_extraWeights);
        ClearGroups();
        _score = default;
    }

    private void BeginMove(int from, int to)
    {
        var person = PersonAt[from];
        if (person < 0)
        {
            return;
        }

        TrialMoves.Add((person, from, to));
        Vacate(person);
        UpdateScore(person, from, sign: -1);
    }

    private void EndMoves(int start)
    {
        for (var i = start; i < TrialMoves.Count; i++)
        {
            var move = TrialMoves[i];
            UpdateScore(move.Person, move.To, sign: 1);
            Occupy(move.Person, move.To);
        }
    }

    private void Occupy(int person, int seat)
    {
        SeatOf[person] = seat;
        PersonAt[seat] = person;
        InRoom[_problem.Seats.RoomOf[seat]]++;
    }

    private int Vacate(int person)
    {
        var seat = SeatOf[person];
        SeatOf[person] = -1;
        PersonAt[seat] = -1;
        InRoom[_problem.Seats.RoomOf[seat]]--;
        return seat;
    }

    /// <summary>Adds or removes what a person who is not seated would add on a seat.</summary>
    private void UpdateScore(int person, int seat, int sign)
    {
        var room = _problem.Seats.RoomOf[seat];
        var memberships = _problem.Memberships[person];
        Budget.Spent += 4 + (2 * memberships.Length) + _problem.DistanceWishes.ByPerson[person].Length;
        if (IsRoomFull(room))
        {
            _score.Violations += sign;
        }

        if (_problem.PreviousSeats is { } previous && previous[person] >= 0 && previous[person] != seat)
        {
            _score.Moves += sign;
        }

        _score.Unevenness += sign * _problem.Quotas.Unevenness(room, InRoom[room]);
        _score.DistanceCost += sign * _problem.DistanceWishes.CostOf(person, seat, SeatOf);
        _score.Disorder += sign * (_problem.Preferences?.DisorderOf(person, seat) ?? 0);
        var hasCosts = _problem.Costs.Length > 0;
        foreach (var (constraint, index, member) in memberships)
        {
            if (TallyOf(index) is { } tally)
            {
                Touch(tally, member, seat, sign);
            }
            else if (hasCosts && constraint is FunctionConstraint { IsCost: true } cost)
            {
                AddCost(cost, sign * cost.Added(this, member, seat));
            }
            else if (constraint.AddedViolations(this, member, seat) is not 0 and var added)
            {
                AddViolations(constraint, index, sign * added);
            }
        }
    }

    /// <summary>A cost that yields would otherwise leave gaps among the chosen seats for a trifling gain.</summary>
    private void AddCost(FunctionConstraint cost, double value)
    {
        if (_problem.IsYielding(cost))
        {
            _score.Disorder += (long)(value * _problem.Preferences!.SmallestStep / 2.5);
        }
        else
        {
            _score.FunctionCost += cost.Weight!.Value * value;
        }
    }

    private void AddViolations(Constraint constraint, int index, int change)
    {
        if (change == 0)
        {
            return;
        }

        if (_isInTrial)
        {
            _undoLog.Add((index, change));
        }

        ref var ofWish = ref _wishViolations[_problem.WishOf[index]];
        var before = ofWish;
        ofWish += change;
        _violations[index] += change;
        if (constraint.Wish is not { Weight: var weight } wish)
        {
            _score.Violations += change;
            _score.WeightedViolations += (long)_extraWeights[index] * change;
            return;
        }

        if (wish.CostsEach)
        {
            _score.WishCost += weight * change;
        }
        else if (before == 0)
        {
            _score.WishCost += weight;
        }
        else if (before + change == 0)
        {
            _score.WishCost -= weight;
        }

        _score.SoftViolations += change;
        _score.WeightedSoftViolations += weight * change;
    }
}
