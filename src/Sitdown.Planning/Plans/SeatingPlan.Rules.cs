using Sitdown.Plans;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown;

// Checking a finished plan, and giving a loaded one what its file does not hold.
public sealed partial class SeatingPlan
{
    /// <summary>
    /// The rules and wishes that a loaded plan cannot check, until <see cref="WithRules(SeatingRule[])"/> or <see cref="WithRoster"/> gives
    /// it what its file does not hold.
    /// </summary>
    public IReadOnlyList<SeatingRule> UncheckedRules =>
        [.. State.Rules.Where(rule => rule.Requirement is Unchecked).Select(rule => rule.Rule)];

    /// <summary>Each of these rules and wishes that the plan breaks, in their order.</summary>
    /// <exception cref="SeatingPlanException">A rule names something unknown, or can have no effect.</exception>
    public IReadOnlyList<BrokenWish> Check(params SeatingRule[] rules) => Check(rules.AsEnumerable());

    /// <inheritdoc cref="Check(SeatingRule[])"/>
    public IReadOnlyList<BrokenWish> Check(IEnumerable<SeatingRule> rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var venue = new Venue(State.Rooms);
        var bound = new RuleBinder(Roster, venue).Bind(CheckedRules(rules, CancellationToken.None));
        return new PlanChecker(Roster, venue, Places).Judge(bound).Broken.AsReadOnly();
    }

    /// <summary>
    /// The same seats with more rules, by which edits are judged. A loaded plan so gets those that its file could not hold, such as the
    /// ones with a function. A rule that the plan has already is replaced, and not added again.
    /// </summary>
    /// <exception cref="SeatingPlanException">A rule names something unknown, or can have no effect.</exception>
    public SeatingPlan WithRules(params SeatingRule[] rules) => WithRules(rules.AsEnumerable());

    /// <inheritdoc cref="WithRules(SeatingRule[])"/>
    public SeatingPlan WithRules(IEnumerable<SeatingRule> rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var given = CheckedRules(rules, CancellationToken.None);
        if (given.Length == 0)
        {
            return this;
        }

        var venue = new Venue(State.Rooms);
        var binder = new RuleBinder(Roster, venue);
        var bound = State.HasRosterFromFile
            ? given.Select(rule => Tried(binder.BindAsFarAsKnown(rule), Roster, venue, Places))
            : binder.Bind(given);
        var (merged, replacements) = RuleMerger.Merge(State.Rules, [.. bound]);

        // A verdict with no rule is from a file that holds none, so these rules take its place.
        var saved = State.SavedWishes.Where(wish => wish.Rule is not null);
        BrokenWish[] wishes = [.. saved.Select(wish => wish.With(replacements.GetValueOrDefault(wish.Rule!, wish.Rule!), wish.People))];
        return Judged(State with { Rules = merged, SavedWishes = wishes }, venue);
    }

    /// <summary>
    /// The same seats, with the people's names and columns as a roster has them. A plan that was loaded so gets its columns back.
    /// </summary>
    /// <param name="roster">The people of the plan, in any order.</param>
    /// <exception cref="SeatingPlanException">
    /// Someone is only in the plan or only on the roster, or cannot be told from another.
    /// </exception>
    public SeatingPlan WithRoster(Roster roster)
    {
        ArgumentNullException.ThrowIfNull(roster);
        const string Advice = "to change who is seated, give this plan to SeatingPlan.Create as PlanOptions.Previous";
        var earlier = new EarlierPlan(State, roster);
        var now = earlier.People.Now;
        RefuseAny(Roster.People.Where((_, before) => now[before] < 0), "the roster lacks", Advice);
        var seated = now.ToHashSet();
        RefuseAny(roster.People.Where((_, person) => !seated.Contains(person)), "the plan has no seat for", Advice);

        int[] order = [.. Enumerable.Range(0, now.Length).OrderBy(before => now[before])];
        var whole = WithSavedColumns(roster, order);
        var venue = new Venue(State.Rooms);
        var binder = new RuleBinder(whole, venue);
        var places = Array.ConvertAll(order, before => Places[before]);
        BoundRule Rebind(BoundRule rule)
        {
            var named = Array.ConvertAll(rule.Named, before => now[before]);
            if (rule.Requirement is not Unchecked)
            {
                return rule.Rule.Bind(binder, named);
            }

            var bound = Tried(binder.BindAsFarAsKnown(rule.Rule, named), whole, venue, places);
            return bound with { SavedCost = rule.SavedCost };
        }

        RosterEntry Today(RosterEntry person) => whole.People[now[Roster.IndexOfId(person.Id)!.Value]];
        var state = State with
        {
            Roster = whole,
            Places = places,
            Versions = State.Versions?.Reordered(order),
            Occupants = Array.ConvertAll(order, before => earlier.Renamed(State.Occupants[before], before)),
            Rules = Array.ConvertAll(State.Rules, Rebind),
            SavedWishes = Array.ConvertAll(State.SavedWishes, wish => wish.With(wish.Rule, [.. wish.People.Select(Today)])),
            HasRosterFromFile = false,
        };
        return Judged(state, venue);
    }

    internal static SeatingPlan Judged(PlanState state, Venue venue) => new(state, state.Judge(venue));

    /// <summary>Which columns a function reads shows only when it is called.</summary>
    private static BoundRule Tried(BoundRule rule, Roster roster, Venue venue, Place[] places)
    {
        try
        {
            if (rule.Rule.Call.HasFunction)
            {
                new PlanChecker(roster, venue, places).Judge([rule]);
            }

            return rule;
        }
        catch (SeatingPlanException exception) when (exception.InnerException is KeyNotFoundException)
        {
            return rule with { Requirement = Unchecked.NeedsRoster };
        }
    }

    /// <summary>A column that only the plan's file has must not be lost with the next save.</summary>
    /// <param name="roster">Today's people.</param>
    /// <param name="order">For each of them, their index in this plan.</param>
    private Roster WithSavedColumns(Roster roster, int[] order)
    {
        var lacking = Array.FindAll(State.SavedColumns, column => roster.FindColumn(column) is null);
        RosterEntry Widened(RosterEntry person, int index) =>
            lacking.Aggregate(person, (entry, column) => entry.WithValues(column, Roster.People[order[index]].ValuesOf(column)));
        return lacking.Length == 0 ? roster : Roster.From(roster.People.Select(Widened));
    }
}
