using Sitdown.Search;

namespace Sitdown.Plans;

/// <summary>Recognises the people and the seats of an earlier plan.</summary>
internal static class Continuity
{
    /// <summary>For each person of a plan, their place on today's roster or -1: by id, or else by a name that is unique on both.</summary>
    public static int[] PeopleNow(SeatingPlan plan, Roster roster) =>
        [
            .. plan.Roster.People.Select(person =>
                roster.IndexOfId(person.Id)
                ?? (
                    roster.Named(person.Name) is [var now]
                    && roster.People[now].Name == person.Name
                    && plan.Roster.Named(person.Name).Count == 1
                    && plan.Roster.IndexOfId(roster.People[now].Id) is null
                        ? now
                        : -1
                )
            ),
        ];

    /// <summary>Each person's seat in the previous plan, or -1 if they had none or it can no longer be used.</summary>
    public static int[] Homes(SeatingPlan previous, Roster roster, Venue venue)
    {
        var (homes, people, rooms) = (
            Matching.Filled(roster.People.Count),
            PeopleNow(previous, roster),
            RoomsNow(previous.Charts, venue.Rooms)
        );
        for (var then = 0; then < people.Length; then++)
        {
            if (
                people[then] >= 0
                && rooms[previous.Places[then].Room] is >= 0 and var room
                && venue.Rooms[room].State.Room.FindSeat(previous.Assignments[then].Seat.Label) is >= 0 and var seat
            )
            {
                homes[people[then]] = venue.IndexOf(new Place(room, seat));
            }
        }

        return homes;
    }

    /// <summary>Rooms are recognised by their titles; and if no title is the same, as when the titles hold a date, by their order.</summary>
    private static int[] RoomsNow(IReadOnlyList<SeatingChart> before, SeatingChart[] now)
    {
        var byTitle = Enumerable
            .Range(0, now.Length)
            .GroupBy(room => now[room].Title ?? "", StringComparer.Ordinal)
            .ToDictionary(rooms => rooms.Key, rooms => new Queue<int>(rooms), StringComparer.Ordinal);
        var found = before
            .Select(room => byTitle.TryGetValue(room.Title ?? "", out var rooms) && rooms.TryDequeue(out var same) ? same : -1)
            .ToArray();
        return Array.Exists(found, room => room >= 0)
            ? found
            : [.. Enumerable.Range(0, before.Count).Select(room => room < now.Length ? room : -1)];
    }
}
