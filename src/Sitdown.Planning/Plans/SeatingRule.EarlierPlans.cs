using Sitdown.Core;
using Sitdown.Plans;
using Sitdown.Rules;
using Sitdown.Search;

namespace Sitdown;

// The rules that look back at earlier plans.
public sealed partial class SeatingRule
{
    /// <summary>No two people share a table who shared one in any of the earlier plans.</summary>
    public static SeatingRule NewPartners(params SeatingPlan[] earlier) => NewPartners(earlier.AsEnumerable());

    /// <inheritdoc cref="NewPartners(SeatingPlan[])"/>
    public static SeatingRule NewPartners(IEnumerable<SeatingPlan> earlier) => NoRepeats(nameof(NewPartners), earlier, Proximity.SameTable);

    /// <summary>No two people are neighbours, beside, in front or behind, who were neighbours in any of the earlier plans.</summary>
    public static SeatingRule NewNeighbors(params SeatingPlan[] earlier) => NewNeighbors(earlier.AsEnumerable());

    /// <inheritdoc cref="NewNeighbors(SeatingPlan[])"/>
    public static SeatingRule NewNeighbors(IEnumerable<SeatingPlan> earlier) =>
        NoRepeats(nameof(NewNeighbors), earlier, Proximity.Neighbors);

    /// <summary>
    /// A wish that everyone gets a like share of front and back, over the earlier plans and this one. Each person costs less the more
    /// their row is one that they have lacked. Its weight is 1, unless <see cref="Prefer"/> gives another. With a
    /// <see cref="PlanOptions.Packing"/>, it shares out the seats that the packing chooses.
    /// </summary>
    public static SeatingRule RotateRows(params SeatingPlan[] earlier) => RotateRows(earlier.AsEnumerable());

    /// <inheritdoc cref="RotateRows(SeatingPlan[])"/>
    public static SeatingRule RotateRows(IEnumerable<SeatingPlan> earlier)
    {
        var plans = CheckedPlans(earlier);
        Requirement Bind(RuleBinder binder) => new Rotation(Array.ConvertAll(plans, plan => EarlierPlans.Rows(plan, binder.Roster)));
        return ForEveryone($"RotateRows({MessageText.Count(plans.Length, "plan")})", Bind).Prefer();
    }

    private static SeatingPlan[] CheckedPlans(IEnumerable<SeatingPlan> earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        return [.. earlier.Select(plan => plan ?? throw new ArgumentException("A plan is null.", nameof(earlier)))];
    }

    private static SeatingRule NoRepeats(string name, IEnumerable<SeatingPlan> earlier, Proximity proximity)
    {
        var plans = CheckedPlans(earlier);
        Requirement Bind(RuleBinder binder)
        {
            var pairs = plans.SelectMany(plan => EarlierPlans.ClosePairs(plan, binder.Roster, proximity));
            return new Pairs([.. pairs.Distinct()], proximity, AreClose: false);
        }

        return ForEveryone($"{name}({MessageText.Count(plans.Length, "plan")})", Bind);
    }
}
