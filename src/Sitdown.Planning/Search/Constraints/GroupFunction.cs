namespace Sitdown.Search;

/// <summary>
/// A function of groups, such as tables. Half a table is nothing that a user's function should see, so it adds nothing as people sit
/// down: a tally asks for the value of a group once that is whole.
/// </summary>
internal abstract class GroupFunction(int[] people, bool isCost) : FunctionConstraint(people, isCost)
{
    public abstract int GroupCount { get; }

    public override double Added(SeatingState seating, int member, int seat) => 0;

    /// <summary>Adds the groups that change when a member takes or leaves a seat.</summary>
    public abstract void AddGroupsAround(SeatingState seating, int member, int seat, List<int> groups);

    /// <summary>The value of a group, or 0 while those who are yet to be seated could change it.</summary>
    /// <param name="seating">The seating.</param>
    /// <param name="group">The group.</param>
    /// <param name="areAllSeated">Whether every member is seated.</param>
    public abstract double ValueOf(SeatingState seating, int group, bool areAllSeated);
}
