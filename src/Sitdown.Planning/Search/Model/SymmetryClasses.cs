namespace Sitdown.Search;

/// <summary>Sorts people into classes whose members are alike to every constraint, and so can change places.</summary>
internal static class SymmetryClasses
{
    /// <summary>The classes, each in the order in which its people were given.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="people">Whom to sort.</param>
    /// <param name="ignores">Whether a seat constraint makes no difference among these people.</param>
    public static IEnumerable<int[]> Of(SeatingProblem problem, IEnumerable<int> people, Func<SeatConstraint, bool>? ignores = null)
    {
        // Each path from the root of this tree spells out the traits of one class.
        var children = new Dictionary<(int Node, object Trait, int Value), int>();
        int ClassOf(int person)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            var node = 0;
            foreach (var (constraint, _, member) in problem.Memberships[person])
            {
                var yields = constraint is FunctionConstraint { YieldsToOptions: true };
                if (yields || (constraint is SeatConstraint onSeats && ignores?.Invoke(onSeats) == true))
                {
                    continue;
                }

                // Rules that each send one person to the same seats make those people alike.
                object trait = constraint is SeatConstraint { IsHard: true } hard ? hard.Seats : constraint;
                var edge = (node, trait, constraint.SymmetryClass(member));
                children.TryAdd(edge, children.Count + 1);
                node = children[edge];
            }

            return node;
        }

        return people.GroupBy(ClassOf).Select(alike => alike.ToArray());
    }
}
