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

    public SeatingPlan Plan(IEnumerable<SeatingRule> rules, CancellationToken cancellation)
    {
        var binder = new RuleBinder(roster, _venue);
        var chartRules = _venue.NamedSeats.Select(named => RuleForNamedSeat(named.Key, named.Value));
        var boundRules = chartRules.Concat(rules).Select(rule => rule.Bind(binder)).ToList();
        var places = Solve(boundRules, cancellation);

        var (cost, broken) = new PlanChecker(roster, _venue, places).Check(boundRules, options.ReserveSeats);
        var plan = new SeatingPlan(RoomsWithNames(places), roster, places, cost, broken);
        options.Progress?.Report(1);
        return plan;
    }

    private Place[] Solve(List<BoundRule> rules, CancellationToken cancellation)
    {
        var constraints = new List<Constraint>();
        var ruleOf = new Dictionary<Constraint, BoundRule>();
        foreach (var rule in rules)
        {
            var constraint = rule.Requirement.ToConstraint(_venue.Seats);
            if (constraint is { People.Length: > 0 })
            {
                constraint.Weight = rule.Rule.Weight;
                constraints.Add(constraint);
                ruleOf.Add(constraint, rule);
            }
        }

        var problem = ToProblem([.. constraints], DistanceWishesOf(rules));
        var budget = new WorkBudget(options.Effort, options.Progress, cancellation);
        var (seats, conflict) = Solver.Solve(problem, options.Seed, budget);
        if (conflict is not null)
        {
            var conflicting = Array.ConvertAll(conflict.Constraints, constraint => ruleOf[constraint]);
            throw new ConflictReport(conflicting, conflict.Proof, rooms, roster, options.ReserveSeats).ToException();
        }

        return Array.ConvertAll(seats!, seat => _venue.Places[seat]);
    }

    private SeatingProblem ToProblem(Constraint[] constraints, DistanceWishes distanceWishes)
    {
        var isEven = options.Fill == RoomFill.Evenly;
        return new SeatingProblem(_venue.Seats, roster.People.Count, constraints, options.ReserveSeats, isEven, distanceWishes)
        {
            PreviousSeats = options.Previous is null ? null : EarlierPlans.PreviousSeats(options.Previous, roster, _venue),
        };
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

    private SeatingChart[] RoomsWithNames(Place[] places)
    {
        var changes = Enumerable
            .Range(0, places.Length)
            .Where(person => !_venue.NamedSeats.ContainsKey(places[person]))
            .ToLookup(person => places[person].Room, person => new SeatChange(places[person].Seat) { Name = roster.People[person].Name });
        return [.. rooms.Select((room, index) => room.WithSeats(changes[index]))];
    }
}
