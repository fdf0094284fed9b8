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

    private static SeatingRule NoRepeats(string name, IEnumerable<SeatingPlan> earlier, Proximity proximity)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        var plans = earlier.Select(plan => plan ?? throw new ArgumentException("A plan is null.", nameof(earlier))).ToArray();
        Requirement Bind(RuleBinder binder)
        {
            var pairs = plans.SelectMany(plan => EarlierPlans.ClosePairs(plan, binder.Roster, proximity));
            return new Pairs([.. pairs.Distinct()], proximity, AreClose: false);
        }

        return ForEveryone($"{name}({MessageText.Count(plans.Length, "plan")})", Bind);
    }
}
