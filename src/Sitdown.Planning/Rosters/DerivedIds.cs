using System.Security.Cryptography;
using System.Text;
using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>
/// Makes ids that do not depend on the order of rows or columns, nor on case, accents or the style of an apostrophe,
/// and that tell nothing of any cell but the name.
/// </summary>
internal static class DerivedIds
{
    private const int HashBytes = 4;

    public static bool IsDerived(string id) =>
        id.Length > 2 * HashBytes && id[0] == 'P' && id[1..(1 + (2 * HashBytes))].All(char.IsAsciiHexDigitUpper);

    /// <summary>Whether an id was made from the person's name. One that has been copied into the list is theirs like any other.</summary>
    public static bool IsMadeUp(RosterEntry person) =>
        IsDerived(person.Id)
        && person.Id.StartsWith(Of(person.Name), StringComparison.Ordinal)
        && !Enumerable.Range(0, person.Columns.Length).Any(column => person.CellAt(column) == person.Id);

    /// <summary>
    /// Whether an id was taken from this very record, and not typed or read. Only then is it sure to mean that one of several namesakes,
    /// as another reading of the list may number them differently.
    /// </summary>
    public static bool IsHandedOn(string id, RosterEntry person) => ReferenceEquals(id, person.Id);

    public static bool IsPersonal(string header) =>
        HeaderWords.Meaning(header) is { Kind: ColumnKind.Personal, Tier: HeaderTier.LeadingLanguage };

    /// <summary>The id for a name. The leading letter keeps a spreadsheet from reading one such as 12E45678 as a number.</summary>
    public static string Of(string name) =>
        "P" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Folding.Plain(name))), 0, HashBytes);

    /// <summary>Gives an id to everyone who has none.</summary>
    public static void Fill(RosterEntry[] people)
    {
        if (Array.TrueForAll(people, person => person.Id.Length > 0))
        {
            return;
        }

        var taken = people.Select(person => person.Id).ToHashSet(StringComparer.Ordinal);
        var lacking = Enumerable.Range(0, people.Length).Where(index => people[index].Id.Length == 0);

        // Namesakes are told apart first by what does not change from one export to the next, as marks do.
        var headers = people.FirstOrDefault()?.Columns ?? [];
        var columns = Enumerable
            .Range(0, headers.Length)
            .OrderByDescending(column => IsPersonal(headers[column]))
            .ThenBy(column => headers[column], StringComparer.OrdinalIgnoreCase)
            .ToArray();
        var order = Comparer<int>.Create((first, second) => Compare(people[first], people[second], columns));

        foreach (var namesakes in lacking.GroupBy(index => Of(people[index].Name), StringComparer.Ordinal))
        {
            var freeIds = NumberedIds(namesakes.Key).Where(id => !taken.Contains(id));
            foreach (var (index, id) in namesakes.Order(order).Zip(freeIds))
            {
                taken.Add(id);
                people[index] = people[index].WithId(id);
            }
        }
    }

    /// <summary>By name, and then cell by cell. Cells may be long and shared, so they are not joined into a key.</summary>
    private static int Compare(RosterEntry first, RosterEntry second, int[] columns)
    {
        var result = string.CompareOrdinal(first.Name, second.Name);
        for (var i = 0; i < columns.Length && result == 0; i++)
        {
            result = string.CompareOrdinal(first.CellAt(columns[i]), second.CellAt(columns[i]));
        }

        return result;
    }

    /// <summary>The hash, then the hash with "-2", "-3" and so on without end.</summary>
    private static IEnumerable<string> NumberedIds(string hash)
    {
        yield return hash;
        for (var number = 2; ; number++)
        {
            yield return MessageText.Text($"{hash}-{number}");
        }
    }
}
