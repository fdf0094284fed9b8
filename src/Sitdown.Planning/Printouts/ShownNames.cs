using System.Globalization;
using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>What is printed for each person of a roster.</summary>
internal static class ShownNames
{
    public static string[] Of(IReadOnlyList<RosterEntry> people, NameDisplay display) =>
        display switch
        {
            NameDisplay.Id => [.. people.Select(person => person.Id)],
            NameDisplay.Given => [.. people.Select(Given)],
            NameDisplay.ShortestUnique => Shortest(people),
            _ => [.. people.Select(person => person.Name)],
        };

    /// <summary>Adds the id to each text that stands more than once.</summary>
    public static string[] Distinguished(string[] texts, IReadOnlyList<RosterEntry> people)
    {
        var counts = texts.ToLookup(text => text, StringComparer.Ordinal);
        return [.. texts.Select((text, index) => counts[text].Count() > 1 ? $"{text} ({people[index].Id})" : text)];
    }

    private static string Given(RosterEntry person) => person.GivenName.Length > 0 ? person.GivenName : person.Name;

    private static string[] Shortest(IReadOnlyList<RosterEntry> people)
    {
        var names = people.Select(Given).ToArray();
        foreach (
            var namesakes in Enumerable
                .Range(0, people.Count)
                .GroupBy(index => Folding.Plain(names[index]), StringComparer.Ordinal)
                .Where(group => group.Count() > 1)
        )
        {
            // In sorted order, the name that is most like one stands next to it.
            var sorted = namesakes
                .Select(index => (Index: index, Stem: Stem(people[index])))
                .OrderBy(entry => entry.Stem.ToUpperInvariant(), StringComparer.Ordinal)
                .ToList();
            int Shared(int first) =>
                first < 0 || first + 1 == sorted.Count
                    ? 0
                    : sorted[first].Stem.ToUpperInvariant().AsSpan().CommonPrefixLength(sorted[first + 1].Stem.ToUpperInvariant());
            for (var rank = 0; rank < sorted.Count; rank++)
            {
                var (index, stem) = sorted[rank];
                var start = Start(stem, Math.Max(Shared(rank - 1), Shared(rank)) + 1);
                names[index] = start.Length < stem.Length ? $"{names[index]} {start}." : people[index].Name;
            }
        }

        return Distinguished(names, people);
    }

    /// <summary>The family name from its first capital on, so that "van Dijk" is cut to "D.".</summary>
    private static string Stem(RosterEntry person) =>
        person.GivenName.Length == 0
            ? ""
            : person.FamilyName[Math.Max(0, Array.FindIndex(person.FamilyName.ToCharArray(), char.IsUpper))..];

    /// <summary>At least so much of a text, ending in a whole letter.</summary>
    private static string Start(string text, int least)
    {
        var length = 0;
        while (length < text.Length && (length < least || text[length - 1] is ' ' or '-' or '\'' or '’'))
        {
            length += StringInfo.GetNextTextElementLength(text, length);
        }

        return text[..length];
    }
}
