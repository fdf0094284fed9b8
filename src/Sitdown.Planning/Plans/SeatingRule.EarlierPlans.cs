using Sitdown.Core;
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

    /// <summary>Nobody has a seat that they had in any of the earlier plans.</summary>
    public static SeatingRule NewSeats(params SeatingPlan[] earlier) => NewSeats(earlier.AsEnumerable());

    /// <inheritdoc cref="NewSeats(SeatingPlan[])"/>
    public static SeatingRule NewSeats(IEnumerable<SeatingPlan> earlier) => NewSeatsAfter(Past(earlier));

    internal static SeatingRule NewSeatsAfter(PastSeating[] plans) =>
        ForEveryone(new RuleCall(nameof(NewSeats), RuleArgument.Plans(plans.Length)), binder =>
        {
            var (people, venue) = (FindPeopleOf(plans, binder, _ => { }), binder.Venue);
            var had = plans.SelectMany(plan => plan.SeatsIn(people[plan.Roster], venue.Rooms)).ToHashSet();
            return new SeatForm(binder.Everyone, (person, seat) => UserFunctions.Breach(!had.Contains((person, venue.Places[seat]))))
            {
                History = had.Select(each => (each.Person, HistoryFormat.Write(each.Place, venue))),
            };
        });

    internal static SeatingRule NewPartnersAfter(PastSeating[] plans) =>
        NoRepeats(nameof(NewPartners), plans, Proximity.SameTable, binder => binder.RequireTables("use NewNeighbors for single desks"));

    internal static SeatingRule NewNeighborsAfter(PastSeating[] plans) =>
        NoRepeats(nameof(NewNeighbors), plans, Proximity.Neighbors, binder => binder.RequireNeighbors());

    internal static SeatingRule RotateRowsAfter(PastSeating[] plans)
    {
        GeneralForm Bind(RuleBinder binder)
        {
            var (people, seats) = (FindPeopleOf(plans, binder, _ => binder.RequireRows()), binder.Venue.Seats);
            var rows = Array.ConvertAll(plans, plan => plan.Rows(people[plan.Roster], binder.Roster));
            var rotation = new RowRotation(rows, Enumerable.Range(0, seats.Count).Select(seats.DepthOf), binder.Everyone.Length);
            return new SeatForm(plans.Length > 0 ? binder.Everyone : [], (person, seat) => rotation.CostOf(person, seats.DepthOf(seat)))
            {
                IsNeverNegative = true,
                YieldsToOptions = true,
                History = binder.Everyone.SelectMany(person => rows.Select(plan => (person, HistoryFormat.Write(plan.Depths[person])))),
            };
        }

        return Cost(new RuleCall(nameof(RotateRows), RuleArgument.Plans(plans.Length)), Bind);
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
            var pairs = plans.SelectMany(plan => plan.ClosePairs(people[plan.Roster], proximity)).Distinct().ToArray();
            var roster = binder.Roster;
            return new Pairs(pairs, proximity, AreClose: false)
            {
                History = pairs.Order().Select(pair => (pair.First, (JsonTree)roster.People[pair.Second].Id)),
            };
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
