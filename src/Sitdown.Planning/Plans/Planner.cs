using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Plans;

/// <summary>Puts rooms, roster and rules into the search's terms, and its answer back into theirs.</summary>
internal sealed class Planner(SeatingChart[] rooms, Roster roster, PlanOptions options)
{
    private const int MostRulesInMessage = 20;

    private readonly Venue _venue = new(rooms, roster);

    public SeatingPlan Plan(IEnumerable<SeatingRule> rules, CancellationToken cancellation)
    {
        var binder = new RuleBinder(roster, _venue);
        var bound = _venue
            .Named.Select(named => NamedOnChart(named.Key, named.Value))
            .Concat(rules)
            .Select(rule => rule.Bind(binder))
            .ToList();
        var terms = bound
            .Select(rule => (Rule: rule, Term: rule.Requirement.ToTerm(_venue.Map, rule.Rule.Weight)!))
            .Where(pair => pair.Term is { People.Length: > 0 })
            .ToList();
        var near =
            from rule in bound
            let nearness = rule.Requirement as Nearness
            where nearness is not null
            select (nearness.Pair.First, nearness.Pair.Second, rule.Rule.Weight!.Value);
        var attraction = new Attraction(_venue.Map, roster.People.Count, [.. near]);
        var problem = new Problem(
            _venue.Map,
            roster.People.Count,
            [.. terms.Select(pair => pair.Term)],
            options.ReserveSeats,
            options.Fill == RoomFill.Evenly,
            attraction
        )
        {
            Homes = options.Previous is { } previous ? Continuity.Homes(previous, roster, _venue) : null,
        };

        var (seats, conflict) = Solver.Solve(problem, options.Seed, new Meter(options.Effort, options.Progress, cancellation));
        if (conflict is not null)
        {
            var ruleOf = terms.ToDictionary(pair => pair.Term, pair => pair.Rule);
            throw Explain([.. conflict.Terms.Select(term => ruleOf[term])], conflict.Proof);
        }

        var places = Array.ConvertAll(seats!, seat => _venue.Places[seat]);
        var (cost, broken) = new PlanChecker(roster, _venue, places).Check(bound, options.ReserveSeats);
        var plan = new SeatingPlan(WithNames(places), roster, places, cost, broken);
        options.Progress?.Report(1);
        return plan;
    }

    private SeatingRule NamedOnChart(Place place, int person) =>
        new($"the chart, which has \n on {MessageText.Quote(_venue.SeatAt(place).Label)}", [roster.People[person].Id], (_, who) =>
            new OnSeats(who, [_venue.IndexOf(place)])
        );

    private SeatingChart[] WithNames(Place[] places)
    {
        var changes = Enumerable
            .Range(0, places.Length)
            .Where(person => !_venue.Named.ContainsKey(places[person]))
            .ToLookup(person => places[person].Room, person => new SeatChange(places[person].Seat) { Name = roster.People[person].Name });
        return [.. rooms.Select((room, index) => room.WithSeats(changes[index]))];
    }

    private SeatingPlanException Explain(BoundRule[] rules, Proof? proof)
    {
        var reserve = options.ReserveSeats > 0 ? $", with {MessageText.Count(options.ReserveSeats, "seat")} in each room in reserve" : "";
        var subject = rules.Length == 1 ? "this rule" : MessageText.Text($"these {rules.Length} rules together");
        var heading =
            rules.Length == 0 ? $"{proof?.Reason}{reserve}; add seats or a room"
            : proof is null
                ? $"no plan was found that keeps {subject}{reserve}, though it is not proved that there is none; "
                    + "try a higher PlanOptions.Effort, or Prefer to make a rule a wish"
            : $"no plan can keep {subject}{reserve}, which is proved: {proof.Reason}; change the seats, drop a rule, or use Prefer to make it a wish";
        var lines = rules.Take(MostRulesInMessage).Select(rule => $"\n  {rule.Describe(roster)}{Hint(rule.Requirement)}");
        var rest =
            rules.Length > MostRulesInMessage ? MessageText.Text($"\n  … and {rules.Length - MostRulesInMessage} more in Rules") : "";

        var named = rules.SelectMany(rule => rule.Named).ToHashSet();
        var people = (proof?.People ?? [.. named.Order()]).Select(person => roster.People[person]).ToList();
        var who =
            proof?.People is { } some && !named.SetEquals(some)
                ? $"\nthe people are {Phrase.List(people.Select(person => person.Name))}"
                : "";
        return new SeatingPlanException(heading + string.Concat(lines) + rest + who, people)
        {
            Rules = [.. rules.Select(rule => rule.Rule)],
            IsProved = proof is not null,
        };
    }

    private string Hint(Requirement requirement)
    {
        if (requirement is not OnSeats { Seats.Length: 0 })
        {
            return "";
        }

        var tags = rooms.SelectMany(room => room.Seats).SelectMany(seat => seat.Tags).Distinct(StringComparer.Ordinal).ToList();
        return ": any such seat is missing, blocked or already named"
            + (tags.Count > 0 ? $" (the rooms' tags are {Phrase.Quoted(tags)})" : "");
    }
}
