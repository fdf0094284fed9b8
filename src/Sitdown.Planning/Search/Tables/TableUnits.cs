namespace Sitdown.Search;

/// <summary>The hard constraints as far as they concern whole tables: who moves as one, and who may not share a table.</summary>
internal sealed class TableUnits
{
    // Among more people than this, a rule that keeps all apart is about distances, and not about tables.
    private const int MostKeptApart = 64;

    public TableUnits(SeatingProblem problem)
    {
        var hard = Array.FindAll(problem.Constraints, constraint => constraint.IsHard);
        var isWithinTables = new Dictionary<ProximityIndex, bool>();
        bool JoinsTables(PairConstraint pair)
        {
            if (pair.MustBeClose && !isWithinTables.ContainsKey(pair.Proximity))
            {
                isWithinTables.Add(pair.Proximity, IsWithinTables(problem, pair.Proximity));
            }

            return pair.MustBeClose && isWithinTables[pair.Proximity];
        }

        var joining = hard.Where(constraint => constraint is TableConstraint || (constraint is PairConstraint pair && JoinsTables(pair)));
        var representatives = TableGroups.Merge(problem.PersonCount, joining);
        People = [.. problem.Everyone.GroupBy(person => representatives[person]).Select(unit => unit.ToArray())];
        var unitOf = new int[problem.PersonCount];
        for (var unit = 0; unit < People.Length; unit++)
        {
            Array.ForEach(People[unit], person => unitOf[person] = unit);
        }

        var pairs = hard.SelectMany(PairsKeptApart).Where(pair => unitOf[pair.Person] != unitOf[pair.Other]);
        var opponents = Indexes.Group(People.Length, pairs.ToList(), pair => unitOf[pair.Person]);
        Opponents = Array.ConvertAll(opponents, own => own.Length == 0 ? [] : Array.ConvertAll(own, pair => unitOf[pair.Other]));

        var runs = hard.OfType<RunConstraint>().Select(run => run.People);
        var besidePairs = hard.OfType<PairConstraint>().Where(pair => pair.MustBeClose && pair.Proximity.Kind == ProximityKind.Beside);
        var inRuns = runs.Concat(besidePairs.Select(pair => pair.People)).Where(run => run.Length == People[unitOf[run[0]]].Length);
        AreAllRuns = HasGroups && inRuns.DistinctBy(run => unitOf[run[0]]).Count() == People.Count(unit => unit.Length > 1);
    }

    /// <summary>The people of each unit. Someone who is tied to nobody is a unit of one.</summary>
    public int[][] People { get; }

    /// <summary>For each unit, those that may not share its table, once for each pair of people that says so.</summary>
    public int[][] Opponents { get; }

    public bool HasGroups => Array.Exists(People, unit => unit.Length > 1);

    /// <summary>Whether there are groups, and each must sit side by side.</summary>
    public bool AreAllRuns { get; }

    private static bool IsWithinTables(SeatingProblem problem, ProximityIndex proximity)
    {
        var positions = problem.Seats.Positions;
        return problem.OpenSeats.All(seat => proximity.CloseTo(seat).All(other => positions[other].Table == positions[seat].Table));
    }

    /// <summary>Each pair in both orders.</summary>
    private static IEnumerable<(int Person, int Other)> PairsKeptApart(Constraint constraint)
    {
        var people = constraint.People;
        if (constraint is PairConstraint { MustBeClose: false, Proximity.Kind: ProximityKind.SameTable } pairs)
        {
            return people.SelectMany((person, member) => pairs.PartnersOf(member).Select(other => (person, other)));
        }

        if (constraint is SeparationConstraint { Proximity.Kind: ProximityKind.Touching, People.Length: <= MostKeptApart })
        {
            return people.SelectMany(person => people.Select(other => (person, other)));
        }

        return [];
    }
}
