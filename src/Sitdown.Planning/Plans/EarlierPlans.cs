using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Recognises the people and the seats of an earlier plan.</summary>
internal static class EarlierPlans
{
    /// <summary>Each person's seat in the previous plan, or -1 if they had none or it can no longer be used.</summary>
    public static int[] PreviousSeats(SeatingPlan previous, Roster roster, Venue venue)
    {
        var seats = Indexes.Unset(roster.People.Count);
        var peopleNow = PeopleNow(previous, roster);
        var roomsNow = RoomsNow(previous.Charts, venue.Rooms);
        for (var then = 0; then < peopleNow.Length; then++)
        {
            var person = peopleNow[then];
            var room = roomsNow[previous.Places[then].Room];
            if (person < 0 || room < 0)
            {
                continue;
            }

            var seat = venue.Rooms[room].State.Room.FindSeat(previous.Assignments[then].Seat.Label);
            if (seat >= 0)
            {
                seats[person] = venue.IndexOf(new Place(room, seat));
            }
        }

        return seats;
    }

    /// <summary>The pairs of today's people who were close in a plan.</summary>
    public static IEnumerable<(int First, int Second)> ClosePairs(SeatingPlan plan, Roster roster, Proximity proximity)
    {
        var now = PeopleNow(plan, roster);
        var stillHere = Enumerable.Range(0, now.Length).Where(then => now[then] >= 0);
        return new TakenSeats(plan.Charts, plan.Places)
            .PairsAround(stillHere, proximity)
            .Where(pair => now[pair.Second] > now[pair.First])
            .Order()
            .Select(pair => (now[pair.First], now[pair.Second]));
    }

    /// <summary>How far back everyone sat in a plan.</summary>
    public static RowHistory Rows(SeatingPlan plan, Roster roster)
    {
        var now = PeopleNow(plan, roster);
        var taken = new TakenSeats(plan.Charts, plan.Places);
        var depths = new double?[roster.People.Count];
        for (var then = 0; then < now.Length; then++)
        {
            if (now[then] >= 0)
            {
                depths[now[then]] = taken.DepthOf(then);
            }
        }

        return new RowHistory(depths);
    }

    /// <summary>For each person of a plan, their index on today's roster, or -1.</summary>
    public static int[] PeopleNow(SeatingPlan plan, Roster roster)
    {
        var before = plan.Roster;
        return
        [
            .. before.People.Select(person =>
                roster.IndexOfId(person.Id) ?? FindByFormerId(person.Id, before, roster) ?? FindByName(person.Name, before, roster)
            ),
        ];
    }

    /// <summary>The person whose made-up id has given way to a real one, unless the earlier plan has that one too.</summary>
    private static int? FindByFormerId(string id, Roster before, Roster now) =>
        now.IndexOfFormerId(id) is { } index && before.IndexOfId(now.People[index].Id) is null ? index : null;

    /// <summary>The one person who has a name on both rosters, unless their id was someone else's before; or -1.</summary>
    private static int FindByName(string name, Roster before, Roster now)
    {
        if (now.Named(name) is not [var index])
        {
            return -1;
        }

        var person = now.People[index];
        var isSame = person.Name == name && before.Named(name).Count == 1 && before.IndexOfId(person.Id) is null;
        return isSame ? index : -1;
    }

    /// <summary>
    /// Rooms are recognised by their titles; and if no title is the same, as when the titles hold a date, by their order.
    /// </summary>
    private static int[] RoomsNow(IReadOnlyList<SeatingChart> before, SeatingChart[] now)
    {
        var byTitle = Enumerable
            .Range(0, now.Length)
            .GroupBy(room => now[room].Title ?? "", StringComparer.Ordinal)
            .ToDictionary(rooms => rooms.Key, rooms => new Queue<int>(rooms), StringComparer.Ordinal);

        var found = Indexes.Unset(before.Count);
        for (var room = 0; room < before.Count; room++)
        {
            if (byTitle.TryGetValue(before[room].Title ?? "", out var unmatched) && unmatched.Count > 0)
            {
                found[room] = unmatched.Dequeue();
            }
        }

        if (Array.TrueForAll(found, room => room < 0))
        {
            Indexes.UpTo(Math.Min(before.Count, now.Length)).CopyTo(found, 0);
        }

        return found;
    }
}
