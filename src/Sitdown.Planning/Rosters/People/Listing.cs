using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Someone whom the file lists, before it is settled whether they are there.</summary>
internal sealed class Listing(RosterEntry entry, int line, SheetPlace place)
{
    private const int MostShown = 5;

    public RosterEntry Entry { get; set; } = entry;

    public int Line => line;

    public SheetPlace Place => place;

    /// <summary>Why the row may be no person, in words that follow the name.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why they are plainly not there, where no column of the roster says so.</summary>
    public string? Absence { get; init; }

    /// <summary>What the row has in place of a part of the name, in words that follow the name.</summary>
    public string? Flaw { get; init; }

    /// <summary>"hidden", "struck through" or "struck through in part".</summary>
    public string? Concealment { get; init; }

    public bool IsCompanion { get; init; }

    /// <summary>The person without whom a companion does not come, unless they have a reply of their own.</summary>
    public Listing? Follows { get; init; }

    public string Quoted => MessageText.Quote(Entry.Name);

    /// <summary>Throws if there is a doubt about anyone.</summary>
    public static void AskAbout(List<Listing> people, Func<Listing, string?> doubt, Func<IEnumerable<Advice>> choices)
    {
        if (people.FindAll(person => doubt(person) is not null) is [var first, ..] doubtful)
        {
            throw Advice.Ask(Describe(doubtful, person => doubt(person)!), first.Line, choices());
        }
    }

    /// <summary>Says something of the first few people, each but the first with their line.</summary>
    public static string Describe(List<Listing> people, Func<Listing, string> fact)
    {
        var facts = people
            .Take(MostShown)
            .Select(
                (person, index) =>
                    (index == 0 ? "" : MessageText.Text($"line {person.Line}: ")) + $"{person.Place.Prefix}{person.Quoted} {fact(person)}"
            );
        return string.Join("; ", facts) + (people.Count > MostShown ? MessageText.Text($"; and {people.Count - MostShown} more") : "");
    }
}
