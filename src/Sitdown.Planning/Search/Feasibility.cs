namespace Sitdown.Search;

/// <summary>Looks for a seating that keeps the hard terms, or for a proof that there is none.</summary>
internal sealed class Feasibility(Problem problem, Dice dice, Meter meter)
{
    private const double RepairWork = 300_000,
        RepairWorkPerPerson = 4_000,
        BacktrackWork = 20_000_000;
    private const double Barred = 4;
    private const int LongRepairs = 6,
        Slices = 8,
        FewBreaches = 20,
        LargePlan = 100;

    private static readonly Schedule Repair = new()
    {
        Temperature = (0.25, 0.1),
        Move = (0.2, 0.2),
        Focus = 95,
        IsRepair = true,
    };

    private readonly Term[] _hard = Array.FindAll(problem.Terms, term => term.IsHard);

    /// <summary>Its champion is the seating that was found, if any.</summary>
    public Annealer Annealer { get; } = new(problem, dice, meter);

    public Proof? Proof { get; private set; }

    private Proof Exhausted => new(_hard, null, "every way of seating these people breaks one");

    /// <summary>Whether a seating was found.</summary>
    /// <param name="isThorough">Whether to go on for long before giving up.</param>
    public bool Search(bool isThorough)
    {
        if ((Proof = Proofs.Find(problem) ?? ProofAmongFew()) is not null)
        {
            return false;
        }

        var starts = new Starts(problem, dice, meter);
        var work = meter.Budget(RepairWork + (RepairWorkPerPerson * problem.People));
        Mend(starts, work, problem.IsHuge ? Repair with { Focus = 99 } : Repair);
        if (!Annealer.Best.IsFeasible)
        {
            Backtrack(starts, meter.Budget(isThorough ? BacktrackWork : BacktrackWork / 10));
        }

        for (var round = 1; round <= LongRepairs && isThorough && !Annealer.Best.IsFeasible && Proof is null; round++)
        {
            // Large problems, whose first repairs were long already, get fewer of these.
            var longer = Math.Min(work << round, work + meter.Budget(BacktrackWork));
            Mend(
                starts,
                longer,
                Repair with
                {
                    Temperature = (0.2 + (0.1 * (round % 3)), 0.1),
                    Focus = round % 2 == 0 ? 95 : 50,
                    Stiffens = round % 3 != 0,
                }
            );
        }

        return Annealer.Best.IsFeasible;
    }

    private void Mend(Starts starts, long work, Schedule schedule)
    {
        // Spilling into rooms that should stay empty is the easy way out, so at first it is barred.
        var best = Annealer.Best;
        foreach (var unevenness in problem.Map.Rooms > 1 && problem.Homes is null ? [Barred, 0] : new[] { 0.0 })
        {
            foreach (var start in starts.All())
            {
                Annealer.Load(start);
                RunWhileItHelps(schedule with { Unevenness = unevenness }, work);
                if (
                    best.IsPerfect
                    || (best.IsFeasible && (problem.Homes is not null || (best.AreRoomsOnTarget && starts.Widest?.IsHard != false)))
                )
                {
                    return;
                }
            }

            if (best.IsFeasible)
            {
                return;
            }
        }
    }

    private void RunWhileItHelps(Schedule schedule, long work)
    {
        for (var slice = 0; slice < Slices && Annealer.Current.Score.Breaches is > 0 and var before; slice++)
        {
            Annealer.Run(schedule, work / Slices);
            if (Annealer.Current.Score.Breaches is > FewBreaches and var after && 4 * after > 3 * before)
            {
                return;
            }
        }
    }

    private void Backtrack(Starts starts, long work)
    {
        var backtracker = new Backtracker(problem.With(_hard), _ => true, dice, meter);
        var exists = backtracker.Search(work);
        if (exists == true)
        {
            Annealer.Load(starts.Completed(backtracker.Seating));
        }
        else if (exists == false)
        {
            Proof = Exhausted;
        }
    }

    /// <summary>In a large plan, most conflicts are among the few who have rules of their own. If those cannot be seated alone, nobody can.</summary>
    private Proof? ProofAmongFew()
    {
        var few = _hard.Where(term => 2 * term.People.Length < problem.People).SelectMany(term => term.People).ToHashSet();
        return
            problem.People > LargePlan
            && few.Count > 0
            && new Backtracker(problem.With(_hard.Where(term => term.IsMonotone)), few.Contains, dice, meter).Search(
                meter.Budget(BacktrackWork / 10)
            ) == false
            ? Exhausted
            : null;
    }
}
