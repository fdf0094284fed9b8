namespace Sitdown.Search;

/// <summary>Looks for a seating that keeps the hard constraints, or for a proof that there is none.</summary>
internal sealed class FeasibilitySearch(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    private const double RepairWork = 300_000;
    private const double RepairWorkPerPerson = 4_000;
    private const double BacktrackWork = 20_000_000;
    private const double QuickBacktrackWork = BacktrackWork / 10;
    private const int TableWorkPerRepairWork = 10;
    private const double HighUnevennessWeight = 4;
    private const int LongRepairs = 6;
    private const int WeightedRepairs = 20;
    private const int WeightedRepairPerFirst = 20;
    private const int SlicesPerRepair = 8;
    private const int FewViolations = 20;
    private const int LargePlan = 100;

    private static readonly AnnealingSchedule RepairSchedule = new()
    {
        Temperature = (0.25, 0.1),
        MoveWeight = (0.2, 0.2),
        DisorderWeight = 0.7,
        FocusPercent = 95,
        IsRepair = true,
    };

    private readonly Constraint[] _hard = Array.FindAll(problem.Constraints, constraint => constraint.IsHard);
    private TableRepair? _tables;

    /// <summary>Its best solution is the seating that was found, if any.</summary>
    public Annealer Annealer { get; } = new(problem, random, budget);

    public Proof? Proof { get; private set; }

    /// <summary>A seating that keeps the rules, and that the search need only improve on.</summary>
    public int[]? Known { get; init; }

    private bool IsFound => Annealer.Best.IsFeasible;

    private long FirstWork => budget.Scaled(RepairWork + (RepairWorkPerPerson * problem.PersonCount));

    /// <summary>A very small problem is searched to its end, so that it always has a plan or a proof.</summary>
    private long ThoroughBacktrackWork => BranchAndBound.IsSmallEnough(problem) ? long.MaxValue / 2 : budget.Scaled(BacktrackWork);

    /// <summary>Whether a seating was found.</summary>
    /// <param name="isThorough">Whether to go on for long before giving up.</param>
    public bool Run(bool isThorough)
    {
        Proof = InfeasibilityProofs.Find(problem) ?? ProofAmongFew();
        if (Proof is not null)
        {
            return false;
        }

        if (Known is not null)
        {
            Annealer.Load(Known);
        }

        var starts = Begin();
        if (!IsFound)
        {
            Backtrack(starts, isThorough ? ThoroughBacktrackWork : budget.Scaled(QuickBacktrackWork));
        }

        if (isThorough && Proof is null)
        {
            RepairAtLength(starts, end: long.MaxValue);
        }

        return IsFound;
    }

    /// <summary>Looks for a seating with as few violations as some work allows, also where it is proved that each has some.</summary>
    public void Attempt(long work, bool isHopeless)
    {
        var end = budget.Spent + work;
        Proof = InfeasibilityProofs.Find(problem);
        var starts = Begin();
        if (!IsFound && !isHopeless && Proof is null)
        {
            Backtrack(starts, budget.Scaled(QuickBacktrackWork));
        }

        if (!isHopeless && Proof is null)
        {
            RepairAtLength(starts, end);
        }
    }

    private InitialSeatings Begin()
    {
        _tables = TableRepair.For(problem, random, budget);
        var starts = new InitialSeatings(problem, random, budget) { OnChosenSeats = new Lazy<int[]?>(SearchChosenSeats) };
        Repair(starts, FirstWork, problem.IsHuge ? RepairSchedule with { FocusPercent = 99 } : RepairSchedule);
        return starts;
    }

    /// <summary>Searches the chosen seats alone, and if the rules do not fit on those, more and more of the next best.</summary>
    private int[]? SearchChosenSeats()
    {
        int[]? attempt = null;
        foreach (var seats in problem.Preferences?.GrowingSeatSets(problem.Seats, problem.OpenSeats) ?? [])
        {
            var search = new FeasibilitySearch(problem.OnSeats(seats), random, budget);
            if (search.Run(isThorough: false))
            {
                return search.Annealer.Best.SeatOf;
            }

            attempt = search.Proof is null ? search.Annealer.Best.SeatOf : attempt;
        }

        return attempt;
    }

    private void RepairAtLength(InitialSeatings starts, long end)
    {
        if (problem.HasGroupFunctions)
        {
            RepairByWeights(end);
        }

        for (var round = 1; round <= LongRepairs && !IsFound && budget.Spent < end; round++)
        {
            // Large problems, whose first repairs were long already, get less of an increase.
            var work = Math.Min(FirstWork << round, FirstWork + budget.Scaled(BacktrackWork));
            var schedule = RepairSchedule with
            {
                Temperature = (0.2 + (0.1 * (round % 3)), 0.1),
                FocusPercent = round % 2 == 0 ? 95 : 50,
                RaisesWeights = round % 3 != 0,
            };
            Repair(starts, work, schedule);
        }
    }

    /// <summary>
    /// A function of groups says only yes or no, so there is no slope to follow. One long run in which the groups that stay broken weigh
    /// more and more does better there than fresh starts.
    /// </summary>
    private void RepairByWeights(long end)
    {
        var schedule = RepairSchedule with { Temperature = (0.15, 0.15), RaisesWeights = true };
        var slice = Math.Min(WeightedRepairPerFirst * FirstWork, FirstWork + budget.Scaled(BacktrackWork));
        Annealer.Load([.. Annealer.Best.SeatOf]);
        for (var round = 0; round < WeightedRepairs && !IsFound && budget.Spent < end; round++)
        {
            Annealer.Run(schedule, slice);
        }
    }

    private void Repair(InitialSeatings starts, long work, AnnealingSchedule schedule)
    {
        // Using rooms that should stay empty is the easiest repair, so the first attempt penalises it.
        if (problem.Seats.RoomCount > 1 && problem.PreviousSeats is null)
        {
            RepairEach(starts, work, schedule with { UnevennessWeight = HighUnevennessWeight });
            if (IsFound)
            {
                return;
            }
        }

        RepairEach(starts, work, schedule);
    }

    private void RepairEach(InitialSeatings starts, long work, AnnealingSchedule schedule)
    {
        var roomLimits = schedule.UnevennessWeight > 0 ? problem.Quotas.Targets : problem.Quotas.Capacities;
        int[] MendTables(int[] start) => _tables?.Repair(start, roomLimits, TableWorkPerRepairWork * work).SeatOf ?? start;

        foreach (var start in starts.All(MendTables))
        {
            Annealer.Load(start);
            AnnealWhileItHelps(schedule, work);
            if (IsGoodEnough(starts))
            {
                return;
            }
        }
    }

    /// <summary>Whether the remaining initial seatings can be skipped.</summary>
    private bool IsGoodEnough(InitialSeatings starts)
    {
        if (!IsFound)
        {
            return false;
        }

        if (Annealer.Best.IsPerfect || problem.PreviousSeats is not null)
        {
            return true;
        }

        var checkerboardMayKeepAWish = starts.WidestSeparation is { IsHard: false };
        return Annealer.Best.AreRoomsOnTarget && Annealer.Best.AreSeatsOnTarget && !checkerboardMayKeepAWish;
    }

    private void AnnealWhileItHelps(AnnealingSchedule schedule, long work)
    {
        for (var slice = 0; slice < SlicesPerRepair && Annealer.Current.Score.Violations > 0; slice++)
        {
            var before = Annealer.Current.Score.Violations;
            Annealer.Run(schedule, work / SlicesPerRepair);
            var after = Annealer.Current.Score.Violations;
            var hasStalled = after > FewViolations && 4 * after > 3 * before;
            if (hasStalled)
            {
                return;
            }
        }
    }

    private void Backtrack(InitialSeatings starts, long work)
    {
        var backtracker = new Backtracker(problem.With(_hard), _ => true, random, budget);
        var exists = backtracker.Search(work);
        if (exists == true)
        {
            Annealer.Load(starts.Complete(backtracker.Seating));
        }
        else if (exists == false)
        {
            Proof = ProofByExhaustion();
        }
    }

    /// <summary>
    /// In a large plan, most conflicts are among the few who have rules of their own. If those cannot be seated alone, nobody can.
    /// </summary>
    private Proof? ProofAmongFew()
    {
        var aboutFew = _hard.Where(constraint => 2 * constraint.People.Length < problem.PersonCount);
        var few = aboutFew.SelectMany(constraint => constraint.People).ToHashSet();

        // A matching has settled the constraints that only restrict seats.
        if (problem.PersonCount <= LargePlan || few.Count == 0 || _hard.All(constraint => constraint is SeatConstraint))
        {
            return null;
        }

        var monotone = problem.With(_hard.Where(constraint => constraint.IsMonotone));
        var exists = new Backtracker(monotone, few.Contains, random, budget).Search(budget.Scaled(QuickBacktrackWork));
        return exists == false ? ProofByExhaustion() : null;
    }

    private Proof ProofByExhaustion() => new(_hard, null, "every way of seating these people breaks one");
}
