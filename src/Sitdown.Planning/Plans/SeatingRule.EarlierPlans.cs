using Sitdown.Plans;
using Sitdown.Plans.Identity;
using Sitdown.Rules;
using Sitdown.Search;

namespace Sitdown;

// The rules that look back at earlier plans.
public sealed partial class SeatingRule
{
    /// <summary>No two people share a table who shared one in any of the earlier plans.</summary>
    public static SeatingRule NewPartners(params SeatingPlan[] earlier) => NewPartners(earlier.AsEnumerable());

    /// <inheritdoc cref="NewPartners(SeatingPlan[])"/>
    public static SeatingRule NewPartners(IEnumerable<SeatingPlan> earlier) => NewPartnersAfter(Past(earlier));

    /// <summary>No two people are neighbours, beside, in front or behind, who were neighbours in any of the earlier plans.</summary>
    public static SeatingRule NewNeighbors(params SeatingPlan[] earlier) => NewNeighbors(earlier.AsEnumerable());

    /// <inheritdoc cref="NewNeighbors(SeatingPlan[])"/>
    public static SeatingRule NewNeighbors(IEnumerable<SeatingPlan> earlier) => NewNeighborsAfter(Past(earlier));

    /// <summary>
    /// A wish that everyone gets a like share of front and back, over the earlier plans and this one. Each person costs less the more
    /// their row is one that they have lacked. Its weight is 1, unless <see cref="Prefer"/> gives another. With a
    /// <see cref="PlanOptions.Packing"/>, it shares out the seats that the packing chooses.
    /// </summary>
    public static SeatingRule RotateRows(params SeatingPlan[] earlier) => RotateRows(earlier.AsEnumerable());

    /// <inheritdoc cref="RotateRows(SeatingPlan[])"/>
    public static SeatingRule RotateRows(IEnumerable<SeatingPlan> earlier) => RotateRowsAfter(Past(earlier));

    internal static SeatingRule NewPartnersAfter(PastSeating[] plans) =>
        NoRepeats(nameof(NewPartners), plans, Proximity.SameTable, binder => binder.RequireTables("use NewNeighbors for single desks"));

    internal static SeatingRule NewNeighborsAfter(PastSeating[] plans) =>
        NoRepeats(nameof(NewNeighbors), plans, Proximity.Neighbors, binder => binder.RequireNeighbors());

    internal static SeatingRule RotateRowsAfter(PastSeating[] plans)
    {
        Requirement Bind(RuleBinder binder)
        {
            var people = FindPeopleOf(plans, binder, _ => binder.RequireRows());
            return new Rotation([.. plans.Select(plan => plan.Rows(people[plan.Roster], binder.Roster))]);
        }

        return ForEveryone(new RuleCall(nameof(RotateRows), RuleArgument.Plans(plans.Length)), Bind).Prefer();
    }

    private static PastSeating[] Past(IEnumerable<SeatingPlan> earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        return [.. earlier.Select(plan => PastSeating.Of(plan?.State ?? throw new ArgumentException("A plan is null.", nameof(earlier))))];
    }

    private static SeatingRule NoRepeats(string name, PastSeating[] plans, Proximity proximity, Action<RuleBinder> checkRooms)
    {
        Requirement Bind(RuleBinder binder)
        {
            var people = FindPeopleOf(plans, binder, checkRooms);
            var pairs = plans.SelectMany(plan => plan.ClosePairs(people[plan.Roster], proximity));
            return new Pairs([.. pairs.Distinct()], proximity, AreClose: false);
        }

        return ForEveryone(new RuleCall(name, RuleArgument.Plans(plans.Length)), Bind);
    }

    /// <summary>With no plans or no people there is nothing to look back on yet, which is no mistake.</summary>
    private static Dictionary<Roster, PersonMatch> FindPeopleOf(PastSeating[] plans, RuleBinder binder, Action<RuleBinder> checkRooms)
    {
        var people = plans.DistinctBy(plan => plan.Roster).ToDictionary(plan => plan.Roster, plan => plan.Find(binder.Roster));
        if (binder.Roster.People.Count > 0 && people.Keys.Any(roster => roster.People.Count > 0))
        {
            checkRooms(binder);
            RuleBinder.Require(
                people.Values.Any(match => match.SharesAnyone),
                "nobody of the earlier plans is on the roster",
                "give the plans of these people, with the same ids or names"
            );
        }

        return people;
    }
}
