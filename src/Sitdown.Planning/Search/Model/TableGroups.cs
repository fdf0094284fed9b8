namespace Sitdown.Search;

/// <summary>People who must share a table, and the constraints that say so.</summary>
internal sealed record TableGroup(int[] People, Constraint[] Constraints);

/// <summary>People who belong at one table, and so are best moved as one. Overlapping groups are merged by union-find.</summary>
internal sealed class TableGroups
{
    public TableGroups(int personCount, Constraint[] constraints, SeatSet seats)
    {
        var tableConstraints = constraints.OfType<TableConstraint>().Where(constraint => constraint.People.Length > 1).ToList();
        var hard = tableConstraints.FindAll(constraint => constraint.IsHard);
        var wishes = tableConstraints.FindAll(constraint => !constraint.IsHard);

        Runs = Merge(personCount, constraints.OfType<RunConstraint>());
        Bound = Merge(personCount, hard);
        Wished = WithWishes(Bound, wishes, seats.Tables.Select(table => table.Length).Append(0).Max());
        var groups = hard.GroupBy(constraint => Bound[constraint.People[0]]).Select(ToGroup);
        Required = [.. groups.OrderByDescending(group => group.People.Length)];
        Exist = tableConstraints.Count > 0;
    }

    /// <summary>For each person, one who stands for those with whom they are to sit side by side.</summary>
    public int[] Runs { get; }

    /// <summary>The same for those with whom they must share a table.</summary>
    public int[] Bound { get; }

    /// <summary>The same for those with whom they must or would like to.</summary>
    public int[] Wished { get; }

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

    /// <summary>
    /// The strongest wishes come first. One that would join the groups of others into more than a table holds is left out.
    /// </summary>
    private static int[] WithWishes(int[] bound, List<TableConstraint> wishes, int largestTable)
    {
        var parents = bound.ToArray();
        var sizes = new int[parents.Length];
        Array.ForEach(parents, root => sizes[root]++);
        foreach (var wish in wishes.OrderByDescending(wish => wish.Weight))
        {
            int[] roots = [.. wish.People.Select(person => FindRoot(parents, person)).Distinct()];
            var size = roots.Sum(root => sizes[root]);
            if (size <= Math.Max(largestTable, wish.People.Length))
            {
                Array.ForEach(roots, root => parents[root] = roots[0]);
                sizes[roots[0]] = size;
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
