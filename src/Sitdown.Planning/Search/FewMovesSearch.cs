namespace Sitdown.Search;

/// <summary>
/// Tries every way of mending the previous plan in which only a few people move, fewest first. It moves only those who are in a violation,
/// and those in whose way they then come.
/// </summary>
internal sealed class FewMovesSearch(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    private const int MostMoves = 4;
    private const int MostNewcomers = 200;
    private const double Work = 100_000_000;
    private const double WorkAfterSuccess = 3_000_000;

    private readonly int[] _previous = problem.PreviousSeats!;
    private readonly Seating _seating = new(problem, budget);

    // Those who are to get a seat: the movers on top of the newcomers.
    private readonly Stack<int> _waiting = [];
    private readonly Dictionary<int[], int[]> _shuffledDomains = [];
    private int[] _firstInViolation = [];
    private long _end;

    public BestSolution Best { get; } = new(problem);

    /// <summary>Looks for a seating with fewer moves than some number.</summary>
    /// <returns>The number of moves below which it is proved that there is none.</returns>
    public int Run(int movesToBeat)
    {
        var newcomers = problem.Everyone.Where(person => _previous[person] < 0).ToList();
        if (problem.ForcedMoves > MostMoves || newcomers.Count > MostNewcomers)
        {
            return problem.ForcedMoves;
        }

        _seating.Load([.. problem.Everyone.Select(person => problem.CanStay(person) ? _previous[person] : -1)]);
        _firstInViolation =
        [
            .. problem.Everyone.Where(person => IsUnmoved(person) && _seating.IsInViolation(person, includeWishes: false)),
        ];
        newcomers.ForEach(_waiting.Push);
        foreach (var person in problem.Everyone.Where(person => _previous[person] >= 0 && !problem.CanStay(person)))
        {
            _waiting.Push(person);
        }

        _end = budget.Spent + budget.Scaled(Work);
        var moves = problem.ForcedMoves;
        for (; moves < movesToBeat && moves <= MostMoves; moves++)
        {
            Search(moves - problem.ForcedMoves);
            if (Best.IsFeasible || IsOver)
            {
                break;
            }
        }

        return moves;
    }

    private bool IsOver => budget.Spent >= _end;

    private bool IsUnmoved(int person) => _seating.IsSeated(person) && _seating.SeatOf[person] == _previous[person];

    private void Search(int movesLeft)
    {
        budget.Checkpoint();
        var hasMover = _waiting.TryPeek(out var next) && _previous[next] >= 0;
        var suspects = hasMover ? null : FirstClash();
        if (suspects is null && _waiting.Count > 0)
        {
            SeatNext(movesLeft);
            return;
        }

        if (_seating.Score.Violations == 0)
        {
            Best.Offer(_seating);
            budget.Spent += problem.PersonCount;
            _end = Math.Min(_end, budget.Spent + budget.Scaled(WorkAfterSuccess));
            return;
        }

        if (movesLeft == 0)
        {
            return;
        }

        foreach (var person in (suspects ?? OtherSuspects()).Where(IsUnmoved).TakeWhile(_ => !IsOver))
        {
            Lift(person);
            Search(movesLeft - 1);
            PutBack(1);
        }
    }

    /// <summary>Two who have not moved, and cannot both stay; or null.</summary>
    private int[]? FirstClash()
    {
        foreach (var person in _firstInViolation.Where(IsUnmoved))
        {
            var opponent = OpponentsOf(person, _previous[person]).FirstOrDefault(-1);
            if (opponent >= 0)
            {
                return [person, opponent];
            }
        }

        return null;
    }

    /// <summary>People of whom one must move to mend a violation that is no clash of two.</summary>
    private IEnumerable<int> OtherSuspects()
    {
        var person = problem.Everyone.First(each => _seating.IsInViolation(each, includeWishes: false));
        var seat = _seating.SeatOf[person];
        var table = problem.Seats.TableOf(seat);
        var room = problem.Seats.RoomOf[seat];
        if (_seating.InRoom[room] > problem.Quotas.Capacities[room])
        {
            return problem.Everyone.Where(each => problem.Seats.RoomOf[_seating.SeatOf[each]] == room);
        }

        // Only where a seat is free can someone join the table without another leaving it.
        var atTable = table.Select(each => _seating.PersonAt[each]).Where(each => each >= 0).ToList();
        var reachesFurther = Array.Exists(problem.Constraints, constraint => constraint is NeighborhoodFunction { IsHard: true });
        return atTable.Count == table.Length && !reachesFurther ? atTable : atTable.Union(problem.Everyone);
    }

    private IEnumerable<int> OpponentsOf(int person, int seat)
    {
        var hard = problem.Memberships[person].Where(membership => membership.Constraint.IsHard);
        budget.Spent += 20 * (1 + problem.Memberships[person].Length);
        return hard.SelectMany(membership => membership.Constraint.Opponents(_seating, membership.Member, seat));
    }

    private void SeatNext(int movesLeft)
    {
        var person = _waiting.Pop();
        foreach (var seat in ShuffledDomain(person))
        {
            budget.Spent++;
            var occupant = _seating.PersonAt[seat];
            var needsNoMove = occupant < 0 && !_seating.IsRoomFull(problem.Seats.RoomOf[seat]);
            var isPossible = needsNoMove || (movesLeft > 0 && (occupant < 0 || IsUnmoved(occupant)));
            if (isPossible && seat != _previous[person] && !IsOver)
            {
                TrySeat(person, seat, movesLeft);
            }
        }

        _waiting.Push(person);
    }

    private void TrySeat(int person, int seat, int movesLeft)
    {
        var inTheWay = OpponentsOf(person, seat).Append(_seating.PersonAt[seat]).Where(other => other >= 0).Distinct().ToList();
        if (inTheWay.Count > movesLeft || !inTheWay.TrueForAll(IsUnmoved))
        {
            return;
        }

        inTheWay.ForEach(Lift);
        _seating.Assign(person, seat);
        Search(movesLeft - inTheWay.Count);
        _seating.Unassign(person);
        PutBack(inTheWay.Count);
    }

    private int[] ShuffledDomain(int person)
    {
        var domain = problem.Domains[person];
        if (!_shuffledDomains.TryGetValue(domain, out var shuffled))
        {
            shuffled = random.Shuffled(domain);
            _shuffledDomains.Add(domain, shuffled);
        }

        return shuffled;
    }

    private void Lift(int person)
    {
        _seating.Unassign(person);
        _waiting.Push(person);
    }

    private void PutBack(int count)
    {
        for (var i = 0; i < count; i++)
        {
            var person = _waiting.Pop();
            _seating.Assign(person, _previous[person]);
        }
    }
}
