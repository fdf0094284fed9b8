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

    private static string Given(RosterEntry person) => person.GivenName.Length > 0 ? person.GivenName : person.Name;

    private static string[] Shortest(IReadOnlyList<RosterEntry> people)
    {
        var names = people.Select(Given).ToArray();
        var byGivenName = Enumerable.Range(0, people.Count).GroupBy(index => Folding.Plain(names[index]), StringComparer.Ordinal);
        foreach (var namesakes in byGivenName.Where(group => group.Count() > 1))
        {
            AddInitials(namesakes, people, names);
        }

        return names;
    }

    /// <summary>Adds to each given name as much of the family name as tells it from the others.</summary>
    private static void AddInitials(IEnumerable<int> namesakes, IReadOnlyList<RosterEntry> people, string[] names)
    {
        // In sorted order, the name that is most like one stands next to it.
        var sorted = namesakes.OrderBy(index => Stem(people[index]).ToUpperInvariant(), StringComparer.Ordinal).ToList();
        var keys = sorted.ConvertAll(index => Stem(people[index]).ToUpperInvariant());
        for (var rank = 0; rank < sorted.Count; rank++)
        {
            var sharedWithPrevious = keys[rank].AsSpan().CommonPrefixLength(keys.ElementAtOrDefault(rank - 1));
            var sharedWithNext = keys[rank].AsSpan().CommonPrefixLength(keys.ElementAtOrDefault(rank + 1));
            var index = sorted[rank];
            var stem = Stem(people[index]);
            var start = Start(stem, Math.Max(sharedWithPrevious, sharedWithNext) + 1);
            names[index] = start.Length < stem.Length ? $"{names[index]} {start}." : people[index].Name;
        }
    }

    /// <summary>The family name from its first capital on, so that "van Dijk" is cut to "D.".</summary>
    private static string Stem(RosterEntry person)
    {
        var firstCapital = Array.FindIndex(person.FamilyName.ToCharArray(), char.IsUpper);
        return person.GivenName.Length == 0 ? "" : person.FamilyName[Math.Max(0, firstCapital)..];
    }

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
