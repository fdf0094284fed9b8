using System.Globalization;
using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>
/// What a rule of a plan file keeps of earlier plans. A person or a seat that has been taken out of the file is passed over.
/// </summary>
internal sealed class HistoryFormat(JsonMap rule, Roster roster, SeatingChart[] rooms)
{
    public static JsonTree Write(double? depth) => depth is { } known ? known : new JsonLiteral("null");

    /// <summary>The room's number, a colon and the label.</summary>
    public static JsonTree Write(Place place, Venue venue) => MessageText.Text($"{place.Room + 1}:{venue.SeatAt(place).Label}");

    public PastSeating[] Seats()
    {
        var places = new List<(int, Place)>();
        foreach (var (person, seats) in Entries())
        {
            places.AddRange(seats.AsList("a history").Select(ReadPlace).Where(place => place.Seat >= 0).Select(place => (person, place)));
        }

        return AsFirstOfAll(new PastSeating(roster) { Rooms = rooms, Places = places });
    }

    public PastSeating[] Partners()
    {
        var pairs = new List<(int, int)>();
        foreach (var (person, partners) in Entries())
        {
            var known = partners.AsList("a history").Select(id => roster.IndexOfId(id.AsText("an id"))).OfType<int>();
            pairs.AddRange(known.SelectMany(partner => new[] { (person, partner), (partner, person) }));
        }

        return AsFirstOfAll(new PastSeating(roster) { Pairs = _ => pairs });
    }

    public PastSeating[] Depths()
    {
        var plans = PlanCount();
        if (rule[RuleFormat.History] is { } history && (long)plans * roster.People.Count > RuleFormat.LongestHistory)
        {
            throw history.Error("the history is longer than a plan file can hold; take it out", DiagnosticId.TooLarge);
        }

        var entries = Entries().Select(entry => (entry.Person, Depths: ReadDepths(entry.Values, plans))).ToList();
        double?[] DepthsIn(int plan)
        {
            var depths = new double?[roster.People.Count];
            entries.ForEach(entry => depths[entry.Person] = entry.Depths[plan]);
            return depths;
        }

        return [.. Enumerable.Range(0, plans).Select(plan => new PastSeating(roster) { Depths = () => DepthsIn(plan) })];
    }

    private static double?[] ReadDepths(JsonTree list, int plans)
    {
        double?[] depths = [.. list.AsList("a history").Select(depth => depth.IsNull ? null : (double?)depth.AsDecimal("a depth"))];
        if (depths.Length != plans || Array.Exists(depths, depth => depth is < 0 or > 1))
        {
            throw list.Error("a history of rows needs a null, or a number from 0 to 1, for each plan");
        }

        return depths;
    }

    /// <summary>The file does not say which plan an entry is from, so the first stands for them all.</summary>
    private PastSeating[] AsFirstOfAll(PastSeating all) =>
        [.. Enumerable.Range(0, PlanCount()).Select(plan => plan == 0 ? all : new PastSeating(roster))];

    private Place ReadPlace(JsonTree node)
    {
        var parts = node.AsText("a seat").Split(':', 2);
        if (
            parts.Length < 2
            || !int.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out var room)
            || room < 1
            || room > rooms.Length
        )
        {
            throw node.Expected("an earlier seat", "a room's number, a colon and a label, such as 1:B3");
        }

        return new Place(room - 1, rooms[room - 1].State.Room.FindSeat(parts[1]));
    }

    private int PlanCount()
    {
        var node = rule.Require(RuleArgument.PlansKey, "this rule");
        var count = node.AsNumber(RuleArgument.PlansKey);
        if (count is < 0 or > RuleFormat.MostPlans)
        {
            throw node.Expected(RuleArgument.PlansKey, MessageText.Text($"from 0 to {RuleFormat.MostPlans}"));
        }

        return count;
    }

    private IEnumerable<(int Person, JsonTree Values)> Entries()
    {
        foreach (var (id, values) in rule[RuleFormat.History]?.AsMap(RuleFormat.History).Members ?? [])
        {
            if (roster.IndexOfId(id) is { } person)
            {
                yield return (person, values);
            }
        }
    }
}
