using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Who must share a table. Rules of <c>Together</c> that have a person in common, spelt alike, make one party.</summary>
internal sealed class Parties
{
    private readonly Dictionary<string, List<string>> _byPerson = new(StringComparer.Ordinal);

    /// <summary>Someone's party, which is the same list for each of its members, or null.</summary>
    public List<string>? Of(string person) => _byPerson.TryGetValue(person, out var party) ? party : null;

    /// <summary>Adds a rule, and gives the party that it makes.</summary>
    public List<string> Add(WrittenRule together)
    {
        var joined = together.People.Select(person => Of(person.Text) ?? Start(person.Text)).Distinct().ToList();
        var largest = joined.OrderByDescending(party => party.Count).FirstOrDefault() ?? [];
        foreach (var person in joined.Where(party => party != largest).SelectMany(party => party))
        {
            largest.Add(person);
            _byPerson[person] = largest;
        }

        return largest;
    }

    private List<string> Start(string person) => _byPerson[person] = [person];
}
