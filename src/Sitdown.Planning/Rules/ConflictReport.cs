using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Rules;

/// <summary>Puts into words why there is no plan.</summary>
/// <param name="rules">The rules that conflict. There are none if only the seats are too few.</param>
/// <param name="proof">Why they conflict, or null if only no plan was found.</param>
/// <param name="rooms">The rooms.</param>
/// <param name="roster">The people.</param>
/// <param name="reserve">How many seats stay free in each room.</param>
internal sealed class ConflictReport(BoundRule[] rules, Proof? proof, SeatingChart[] rooms, Roster roster, int reserve)
{
    private const int MostRulesInMessage = 20;

    public SeatingPlanException ToException()
    {
        var lines = new List<string> { Heading() };
        lines.AddRange(rules.Take(MostRulesInMessage).Select(rule => $"  {rule.Describe(roster)}{Hint(rule.Requirement)}"));
        if (rules.Length > MostRulesInMessage)
        {
            lines.Add(MessageText.Text($"  … and {rules.Length - MostRulesInMessage} more in Rules"));
        }

        var named = rules.SelectMany(rule => rule.Named).ToHashSet();
        var involved = proof?.People ?? [.. named.Order()];
        var people = Array.ConvertAll(involved, person => roster.People[person]);
        if (!named.SetEquals(involved))
        {
            lines.Add($"the people are {Phrase.List(people.Select(person => person.Name))}");
        }

        return new SeatingPlanException(string.Join('\n', lines), people)
        {
            Rules = [.. rules.Select(rule => rule.Rule)],
            IsProved = proof is not null,
        };
    }

    private string Heading()
    {
        var withReserve = reserve > 0 ? $", with {MessageText.Count(reserve, "seat")} in each room in reserve" : "";
        if (rules.Length == 0)
        {
            return $"{proof?.Reason}{withReserve}; add seats or a room";
        }

        var subject = rules.Length == 1 ? "this rule" : MessageText.Text($"these {rules.Length} rules together");
        if (proof is null)
        {
            return $"no plan was found that keeps {subject}{withReserve}, though it is not proved that there is none; "
                + "try a higher PlanOptions.Effort, or Prefer to make a rule a wish";
        }

        return $"no plan can keep {subject}{withReserve}, which is proved: {proof.Reason}; "
            + "change the seats, drop a rule, or use Prefer to make it a wish";
    }

    private string Hint(Requirement requirement)
    {
        if (requirement is not OnSeats { Seats.Length: 0 })
        {
            return "";
        }

        var tags = rooms.SelectMany(room => room.Seats).SelectMany(seat => seat.Tags).Distinct(StringComparer.Ordinal).ToList();
        var knownTags = tags.Count > 0 ? $" (the rooms' tags are {Phrase.Quoted(tags)})" : "";
        return ": any such seat is missing, blocked or already named" + knownTags;
    }
}
