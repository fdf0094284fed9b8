using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>Puts into words why there is no plan, or why a change to one is refused.</summary>
/// <param name="venue">The rooms.</param>
/// <param name="roster">The people.</param>
/// <param name="reserve">How many seats stay free in each room.</param>
internal sealed class ConflictReport(Venue venue, Roster roster, int reserve)
{
    private const int MostRulesInMessage = 20;

    private string WithReserve => reserve > 0 ? $", with {MessageText.Count(reserve, "seat")} in each room in reserve" : "";

    /// <param name="rules">The rules that conflict. There are none if only the seats are too few.</param>
    /// <param name="proof">Why they conflict.</param>
    public SeatingPlanException Proved(BoundRule[] rules, Proof proof)
    {
        var lines = Lines(ProvedHeading(rules.Length, proof), rules, rule => rule.Describe(roster) + Hint(rule.Requirement));
        var named = rules.SelectMany(rule => rule.Named).ToHashSet();
        var inParties = proof
            .Constraints.Where(constraint => constraint is TableConstraint or RunConstraint)
            .SelectMany(party => party.People);
        var involved = proof.People ?? [.. named.Union(inParties).Order()];
        var people = Array.ConvertAll(involved, person => roster.People[person]);
        if (!named.SetEquals(involved))
        {
            lines.Add($"the people are {Wording.ShortList(people.Select(person => person.Name))}");
        }

        return new SeatingPlanException(string.Join('\n', lines), people) { Rules = [.. rules.Select(rule => rule.Rule)], IsProved = true };
    }

    /// <param name="broken">The rules that the best attempt breaks. There are none if it only takes reserve seats.</param>
    public SeatingPlanException NotFound(BrokenWish[] broken)
    {
        var failure = broken.Length switch
        {
            0 => "takes reserve seats",
            1 => "breaks this rule",
            _ => MessageText.Text($"breaks these {broken.Length} rules"),
        };
        var heading =
            $"no plan was found{WithReserve}, though it is not proved that there is none; the best attempt {failure}; "
            + "try a higher PlanOptions.Effort, or Prefer to make a rule a wish";
        var lines = Lines(heading, broken, rule => rule.Description);
        var people = broken.SelectMany(rule => rule.People).ToHashSet();
        return new SeatingPlanException(string.Join('\n', lines), roster.People.Where(people.Contains))
        {
            Rules = [.. broken.Select(rule => rule.Rule!)],
        };
    }

    public static SeatingPlanException BrokenByEdit(List<BrokenWish> broken)
    {
        var rules = broken.Count == 1 ? "a rule" : MessageText.Count(broken.Count, "rule");
        var lines = Lines($"this change breaks {rules}; choose another seat, or pass force: true", [.. broken], rule => rule.Description);
        return new SeatingPlanException(string.Join('\n', lines), broken.SelectMany(rule => rule.People).Distinct())
        {
            Rules = [.. broken.Select(rule => rule.Rule!)],
        };
    }

    public static SeatingPlanException NotChecked(BoundRule[] rules)
    {
        var heading = $"this change cannot be checked against {MessageText.Count(rules.Length, "rule")}; mend that, or pass force: true";
        var lines = Lines(heading, rules, rule => $"{rule.Rule}: {((Unchecked)rule.Requirement).Reason}");
        return new SeatingPlanException(string.Join('\n', lines)) { Rules = [.. rules.Select(rule => rule.Rule)] };
    }

    private static List<string> Lines<T>(string heading, T[] rules, Func<T, string> describe)
    {
        List<string> lines = [heading, .. rules.Take(MostRulesInMessage).Select(rule => $"  {describe(rule)}")];
        if (rules.Length > MostRulesInMessage)
        {
            lines.Add(MessageText.Text($"  … and {rules.Length - MostRulesInMessage} more in Rules"));
        }

        return lines;
    }

    private string ProvedHeading(int ruleCount, Proof proof)
    {
        if (ruleCount == 0)
        {
            return $"{proof.Reason}{WithReserve}; add seats or a room";
        }

        var subject = ruleCount == 1 ? "this rule" : MessageText.Text($"these {ruleCount} rules together");
        return $"no plan can keep {subject}{WithReserve}, which is proved: {proof.Reason}; "
            + "change the seats, drop a rule, or use Prefer to make it a wish";
    }

    private string Hint(Requirement requirement)
    {
        if (requirement is Reservation { Seats.Length: > 0 } reservation && !reservation.HasRight.Contains(true))
        {
            return $": nobody matches its condition, so it keeps {MessageText.Count(reservation.Seats.Length, "seat")} empty";
        }

        if (requirement is not (OnSeats { Seats.Length: 0 } or Reservation { Seats.Length: 0 }))
        {
            return "";
        }

        var tags = venue.Tags();
        var knownTags = tags.Count > 0 ? $" (the rooms' tags are {Wording.Quoted(tags)})" : "";
        return ": any such seat is missing, blocked or already named" + knownTags;
    }
}
