using Sitdown.Rules;

namespace Sitdown.Plans;

/// <summary>The rules by which <see cref="PlanSequence.RoomOrder"/> keeps the seats outside a room's order empty.</summary>
internal static class SeatOrderRules
{
    private const string Text = "PlanSequence.RoomOrder, which uses only the seats of a room's SeatOrder";

    /// <summary>A hall's left-handed seats are often outside its order, and stay open to those whom a rule sends there.</summary>
    /// <param name="others">The plan's other rules.</param>
    /// <param name="binder">The roster and the rooms.</param>
    public static IEnumerable<BoundRule> Beside(BoundRule[] others, RuleBinder binder)
    {
        var seats = binder.Venue.Seats;
        int[] ordered = [.. Enumerable.Range(0, seats.RoomCount).SelectMany(room => seats.OrderOf(room) ?? seats.InRoom(room)).Order()];
        var sent = others.Select(SpecialSeatsOf).OfType<OnSeats>().Where(rule => rule.People.Length > 0).ToList();
        int[] open = [.. ordered.Union(sent.Select(rule => rule.Seats).Distinct().SelectMany(special => special)).Order()];
        if (open.Length > ordered.Length)
        {
            int[] rest = [.. binder.Everyone.Except(sent.SelectMany(rule => rule.People))];
            yield return Bind(Text, new OnSeats(rest, ordered), binder);
        }

        if (open.Length < seats.Count)
        {
            var text = open.Length > ordered.Length ? Text + " and those that a rule asks for" : Text;
            yield return Bind(text, new OnSeats(binder.Everyone, open), binder);
        }
    }

    private static OnSeats? SpecialSeatsOf(BoundRule rule) =>
        (rule.Rule.Call.Name, rule.Requirement) switch
        {
            (nameof(SeatingRule.At) or nameof(SeatingRule.NeedsTag), OnSeats onSeats) => onSeats,
            (nameof(SeatingRule.ReserveTag), Reservation reserved) => new OnSeats(
                [.. Enumerable.Range(0, reserved.HasRight.Length).Where(person => reserved.HasRight[person])],
                reserved.Seats
            ),
            _ => null,
        };

    private static BoundRule Bind(string text, OnSeats requirement, RuleBinder binder) =>
        new SeatingRule(new RuleCall(nameof(PlanSequence.RoomOrder)) { Text = text }, [], (_, _) => requirement).Bind(binder);
}
