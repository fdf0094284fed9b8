namespace Sitdown.Search;

/// <summary>People who belong at one table, and so are best moved as one.</summary>
internal sealed class Parties
{
    public Parties(int people, Term[] terms)
    {
        Leader = [.. Enumerable.Range(0, people)];
        var tableTerms = terms.OfType<TableTerm>().Where(term => term.People.Length > 1).ToLookup(term => term.IsHard);
        foreach (var term in tableTerms[true])
        {
            Array.ForEach(term.People, person => Leader[Root(person)] = Root(term.People[0]));
        }

        Leader = Array.ConvertAll(Leader, Root);
        Bound =
        [
            .. tableTerms[true]
                .GroupBy(term => Leader[term.People[0]])
                .Select(joined => new Party([.. joined.SelectMany(term => term.People).Distinct()], [.. joined]))
                .OrderByDescending(party => party.People.Length),
        ];

        // Wishes make parties too, the strongest first, of people who are in none yet.
        var taken = Bound.SelectMany(party => party.People).ToHashSet();
        foreach (var term in tableTerms[false].OrderByDescending(term => term.Weight).Where(term => !term.People.Any(taken.Contains)))
        {
            taken.UnionWith(term.People);
            Array.ForEach(term.People, person => Leader[person] = term.People[0]);
        }

        Exist = taken.Count > 0;
    }

    /// <summary>For each person, one who stands for their party.</summary>
    public int[] Leader { get; }

    /// <summary>The parties that hard terms make, largest first.</summary>
    public Party[] Bound { get; }

    public bool Exist { get; }

    private int Root(int person)
    {
        while (Leader[person] != person)
        {
            person = Leader[person] = Leader[Leader[person]];
        }

        return person;
    }
}

/// <summary>People who must share a table, and the terms that say so.</summary>
internal sealed record Party(int[] People, Term[] Terms);
