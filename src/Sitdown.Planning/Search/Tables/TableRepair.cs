namespace Sitdown.Search;

/// <summary>
/// Mends a seating at the level of tables, where a party moves as one and a step is cheap, and then gives out the seats of each table.
/// </summary>
internal sealed class TableRepair
{
    // The counts that are kept for each table must fit in memory.
    private const long MostCounts = 8_000_000;
    private const int ArrangementsTried = 30;

    private readonly SeatingProblem _problem;
    private readonly TableUnits _units;
    private readonly TableBins _bins;
    private readonly DeterministicRandom _random;
    private readonly WorkBudget _budget;

    private TableRepair(SeatingProblem problem, TableUnits units, DeterministicRandom random, WorkBudget budget)
    {
        _problem = problem;
        _units = units;
        _bins = new TableBins(problem, units.AreAllRuns);
        _random = random;
        _budget = budget;
    }

    /// <summary>A repair, if any hard constraint is about who shares a table.</summary>
    public static TableRepair? For(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
    {
        var hasSharedTables = Array.Exists(problem.Seats.Tables, table => table.Length > 1);
        if (!hasSharedTables || !Array.Exists(problem.Constraints, IsAboutTables))
        {
            return null;
        }

        var units = new TableUnits(problem);
        var rowsOfCounts = units.Opponents.Count(opponents => opponents.Length > 0) + problem.Domains.Distinct().Count();
        return (long)rowsOfCounts * problem.Seats.Tables.Length <= MostCounts ? new TableRepair(problem, units, random, budget) : null;
    }

    /// <summary>A complete seating in which fewer tables are wrong, and if possible none.</summary>
    /// <param name="start">A complete seating.</param>
    /// <param name="roomLimits">How many people each room may take.</param>
    /// <param name="work">How long to search.</param>
    public Seating Repair(int[] start, int[] roomLimits, long work)
    {
        var firstBins = Array.ConvertAll(_units.People, unit => _bins.BinOfSeat[start[unit[0]]]);
        var state = new TableAssignment(_problem, _units, _bins, roomLimits, firstBins);
        var binOf = new TableTabuSearch(state, _units, _bins, _random, _budget).Run(work);

        var seating = new Seating(_problem, _budget);
        foreach (var inBin in Enumerable.Range(0, binOf.Length).GroupBy(unit => binOf[unit]))
        {
            _budget.Checkpoint();
            SeatBest(seating, [.. inBin], inBin.Key);
        }

        var unseated = _problem.Everyone.Where(person => !seating.IsSeated(person));
        foreach (var (person, seat) in unseated.Zip(_random.Shuffled(_problem.OpenSeats.Where(seating.IsFree))))
        {
            seating.Assign(person, seat);
        }

        return seating;
    }

    private static bool IsAboutTables(Constraint constraint)
    {
        var isAboutPartners = constraint is PairConstraint pair && (pair.MustBeClose || pair.Proximity.Kind == ProximityKind.SameTable);
        var isApart = constraint is SeparationConstraint { Proximity.Kind: ProximityKind.Touching };
        return constraint.IsHard && (isAboutPartners || isApart || constraint is TableConstraint or BalanceConstraint or CompanyConstraint);
    }

    /// <summary>Seats the units of a bin in the best of some random arrangements. Those for whom it has no seat stay unseated.</summary>
    private void SeatBest(Seating seating, int[] units, int bin)
    {
        var before = seating.Score.Violations;
        var fewest = long.MaxValue;
        (int Person, int Seat)[] best = [];
        for (var attempt = 0; attempt < ArrangementsTried && fewest > before; attempt++)
        {
            var arrangement = Arrange(units, _bins.Seats[bin]);
            Array.ForEach(arrangement, place => seating.Assign(place.Person, place.Seat));
            if (seating.Score.Violations < fewest)
            {
                fewest = seating.Score.Violations;
                best = arrangement;
            }

            Array.ForEach(arrangement, place => seating.Unassign(place.Person));
        }

        Array.ForEach(best, place => seating.Assign(place.Person, place.Seat));
    }

    private IEnumerable<int> InRuns(int[] unit) =>
        _random.Shuffled(unit).GroupBy(person => _problem.TableGroups.Runs[person]).SelectMany(run => run);

    /// <summary>The units one after the other along the seats, with the free seats between them.</summary>
    private (int Person, int Seat)[] Arrange(int[] units, int[] seats)
    {
        var free = Math.Max(0, seats.Length - units.Sum(unit => _units.People[unit].Length));
        var order = _random.Shuffled(units.Concat(Enumerable.Repeat(-1, free)));
        var people = order.SelectMany(unit => unit < 0 ? [-1] : InRuns(_units.People[unit]));
        var isRing = seats.Length > 2 && _problem.Seats.AreBeside(seats[0], seats[^1]);
        var turn = isRing ? _random.Below(seats.Length) : 0;
        return [.. people.Zip(seats[turn..].Concat(seats[..turn])).Where(place => place.First >= 0)];
    }
}
