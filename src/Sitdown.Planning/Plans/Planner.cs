using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Turns rooms, roster and rules into a problem for the search, and its answer into a plan.</summary>
internal sealed class Planner(SeatingChart[] rooms, Roster roster, PlanOptions options)
{
    private readonly Venue _venue = new(rooms, NamedSeats.Find(rooms, roster));

    public SeatingPlan Plan(SeatingRule[] rules, CancellationToken cancellation)
    {
        var chartRules = _venue.NamedSeats.Select(named => RuleForNamedSeat(named.Key, named.Value));
        var boundRules = new RuleBinder(roster, _venue).Bind(chartRules.Concat(rules), cancellation);
        var places = Solve(boundRules, cancellation);

        cancellation.ThrowIfCancellationRequested();
        var (cost, broken) = new PlanChecker(roster, _venue, places, cancellation).Check(boundRules, options.ReserveSeats);
        var plan = new SeatingPlan(RoomsWithNames(places, cancellation), roster, places, cost, broken) { Rules = rules };
        options.Progress?.Report(1);
        return plan;
    }

    private Place[] Solve(List<BoundRule> rules, CancellationToken cancellation)
    {
        var constraints = new List<Constraint>();
        var ruleOf = new Dictionary<Constraint, BoundRule>();
        foreach (var rule in rules)
        {
            foreach (var constraint in rule.ToConstraints(_venue.Seats))
            {
                cancellation.ThrowIfCancellationRequested();
                constraints.Add(constraint);
                ruleOf.Add(constraint, rule);
            }
        }

        var problem = new SeatingProblem(_venue.Seats, roster.People.Count, [.. constraints], SettingsOf(rules, cancellation));
        var budget = new WorkBudget(options.Effort, options.Progress, cancellation);
        var goals = new SeatingGoals(options.Fill == RoomFill.Fewest, options.Packing, options.Sequence);
        var (seats, proof, isFeasible) = new Solver(goals, options.Seed, budget).Solve(problem);
        var report = new ConflictReport(_venue, roster, options.ReserveSeats);
        if (proof is not null)
        {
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
            RowWishes = [.. RowWishesOf(rules, cancellation)],
            Cancellation = cancellation,
            PreviousSeats = options.Previous is null ? null : EarlierPlans.PreviousSeats(options.Previous, roster, _venue),
        };

    private IEnumerable<RowWish> RowWishesOf(List<BoundRule> rules, CancellationToken cancellation)
    {
        foreach (var rule in rules)
        {
            if (rule is { Requirement: Rotation { Plans.Length: > 0 } rotation, Rule.Weight: > 0 and { } weight })
            {
                yield return new RowWish(_venue.Seats, rotation.Plans, weight, cancellation);
            }
        }
    }

    private DistanceWishes DistanceWishesOf(List<BoundRule> rules)
    {
        var wishes = new List<DistanceWish>();
        foreach (var rule in rules)
        {
            if (rule.Requirement is Nearness near)
            {
                wishes.Add(new DistanceWish(near.Pair.First, near.Pair.Second, rule.Rule.Weight!.Value));
            }
        }

        return new DistanceWishes(_venue.Seats, roster.People.Count, wishes);
    }

    private SeatingRule RuleForNamedSeat(Place place, int person)
    {
        var call = $"the chart, which has {SeatingRule.PeopleSlot} on {MessageText.Quote(_venue.SeatAt(place).Label)}";
        return new SeatingRule(call, [roster.People[person].Id], (_, who) => new OnSeats(who, [_venue.IndexOf(place)]));
    }

    private SeatingChart[] RoomsWithNames(Place[] places, CancellationToken cancellation)
    {
        var changes = Enumerable
            .Range(0, places.Length)
            .Where(person => !_venue.NamedSeats.ContainsKey(places[person]))
            .ToLookup(person => places[person].Room, person => new SeatEdit(places[person].Seat) { Name = roster.People[person].Name });
        var charts = new SeatingChart[rooms.Length];
        for (var room = 0; room < rooms.Length; room++)
        {
            cancellation.ThrowIfCancellationRequested();
            charts[room] = rooms[room].WithSeats(changes[room]);
        }

        return charts;
    }
}
