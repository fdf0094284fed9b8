using Sitdown.Core;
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
        return [.. _plain.Value.Contains(plain) ? _plain.Value[plain] : _given.Value[plain]];
    }

    public int Single(string name) =>
        Find(name) switch
        {
            [var only] => only,
            [] => throw new SeatingPlanException(
                $"{MessageText.Quote(name)} is not on the roster; "
                    + Spelling.Offer(
                        Spelling.Nearest(name, people.Select(person => person.Name).Concat(people.Select(person => person.GivenName))),
                        "give a person's id or name"
                    )
            ),
            var several => throw new SeatingPlanException(
                $"{MessageText.Quote(name)} could be {Phrase.People(several.Length)}; use an id: "
                    + Phrase.List(several.Select(index => $"{MessageText.Quote(people[index].Id)} for {people[index].Name}")),
                several.Select(index => people[index])
            ),
        };

    private static ILookup<string, int> Index(IReadOnlyList<RosterEntry> people, Func<RosterEntry, string> key) =>
        Enumerable.Range(0, people.Count).ToLookup(index => key(people[index]), StringComparer.Ordinal);
}
