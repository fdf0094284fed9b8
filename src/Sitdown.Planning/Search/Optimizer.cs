namespace Sitdown.Search;

/// <summary>Improves a seating that keeps the hard constraints, by rounds of annealing.</summary>
internal sealed class Optimizer(SeatingProblem problem, Annealer annealer, DeterministicRandom random, WorkBudget budget)
{
    private const double LeastWork = 4_000_000;
    private const double WorkPerPerson = 6_000;
    private const double WorkPerWish = 300_000;
    private const double WorkPerPairOfWishes = 6_000;
    private const double WorkPerMove = 200_000;
    private const double WorkPerCostAndPerson = 300_000;
    private const double WorkPerPersonInWish = 600_000;
    private const double MostWorkOnWishes = 500_000_000;
    private const double RoundWorkPerSwap = 3_000;
    private const int AttemptsAsRules = 8;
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

        var work = TotalWork();
        var scale = CostScale.Of(problem, annealer.Current, random);
        budget.StartPhase(2 * work, 0.95);
        TryWishesAsRules(scale, work);
        Anneal(scale, work);
        var descentWork = Math.Min(work / 8, budget.Scaled(WorkPerPerson * problem.PersonCount));
        Descend(scale, problem.HasSeatCosts ? 4 * descentWork : descentWork);
    }

    /// <summary>
    /// Where parties must be packed, annealing cannot do it again, so each attempt is only refined, and fresh ones follow.
    /// </summary>
    private void TryWishesAsRules(CostScale scale, long work)
    {
        if (HasPreviousPlan || Best.Score.SoftViolations == 0)
        {
            return;
        }

        var strict = new WishesAsRules(problem, random, budget);
        var end = budget.Spent + work;
        do
        {
            annealer.Load(strict.Attempt(problem.TableGroups.Exist ? work / AttemptsAsRules : 2 * work));
            if (Best.Score.SoftViolations > 0)
            {
                annealer.Run(Refining(scale), work / AttemptsAsRules);
            }
        } while (Best.Score.SoftViolations > 0 && budget.Spent < end && (problem.TableGroups.Exist || !strict.IsHopeless));
    }

    private long TotalWork()
    {
        // The more wishes there are, the more they get in each other's way.
        var breakable = Array.FindAll(problem.Constraints, constraint => !constraint.IsHard && !constraint.IsCost);
        double wishes = problem.DistanceWishes.Count + breakable.DistinctBy(constraint => constraint.Wish).Count();
        var workOnWishes = wishes * (WorkPerWish + (WorkPerPairOfWishes * wishes));
        var workOnMoves = WorkPerMove * (Best.Score.Moves - Best.FewestMoves);
        var workOnCosts = WorkPerCostAndPerson * problem.Costs.Sum(cost => cost.People.Length);
        var inWishes = breakable.SelectMany(wish => wish.People).Distinct().Count();
        var further = Math.Min(MostWorkOnWishes, Math.Max(workOnWishes, WorkPerPersonInWish * inWishes) + workOnMoves + workOnCosts);
        var choosing = problem.PersonCount;
        if (HasPreviousPlan && Best.Score.Moves == problem.ForcedMoves)
        {
            // All who can stay do, so only the others have a choice.
            choosing = problem.Everyone.Count(person => !problem.CanStay(person));
            further = Math.Min(further, WorkPerPersonInWish * choosing);
        }

        return budget.Scaled(LeastWork + (WorkPerPerson * choosing) + further);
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

    /// <summary>Too cold to undo a good packing. It mends the rules that an attempt breaks at the least cost to the wishes.</summary>
    private AnnealingSchedule Refining(CostScale scale) =>
        NextSchedule(scale, round: 0, isGentle: true) with
        {
            Temperature = (0.4 * scale.SmallestStep, Coldest() * scale.SmallestStep),
            Guidance = 0,
        };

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

        return Array.Exists(problem.Costs, problem.IsYielding) ? 0.0002 : 0.005;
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
