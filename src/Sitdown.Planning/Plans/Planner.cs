using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Turns rooms, roster and rules into a problem for the search, and its answer into a plan.</summary>
internal sealed class Planner(NamedSeats named, Roster roster, PlanOptions options)
{
    private readonly Venue _venue = new(named.Rooms);
    private readonly EarlierPlan? _previous = options.Previous is { } plan ? new EarlierPlan(plan.State, roster) : null;

    public SeatingPlan Plan(SeatingRule[] rules, CancellationToken cancellation)
    {
        var binder = new RuleBinder(roster, _venue);
        BoundRule[] chartRules = [.. named.PlaceOf.Select(seated => RuleForNamedSeat(seated.Value, seated.Key, binder))];
        var givenRules = binder.Bind(rules, cancellation);
        var reserve = binder.Bind(options.ReserveSeats > 0 ? [SeatingRule.ReserveSeats(options.ReserveSeats)] : [], cancellation);
        Array.ForEach(rules, rule => _previous?.CheckIdsOf(rule));
        _previous?.PassDetailsTo(named.Occupants);

        var places = Solve([.. chartRules, .. givenRules], cancellation);
        cancellation.ThrowIfCancellationRequested();
        var verdict = new PlanChecker(roster, _venue, places, cancellation).Check([.. chartRules, .. givenRules, .. reserve]);
        var state = new PlanState(named.Rooms, roster, places, named.Occupants)
        {
            Rules = [.. givenRules, .. reserve],
            SavedColumns = [.. (_previous?.Plan.SavedColumns ?? []).Select(roster.FindColumn).OfType<string>()],
        };
        var plan = new SeatingPlan(state, verdict, cancellation);
        options.Progress?.Report(1);
        return plan;
    }

    private Place[] Solve(List<BoundRule> rules, CancellationToken cancellation)
    {
        var constraints = new List<Constraint>();
        var owners = new List<BoundRule>();
        foreach (var rule in rules)
        {
            foreach (var constraint in rule.ToConstraints(_venue.Seats))
            {
                cancellation.ThrowIfCancellationRequested();
                constraints.Add(constraint);
                owners.Add(rule);
            }
        }

        var problem = new SeatingProblem(_venue.Seats, roster.People.Count, [.. constraints], SettingsOf(rules, cancellation));
        var budget = new WorkBudget(options.Effort, options.Progress, cancellation);
        var goals = new SeatingGoals(options.Fill == RoomFill.Fewest, options.Packing, options.Sequence);
        var (seats, proof, isFeasible) = new Solver(goals, options.Seed, budget).Solve(problem);
        var report = new ConflictReport(_venue, roster, options.ReserveSeats);
        if (proof is not null)
        {
            var ruleOf = constraints.Zip(owners).ToDictionary();
            throw report.Proved([.. proof.Constraints.Select(constraint => ruleOf[constraint]).Distinct()], proof);
        }

        var places = Array.ConvertAll(seats, seat => _venue.Places[seat]);
        if (!isFeasible)
        {
            var hardRules = rules.Where(rule => rule.Rule.Weight is null);
            throw report.NotFound([.. new PlanChecker(roster, _venue, places, cancellation).Judge(hardRules).Broken]);
        }

        return places;
    }

    private ProblemSettings SettingsOf(List<BoundRule> rules, CancellationToken cancellation) =>
        new()
        {
            Reserve = options.ReserveSeats,
            IsEven = options.Fill == RoomFill.Evenly,
            DistanceWishes = DistanceWishesOf(rules),
            Cancellation = cancellation,
            PreviousSeats = _previous?.SeatsIn(_venue),
        };

    private DistanceWishes DistanceWishesOf(List<BoundRule> rules)
    {
        var wishes = rules.SelectMany(rule =>
            rule.Requirement.NearPairs.Select(pair => new DistanceWish(pair.First, pair.Second, rule.Rule.Weight!.Value))
        );
        return new DistanceWishes(_venue.Seats, roster.People.Count, [.. wishes]);
    }

    private BoundRule RuleForNamedSeat(Place place, int person, RuleBinder binder)
    {
        var text = $"the chart, which has {RuleArgument.PeopleSlot} on {MessageText.Quote(_venue.SeatAt(place).Label)}";
        var call = new RuleCall(nameof(SeatingRule.At)) { Text = text };
        var rule = new SeatingRule(call, [roster.People[person].Id], (_, who) => new OnSeats(who, [_venue.IndexOf(place)]));
        return rule.Bind(binder, [person]);
    }
}
