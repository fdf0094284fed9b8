namespace Sitdown.Search;

/// <summary>Improves a seating that keeps the hard constraints, by rounds of annealing.</summary>
internal sealed class Optimizer(SeatingProblem problem, Annealer annealer, DeterministicRandom random, WorkBudget budget)
{
    private const double LeastWork = 4_000_000;
    private const double WorkPerPerson = 6_000;
    private const double WorkPerWish = 300_000;
    private const double WorkPerPairOfWishes = 6_000;
    private const double WorkPerMove = 200_000;
    private const double WorkPerRowWish = 300_000;
    private const double MostWorkOnWishes = 500_000_000;
    private const double RoundWorkPerSwap = 3_000;
    private const int FewestRounds = 2;
    private const int EnoughRepeats = 30;

    private BestSolution Best => annealer.Best;

    private bool HasPreviousPlan => problem.PreviousSeats is not null;

    public void Improve()
    {
        if (Best.IsPerfect)
        {
            return;
        }

        if (BranchAndBound.IsSmallEnough(problem))
        {
            new BranchAndBound(problem, Best, random, budget).Search();
            return;
        }

        TryToKeepEveryWish();
        var work = TotalWork();
        var scale = CostScale.Of(problem);
        budget.StartPhase(work, 0.95);
        Anneal(scale, work);
        var descentWork = Math.Min(work / 8, budget.Scaled(WorkPerPerson * problem.PersonCount));
        Descend(scale, problem.HasSeatCosts ? 4 * descentWork : descentWork);
    }

    /// <summary>Where all wishes can be kept, the search for hard constraints, with its matching and packing, finds that sooner.</summary>
    private void TryToKeepEveryWish()
    {
        if (HasPreviousPlan || Best.Score.SoftViolations == 0)
        {
            return;
        }

        var allHard = problem.WithWishesAsRules();
        if (problem.Preferences is { } preferences && Array.TrueForAll(preferences.Start, seat => allHard.IsOpen[seat]))
        {
            allHard = allHard.WithPreferences(preferences);
        }

        var search = new FeasibilitySearch(allHard, random, budget);
        if (search.Run(isThorough: false))
        {
            annealer.Load(search.Annealer.Best.SeatOf);
        }
    }

    private long TotalWork()
    {
        // The more wishes there are, the more they get in each other's way.
        var softConstraints = problem.Constraints.Count(constraint => !constraint.IsHard);
        double wishes = problem.DistanceWishes.Count + softConstraints;
        var workOnWishes = wishes * (WorkPerWish + (WorkPerPairOfWishes * wishes));
        var workOnMoves = WorkPerMove * (Best.Score.Moves - Best.FewestMoves);
        var workOnRows = WorkPerRowWish * problem.RowWishes.Length * problem.PersonCount;
        var further = Math.Min(MostWorkOnWishes, workOnWishes + workOnMoves + workOnRows);
        return budget.Scaled(LeastWork + (WorkPerPerson * problem.PersonCount) + further);
    }

    private void Anneal(CostScale scale, long work)
    {
        var workPerRound = RoundWorkPerSwap * annealer.InvolvedCount * problem.OpenSeats.Length;
        var rounds = (long)Math.Max(FewestRounds, work / workPerRound);

        // When round after round ends as well as the best, there is hardly a better one.
        var repeats = 0;
        for (var round = 0; round < rounds && repeats < budget.Scaled(EnoughRepeats) && !Best.IsPerfect; round++)
        {
            var bestBefore = Best.Score;
            var isGentle = HasPreviousPlan ? round % 2 == 0 : round == 0;
            var start = isGentle ? Best.SeatOf : annealer.Current.SeatOf;
            annealer.Load([.. start]);
            annealer.Run(NextSchedule(scale, round, isGentle), work / rounds);
            if (Best.Score.IsBetterThan(bestBefore, Best.Tolerance))
            {
                repeats = 0;
            }
            else if (!Best.Score.IsBetterThan(annealer.Current.Score, Best.Tolerance))
            {
                repeats++;
            }
        }
    }

    private void Descend(CostScale scale, long work)
    {
        var descent = new AnnealingSchedule
        {
            Temperature = default,
            IsDescent = true,
            FocusPercent = 80,
            UnevennessWeight = scale.SmallestStep,
            DisorderWeight = scale.SmallestStep,
        };
        annealer.Load([.. Best.SeatOf]);
        annealer.Run(descent, work);
    }

    /// <summary>A gentle round keeps rules and seats as they are. In the others they weigh little at first, and more as it cools.</summary>
    private AnnealingSchedule NextSchedule(CostScale scale, int round, bool isGentle)
    {
        var moveWeight = 2 * scale.LargestGain;
        var violationWeight = HasPreviousPlan ? 3 * moveWeight : moveWeight;
        var holdsRoomsToTarget = !HasPreviousPlan && (round == 0 || random.Chance(50));
        var guidance = round == 0 ? 1 : random.Below(3) / 2.0;
        return new AnnealingSchedule
        {
            Temperature = (0.5 * scale.LargestStep, Coldest() * scale.SmallestStep),
            DisorderWeight = 0.5 * scale.SmallestStep,
            MoveWeight = (isGentle ? moveWeight : scale.LargestStep, moveWeight),
            ViolationWeight = (isGentle ? violationWeight : 2 * scale.LargestStep, violationWeight),
            UnevennessWeight = holdsRoomsToTarget
                ? scale.LargestStep
                : 0.1 * scale.SmallestStep / (problem.Seats.RoomCount + problem.Quotas.OpeningPenalty),
            Guidance = guidance,
            FocusPercent = FocusPercent(isGentle),
        };
    }

    /// <summary>The last temperature, as a share of the smallest step in cost. What ranks below the cost has smaller steps still.</summary>
    private double Coldest()
    {
        if (!problem.HasSeatCosts)
        {
            return 0.1;
        }

        return problem.RowWishes.Length > 0 ? 0.0002 : 0.005;
    }

    private int FocusPercent(bool isGentle)
    {
        if (HasPreviousPlan && isGentle)
        {
            return 90;
        }

        if (problem.DistanceWishes.Count == 0)
        {
            return 50;
        }

        var hasSoftConstraints = Array.Exists(problem.Constraints, constraint => !constraint.IsHard);
        return hasSoftConstraints ? 10 : 0;
    }
}
