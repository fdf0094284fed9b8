namespace Sitdown.Search;

/// <summary>People who must share a table, and the constraints that say so.</summary>
internal sealed record TableGroup(int[] People, Constraint[] Constraints);

/// <summary>People who belong at one table, and so are best moved as one. Overlapping groups are merged by union-find.</summary>
internal sealed class TableGroups
{
    public TableGroups(int personCount, Constraint[] constraints)
    {
        var tableConstraints = constraints.OfType<TableConstraint>().Where(constraint => constraint.People.Length > 1).ToList();
        var hard = tableConstraints.FindAll(constraint => constraint.IsHard);
        var wishes = tableConstraints.FindAll(constraint => !constraint.IsHard);

        Representative = Merge(personCount, hard);
        var groups = hard.GroupBy(constraint => Representative[constraint.People[0]]).Select(ToGroup);
        Required = [.. groups.OrderByDescending(group => group.People.Length)];

        // Wishes make groups too, the strongest first, of people who are in none yet.
        var grouped = Required.SelectMany(group => group.People).ToHashSet();
        foreach (var wish in wishes.OrderByDescending(wish => wish.Weight))
        {
            if (grouped.Overlaps(wish.People))
            {
                continue;
            }

            foreach (var person in wish.People)
            {
                grouped.Add(person);
                Representative[person] = wish.People[0];
            }
        }

        Exist = grouped.Count > 0;
    }

    /// <summary>For each person, one who stands for their group.</summary>
    public int[] Representative { get; }

    /// <summary>The groups that hard constraints make, largest first.</summary>
    public TableGroup[] Required { get; }

    public bool Exist { get; }

    private static TableGroup ToGroup(IEnumerable<TableConstraint> constraints)
    {
        var people = constraints.SelectMany(constraint => constraint.People).Distinct();
        return new TableGroup([.. people], [.. constraints]);
    }

    /// <summary>For each person, one who stands for all with whom these constraints link them.</summary>
    public static int[] Merge(int personCount, IEnumerable<Constraint> constraints)
    {
        var parents = Indexes.UpTo(personCount);
        foreach (var constraint in constraints)
        {
            foreach (var person in constraint.People)
            {
                var root = FindRoot(parents, person);
                parents[root] = FindRoot(parents, constraint.People[0]);
            }
        }

        return Array.ConvertAll(parents, parent => FindRoot(parents, parent));
    }

    private static int FindRoot(int[] parents, int person)
    {
        while (parents[person] != person)
        {
            parents[person] = parents[parents[person]];
            person = parents[person];
        }

        return person;
    }
}
