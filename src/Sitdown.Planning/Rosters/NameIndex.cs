using System.Globalization;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>
/// Finds people by their whole name, then regardless of case and accents, then by their given name, and then by the words of their whole
/// name in any order.
/// </summary>
internal sealed class NameIndex(IReadOnlyList<RosterEntry> people)
{
    private readonly ILookup<string, int> _exact = Index(people, person => [person.Name]);
    private readonly Lazy<ILookup<string, int>> _plain = new(() => Index(people, person => [Folding.Plain(person.Name)]));
    private readonly Lazy<ILookup<string, int>> _given = new(() => Index(people, person => [Folding.Plain(person.GivenName)]));
    private readonly Lazy<ILookup<string, int>> _anyOrder = new(() => Index(people, KeysInAnyOrder));
    private readonly Lazy<ILookup<string, int>> _madeUpIds = new(() => Index(people, person => [DerivedIds.Of(person.Name)]));

    /// <summary>What the spellings of one name share: "Lovelace, Ada" and "Ada Lovelace" both give "ada lovelace".</summary>
    public static string KeyOf(string name)
    {
        var words = Folding.Plain(name).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words.Order(StringComparer.Ordinal));
    }

    /// <summary>Those from whose name an id would be made, whichever id they have.</summary>
    public int[] WithMadeUpId(string id) => DerivedIds.IsDerived(id) ? [.. _madeUpIds.Value[id]] : [];

    public int[] Find(string name)
    {
        var tidy = Folding.Tidy(name);
        if (_exact.Contains(tidy) || tidy.Length == 0)
        {
            return [.. _exact[tidy]];
        }

        var plain = Folding.Plain(tidy);
        if (_plain.Value.Contains(plain))
        {
            return [.. _plain.Value[plain]];
        }

        if (_given.Value.Contains(plain))
        {
            return [.. _given.Value[plain]];
        }

        return [.. _anyOrder.Value[KeyOf(tidy)]];
    }

    private static IEnumerable<string> KeysInAnyOrder(RosterEntry person)
    {
        yield return KeyOf(person.Name);

        // Chinese, Japanese and Korean names are written with the family name first, and no space.
        var joined = person.FamilyName + person.GivenName;
        var hasBothParts = person.FamilyName.Length > 0 && person.GivenName.Length > 0;
        if (hasBothParts && joined.All(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.OtherLetter))
        {
            yield return Folding.Plain(joined);
        }
    }

    private static ILookup<string, int> Index(IReadOnlyList<RosterEntry> people, Func<RosterEntry, IEnumerable<string>> keysOf)
    {
        var entries = people.SelectMany((person, index) => keysOf(person).Select(key => (Key: key, Index: index)));
        return entries.ToLookup(entry => entry.Key, entry => entry.Index, StringComparer.Ordinal);
    }
}
