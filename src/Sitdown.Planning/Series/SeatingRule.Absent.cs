using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown;

// What is left of a rule when some people are away.
public sealed partial class SeatingRule
{
    /// <summary>Looks up the people whom it names, once for all meetings.</summary>
    /// <returns>A function that gives the rules which take its place among those who are present.</returns>
    internal Func<Roster, IEnumerable<SeatingRule>> Narrowing(Roster everyone, Venue venue)
    {
        if (Call.Name == nameof(WithOneOfColumns))
        {
            var each = SpeltOut(new RuleBinder(everyone, venue)).ConvertAll(rule => rule.Narrowing(everyone, venue));
            return present => each.SelectMany(narrow => narrow(present));
        }

        string[] ids = [.. Checked(() => FindPeople(everyone)).Select(person => everyone.People[person].Id)];
        return present => Among(ids, Array.FindAll(ids, id => present.IndexOfId(id) is not null));
    }

    private SeatingRule[] Among(string[] ids, string[] present)
    {
        if (present.Length == ids.Length)
        {
            return [this];
        }

        var fewest = SelfReference == SelfReference.Allowed ? 1 : 2;
        if (present.Length < fewest || (KeepsOrder && present[0] != ids[0]))
        {
            return [];
        }

        var narrowed = new SeatingRule(Call, present, _bind, Weight)
        {
            SelfReference = SelfReference,
            KeepsOrder = KeepsOrder,
            CostsEach = CostsEach,
        };
        return [narrowed];
    }

    /// <summary>A rule for each person whose cells name others, since a meeting's own roster may not know those names.</summary>
    private List<SeatingRule> SpeltOut(RuleBinder binder)
    {
        var people = binder.Roster.People;
        var rules =
            from person in binder.Everyone
            let others = Checked(() => binder.PeopleNamedBy(person, [.. Call.Columns]))
            where others.Length > 0
            select WithOneOf(people[person].Id, others.Select(other => people[other].Id));
        return [.. rules.Select(rule => Weight is { } weight ? rule.Prefer(weight) : rule)];
    }

    private int[] Checked(Func<int[]> find)
    {
        try
        {
            return find();
        }
        catch (SeatingPlanException exception)
        {
            throw Error(exception.Message, exception.People);
        }
    }
}
