using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Turns rooms, roster and rules into a problem for the search, and its answer into a plan.</summary>
internal sealed class Planner
{
    private readonly NamedSeats _named;
    private readonly Roster _roster;
    private readonly PlanOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly EarlierPlan? _previous;
    private readonly PlanVersions? _versions;

    // The rules that the search is given, and those that the plan remembers.
    private readonly BoundRule[] _searched;
    private readonly BoundRule[] _remembered;
    private readonly Dictionary<Constraint, BoundRule> _ruleOf = [];

    public Planner(NamedSeats named, Roster roster, SeatingRule[] rules, PlanOptions options, CancellationToken cancellation)
    {
        _named = named;
        _roster = roster;
        _options = options;
        _cancellation = cancellation;
        Venue = new Venue(named.Rooms);
        _previous = options.Previous is { } plan ? new EarlierPlan(plan.State, roster) : null;
        _versions = PlanVersions.For(roster, options);

        var binder = new RuleBinder(roster, Venue);
        BoundRule[] chartRules = [.. named.PlaceOf.Select(seated => RuleForNamedSeat(seated.Value, seated.Key, binder))];
        var givenRules = binder.Bind(rules, cancellation);
        var reserve = binder.Bind(options.ReserveSeats > 0 ? [SeatingRule.ReserveSeats(options.ReserveSeats)] : [], cancellation);
        Array.ForEach(rules, rule => _previous?.CheckIdsOf(rule));
        _previous?.PassDetailsTo(named.Occupants);

        _searched = [.. chartRules, .. givenRules];
        if (options.Sequence == PlanSequence.RoomOrder)
        {
            _searched = [.. _searched, .. SeatOrderRules.Beside(_searched, binder)];
        }

        _remembered = [.. givenRules, .. reserve];
        Problem = new SeatingProblem(Venue.Seats, roster.People.Count, Constraints(), Settings());
    }

    public Venue Venue { get; }

    public SeatingProblem Problem { get; }

    /// <summary>More plans whose versions are kept by those who still sit where they sat there.</summary>
    public IReadOnlyList<SeatingPlan> FurtherPrevious { get; init; } = [];

    /// <param name="start">
    /// For each person, a seat to keep if they can, or -1. It takes the place of their seat in the previous plan.
    /// </param>
    public SeatingPlan Plan(int[]? start = null)
    {
        var budget = new WorkBudget(_options.Effort, _options.Progress, _cancellation);
        var result = Solve(start is null ? Problem : Problem.WithPrevious(start), budget);
        var (seats, versions) = GiveVersions(result, budget);
        _cancellation.ThrowIfCancellationRequested();

        var places = PlacesOf(seats);
        var verdict = new PlanChecker(_roster, Venue, places, _cancellation).Check(
            _searched.Union<BoundRule>(_remembered, ReferenceEqualityComparer.Instance)
        );
        var state = new PlanState(_named.Rooms, _roster, places, _named.Occupants)
        {
            Rules = _remembered,
            Versions = versions,
            SavedColumns = [.. (_previous?.Plan.SavedColumns ?? []).Select(_roster.FindColumn).OfType<string>()],
        };
        var plan = new SeatingPlan(state, verdict, _cancellation);
        _options.Progress?.Report(1);
        return plan;
    }

    private Constraint[] Constraints()
    {
        var constraints = new List<Constraint>();
        foreach (var rule in _searched)
        {
            foreach (var constraint in rule.ToConstraints(Venue.Seats))
            {
                _cancellation.ThrowIfCancellationRequested();
                constraints.Add(constraint);
                _ruleOf.Add(constraint, rule);
            }
        }

        return [.. constraints];
    }

    private SearchResult Solve(SeatingProblem problem, WorkBudget budget)
    {
        var goals = new SeatingGoals(_options.Fill == RoomFill.Fewest, _options.Packing, _options.Sequence)
        {
            ByName = _options.Fill == RoomFill.Alphabetical ? Families() : null,
        };
        var result = new Solver(goals, _options.Seed, budget).Solve(problem);
        var report = new ConflictReport(Venue, _roster, _options.ReserveSeats);
        if (result.Proof is { } proof)
        {
            throw report.Proved([.. proof.Constraints.Select(constraint => _ruleOf[constraint]).Distinct()], proof);
        }

        if (!result.IsFeasible)
        {
            var hardRules = _searched.Where(rule => rule.Rule.Weight is null);
            throw report.NotFound([.. new PlanChecker(_roster, Venue, PlacesOf(result.SeatOf), _cancellation).Judge(hardRules).Broken]);
        }

        return result;
    }

    /// <summary>People may still change seats for the sake of the versions, but not where they sit in an order.</summary>
    private (int[] SeatOf, PlanVersions? Versions) GiveVersions(SearchResult result, WorkBudget budget)
    {
        if (_versions is null)
        {
            return (result.SeatOf, null);
        }

        var board = _versions.BoardOf(Venue.Seats, result.SeatOf);
        var kept = Indexes.Unset(result.SeatOf.Length);
        foreach (var earlier in FurtherPrevious.Select(plan => new EarlierPlan(plan.State, _roster)).Prepend(_previous))
        {
            earlier?.PassVersionsTo(kept, _versions, PlacesOf(result.SeatOf), Venue);
        }

        var swaps = _options.Sequence == PlanSequence.None ? new HarmlessSwaps(result.Problem, result.SeatOf, budget) : null;
        new VersionSearch(board, kept, new DeterministicRandom(_options.Seed), budget) { Swaps = swaps }.Run();
        return (board.SeatOf, _versions with { Given = board.VersionOf });
    }

    private Place[] PlacesOf(int[] seats) => Array.ConvertAll(seats, seat => Venue.Places[seat]);

    private int[][] Families()
    {
        var people = _roster.People;
        var families = new List<List<int>>();
        foreach (var person in Indexes.UpTo(people.Count).OrderByNameOf(person => people[person], _options.Culture))
        {
            if (families.Count == 0 || !Folding.IsSame(people[families[^1][0]].FamilyName, people[person].FamilyName))
            {
                families.Add([]);
            }

            families[^1].Add(person);
        }

        return [.. families.Select(family => family.ToArray())];
    }

    private ProblemSettings Settings()
    {
        var wishes = _searched.SelectMany(rule =>
            rule.Requirement.NearPairs.Select(pair => new DistanceWish(pair.First, pair.Second, rule.Rule.Weight!.Value))
        );
        return new ProblemSettings
        {
            Reserve = _options.ReserveSeats,
            IsEven = _options.Fill == RoomFill.Evenly,
            DistanceWishes = new DistanceWishes(Venue.Seats, _roster.People.Count, [.. wishes]),
            Cancellation = _cancellation,
            PreviousSeats = _previous?.SeatsIn(Venue),
        };
    }

    private BoundRule RuleForNamedSeat(Place place, int person, RuleBinder binder)
    {
        var text = $"the chart, which has {RuleArgument.PeopleSlot} on {MessageText.Quote(Venue.SeatAt(place).Label)}";
        var call = new RuleCall(nameof(SeatingRule.At)) { Text = text };
        var rule = new SeatingRule(call, [_roster.People[person].Id], (_, who) => new OnSeats(who, [Venue.IndexOf(place)]));
        return rule.Bind(binder, [person]);
    }
}
