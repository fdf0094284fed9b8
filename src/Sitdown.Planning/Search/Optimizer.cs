namespace Sitdown.Search;

/// <summary>Improves a seating that keeps the hard terms, by rounds of annealing.</summary>
internal sealed class Optimizer(Problem problem, Annealer annealer, Dice dice, Meter meter)
{
    private const double LeastWork = 4_000_000,
        WorkPerPerson = 6_000,
        WorkPerWish = 300_000,
        WorkPerPairOfWishes = 6_000,
        MostWorkOnWishes = 500_000_000;
    private const double RoundWorkPerSwap = 3_000;
    private const int FewestRounds = 2,
        EnoughRepeats = 30;

    public void Improve()
    {
        var best = annealer.Best;
        if (best.IsPerfect)
        {
            return;
        }

        if (BranchAndBound.Suits(problem))
        {
            new BranchAndBound(problem, best, dice, meter).Search();
            return;
        }

        TryToKeepEveryWish();

        // The more wishes there are, and people who would rather have stayed, the more they get in each other's way.
        double wishes = problem.Attraction.Count + problem.Terms.Count(term => !term.IsHard) + (best.Score.Moves / 2);
        var work = meter.Budget(
            LeastWork
                + (WorkPerPerson * problem.People)
                + Math.Min(MostWorkOnWishes, wishes * (WorkPerWish + (WorkPerPairOfWishes * wishes)))
        );
        var rounds = (long)Math.Max(FewestRounds, work / (RoundWorkPerSwap * annealer.Involved * problem.Open.Length));
        var (scale, repeats) = (Scale.Of(problem), 0);
        meter.StartPhase(work, 0.95);
        for (var round = 0; round < rounds && repeats < meter.Budget(EnoughRepeats) && !best.IsPerfect; round++)
        {
            var (before, isGentle) = (best.Score, round % 2 == 0 && (problem.Homes is not null || round == 0));
            annealer.Load([.. isGentle ? best.SeatOf : annealer.Current.SeatOf]);
            annealer.Run(NextSchedule(scale, round, isGentle), work / rounds);

            // When round after round ends as well as the best, there is hardly a better one.
            repeats = best.Score.IsBetterThan(before, best.Tolerance)
                ? 0
                : repeats + (best.Score.IsBetterThan(annealer.Current.Score, best.Tolerance) ? 0 : 1);
        }

        annealer.Load([.. best.SeatOf]);
        var descent = new Schedule
        {
            Temperature = default,
            IsDescent = true,
            Focus = 80,
            Unevenness = scale.Weakest,
        };
        annealer.Run(descent, Math.Min(work / 8, meter.Budget(WorkPerPerson * problem.People)));
    }

    /// <summary>Where all wishes can be kept, the search for hard terms, with its matching and packing, finds that sooner.</summary>
    private void TryToKeepEveryWish()
    {
        if (
            problem.Homes is null
            && annealer.Best.Score.Slips > 0
            && new Feasibility(problem.With(problem.Terms.Select(term => term.Hardened())), dice, meter) is var strict
            && strict.Search(isThorough: false)
        )
        {
            annealer.Load(strict.Annealer.Best.SeatOf);
        }
    }

    /// <summary>A gentle round keeps rules and seats as they are. In the others these give way at first, and harden as the round cools.</summary>
    private Schedule NextSchedule(Scale scale, int round, bool isGentle)
    {
        var hasWishes = Array.Exists(problem.Terms, term => !term.IsHard);
        var move = 2 * scale.Heaviest;
        var breach = problem.Homes is null ? move : 3 * move;
        return new Schedule
        {
            Temperature = (0.5 * scale.Strongest, 0.1 * scale.Weakest),
            Move = (isGentle ? move : scale.Strongest, move),
            Breach = (isGentle ? breach : 2 * scale.Strongest, breach),
            Unevenness =
                problem.Homes is null && (round == 0 || dice.Percent(50)) ? scale.Strongest : 0.1 * scale.Weakest / problem.Map.Rooms,
            Guidance = round == 0 ? 1 : dice.Below(3) / 2.0,
            Focus =
                problem.Homes is not null && isGentle ? 90
                : problem.Attraction.Count == 0 ? 50
                : hasWishes ? 10
                : 0,
        };
    }

    /// <summary>The sizes of the steps in cost, from which temperatures and penalties follow.</summary>
    /// <param name="Weakest">The smallest usual step.</param>
    /// <param name="Strongest">The largest usual step.</param>
    /// <param name="Heaviest">About the most that one person's move can gain.</param>
    private sealed record Scale(double Weakest, double Strongest, double Heaviest)
    {
        public static Scale Of(Problem problem)
        {
            var links = problem.Attraction.Links;
            var steps = links
                .Select(own => Math.Sqrt(own.Sum(link => link.Weight * link.Weight)))
                .Concat(problem.Terms.Select(term => term.Weight ?? 0))
                .Where(step => step > 0)
                .DefaultIfEmpty(1)
                .ToList();
            var heaviest = problem
                .Duties.Select((duties, person) => duties.Sum(duty => duty.Term.Weight ?? 0) + (3 * links[person].Sum(link => link.Weight)))
                .Max();
            return new Scale(steps.Min(), steps.Max(), Math.Max(heaviest, steps.Max()));
        }
    }
}
