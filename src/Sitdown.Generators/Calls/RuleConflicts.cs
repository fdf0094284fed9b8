using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Finds the rules that no plan can keep together, whatever its rooms are.</summary>
internal static class RuleConflicts
{
    private const string DropOne = "drop one of the rules, or use Prefer to make it a wish";

    public static IEnumerable<UsageDiagnostic> Check(List<WrittenRule> rules, KnownValues values)
    {
        var hard = rules.Where(rule => rule.MustHold).ToLookup(rule => rule.Name);
        return rules.Select(CheckSelfReference).Concat(CheckApart(hard)).Concat(CheckPins(hard["At"], values)).OfType<UsageDiagnostic>();
    }

    private static UsageDiagnostic? CheckSelfReference(WrittenRule rule)
    {
        var needsTwo = rule.Name is "Apart" or "Beside" or "NextTo" or "Near" or "MinDistance" or "MinMeters" or "WithOneOf";
        if (
            !needsTwo
            || rule is not { HasAllPeople: true, People: [var first, .., var last] }
            || rule.People.Exists(other => other.Text != first.Text)
        )
        {
            return null;
        }

        var message =
            $"{MessageText.Quote(first.Text)} is named more than once; the rule needs two different people, so name another or drop it";
        return new UsageDiagnostic(UsageId.Contradiction, message, last.Locate());
    }

    private static UsageDiagnostic Torn(WrittenRule apart, string closeRule, IEnumerable<string> pair)
    {
        var message = $"Apart separates {Wording.Quoted([.. pair])}, whom {closeRule} keeps close; {DropOne}";
        return new UsageDiagnostic(UsageId.Contradiction, message, apart.Location);
    }

    private static IEnumerable<UsageDiagnostic?> CheckApart(ILookup<string, WrittenRule> hard)
    {
        var parties = new Parties();
        foreach (var rule in hard["Together"])
        {
            parties.Add(rule);
        }

        var neighbors = hard["Beside"].Concat(hard["NextTo"]).Where(rule => rule.HasAllPeople).ToLookup(rule => rule.People[0].Text);
        return hard["Apart"].Select(apart => CheckParties(apart, parties) ?? CheckNeighbors(apart, neighbors));
    }

    private static UsageDiagnostic? CheckParties(WrittenRule apart, Parties parties)
    {
        var pairs =
            from party in apart.People.Select(person => person.Text).GroupBy(parties.Of)
            where party.Key is not null
            from other in party.Skip(1)
            where LooseMatch.AreTwoPeople(party.First(), other)
            select Torn(apart, "Together", [party.First(), other]);
        return pairs.FirstOrDefault();
    }

    private static UsageDiagnostic? CheckNeighbors(WrittenRule apart, ILookup<string, WrittenRule> neighbors)
    {
        var people = new HashSet<string>(apart.People.Select(person => person.Text), StringComparer.Ordinal);
        var pairs =
            from person in people
            from rule in neighbors[person]
            let other = rule.People[1].Text
            where people.Contains(other) && other != person
            select Torn(apart, rule.Name, [person, other]);
        return pairs.FirstOrDefault();
    }

    /// <summary>Each rule is compared with the first for its seat, and with the first for its person.</summary>
    private static IEnumerable<UsageDiagnostic?> CheckPins(IEnumerable<WrittenRule> rules, KnownValues values)
    {
        var pins = rules.Select(rule => ReadPin(rule, values)).OfType<Pin>().ToList();
        var onOneSeat = pins.GroupBy(pin => (pin.Room, pin.Seat.ToUpperInvariant()));
        var ofOnePerson = pins.GroupBy(pin => pin.Person, StringComparer.Ordinal);
        return onOneSeat
            .SelectMany(alike => alike.Skip(1).Select(pin => CheckOneSeat(alike.First(), pin)))
            .Concat(ofOnePerson.SelectMany(alike => alike.Skip(1).Select(pin => CheckOnePerson(alike.First(), pin))));
    }

    private static UsageDiagnostic? CheckOneSeat(Pin first, Pin later)
    {
        var people = Wording.Quoted([first.Person, later.Person]);
        var message = $"At puts both {people} on seat {MessageText.Quote(later.Seat)}; give one of them another seat";
        return LooseMatch.AreTwoPeople(first.Person, later.Person)
            ? new UsageDiagnostic(UsageId.Contradiction, message, later.Label.Locate())
            : null;
    }

    private static UsageDiagnostic? CheckOnePerson(Pin first, Pin later)
    {
        var message = $"At puts {MessageText.Quote(later.Person)} on both {Wording.Quoted([first.Seat, later.Seat])}; {DropOne}";
        var isOneSeat = string.Equals(first.Seat, later.Seat, StringComparison.OrdinalIgnoreCase);
        return isOneSeat ? null : new UsageDiagnostic(UsageId.Contradiction, message, later.Label.Locate());
    }

    private static Pin? ReadPin(WrittenRule rule, KnownValues values)
    {
        var room = rule.Call.Argument("room")!;
        var title = values.String(room)?.Text;
        if (rule.People is not [var person] || values.String(rule.Call.Argument("seat")) is not { } label)
        {
            return null;
        }

        return title is not null || values.IsNull(room) ? new Pin(person.Text, label, title) : null;
    }

    /// <summary>A rule that puts someone on a seat.</summary>
    private sealed record Pin(string Person, WrittenString Label, string? Room)
    {
        public string Seat => Label.Text.Trim();
    }
}
