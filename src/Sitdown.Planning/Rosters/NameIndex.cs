using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Finds people by their full name, then regardless of case and accents, then by their given name.</summary>
internal sealed class NameIndex(IReadOnlyList<RosterEntry> people)
{
    private readonly ILookup<string, int> _exact = Index(people, person => person.Name);
    private readonly Lazy<ILookup<string, int>> _plain = new(() => Index(people, person => Folding.Plain(person.Name)));
    private readonly Lazy<ILookup<string, int>> _given = new(() => Index(people, person => Folding.Plain(person.GivenName)));

    public int[] Find(string name)
    {
        var tidy = Folding.Tidy(name);
        if (_exact.Contains(tidy) || tidy.Length == 0)
        {
            return [.. _exact[tidy]];
        }

        var plain = Folding.Plain(tidy);
        var index = _plain.Value.Contains(plain) ? _plain.Value : _given.Value;
        return [.. index[plain]];
    }

    private static ILookup<string, int> Index(IReadOnlyList<RosterEntry> people, Func<RosterEntry, string> key) =>
        Enumerable.Range(0, people.Count).ToLookup(index => key(people[index]), StringComparer.Ordinal);
}
