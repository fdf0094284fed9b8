using Sitdown.Plans;
using Sitdown.Search;

namespace Sitdown.Series;

/// <summary>
/// Turns the people of a series into stays, in an order that suits the options, and their desks into a start for each plan.
/// </summary>
internal sealed class DeskAllocation(SeatingChart[] rooms, Roster roster, PlanOptions options, WorkBudget budget)
{
    // So many free desks are compared where people are to be spread.
    private const int MostCompared = 400;

    private readonly DeterministicRandom _random = new(options.Seed);

    /// <param name="planners">That of each meeting.</param>
    /// <param name="people">For each meeting, its people's indexes on the roster of the series.</param>
    /// <param name="kept">For each meeting, the seats that its people had, or -1; or null if it has no earlier plan.</param>
    /// <returns>For each meeting, a seat or -1 for everyone; or null where it is best planned by itself.</returns>
    public int[]?[] Starts(Planner[] planners, int[][] people, int[]?[] kept)
    {
        var meetingCounts = people
            .SelectMany(present => present)
            .GroupBy(person => person)
            .ToDictionary(own => own.Key, own => own.Count());
        var desks = new Desks(rooms, meetingCounts.Count, options, _random);
        var meetings = Array.ConvertAll(planners, planner => new Meeting(planner.Problem, planner.Venue, desks, budget));
        var isShared = Array.ConvertAll(people, present => Array.Exists(present, person => meetingCounts[person] > 1));
        var visits =
            from index in Enumerable.Range(0, meetings.Length)
            where isShared[index] || kept[index] is not null
            from person in Enumerable.Range(0, people[index].Length)
            let visit = new Visit(meetings[index], person)
            select (Person: people[index][person], Visit: visit, Desk: meetings[index].DeskOf(kept[index]?[person] ?? -1));

        var keptStays = new List<Stay>();
        var open = new List<Stay>();
        var byPerson = visits.GroupBy(each => each.Person).OrderBy(own => own.Key).ToList();
        byPerson.ForEach(own => keptStays.AddRange(Keep(own.Key, own.Select(each => (each.Visit, each.Desk)))));
        var homes = keptStays.ToLookup(stay => stay.Person, stay => stay.Desk);
        byPerson.ForEach(own => open.AddRange(Rest(own.Key, own.Select(each => each.Visit), homes[own.Key])));

        if (open.Count > 0 && InRanges(open, keptStays, desks) is { } stays)
        {
            Seat(
                [.. Ordered(stays).OrderByDescending(stay => stay.NeedsOwnRoom)],
                meetings,
                desks,
                spreads: Array.Exists(kept, seats => seats is not null)
            );
        }

        return [.. meetings.Select((meeting, index) => StartOf(meeting, kept[index]))];
    }

    private static IEnumerable<Stay> Keep(int person, IEnumerable<(Visit Visit, int Desk)> earlier)
    {
        foreach (var (visit, desk) in earlier.Where(each => each.Desk >= 0 && each.Visit.Domain.Contains(each.Desk)))
        {
            var stay = new Stay(person, [visit]) { IsKept = true };
            stay.Seat(desk);
            yield return stay;
        }
    }

    /// <summary>A further meeting is spent at a desk that the person has anyway, if that is free. What is left is one stay.</summary>
    private static Stay[] Rest(int person, IEnumerable<Visit> visits, IEnumerable<int> homes)
    {
        var open = visits.Where(visit => !visit.Meeting.Seating.IsSeated(visit.Person)).ToList();
        foreach (var home in homes.Distinct())
        {
            if (open.FindAll(visit => visit.Fits(home, keepsWishes: false)) is [_, ..] fitting)
            {
                new Stay(person, [.. fitting]) { IsKept = true }.Seat(home);
                open.RemoveAll(fitting.Contains);
            }
        }

        return open.Count == 0 ? [] : [new Stay(person, [.. open])];
    }

    /// <summary>
    /// If someone who had a seat must move after all, the meeting's own planner finds the fewest, and must know who they are.
    /// </summary>
    private static int[]? StartOf(Meeting meeting, int[]? kept)
    {
        var seats = meeting.Seating.SeatOf;
        if (kept is not null && (seats.Contains(-1) || meeting.Seating.Score.Violations > 0))
        {
            return kept;
        }

        return Array.Exists(seats, seat => seat >= 0) ? seats : null;
    }

    /// <summary>
    /// The stays, each tied to the room of its name if the options ask for that; or null if only single meetings have ranges.
    /// </summary>
    private List<Stay>? InRanges(List<Stay> open, List<Stay> kept, Desks desks)
    {
        if (options.Fill != RoomFill.Alphabetical)
        {
            return open;
        }

        var byName = open.Concat(kept).OrderByNameOf(stay => roster.People[stay.Person], options.Culture).ToList();
        var ranges = kept.Count == 0 ? new RoomsByName(byName, desks).Find() : RoomsByName.Around(byName, desks);
        var tied = ranges?.Zip(byName, (room, stay) =>
            stay.IsKept || stay.NeedsOwnRoom ? stay : new Stay(stay.Person, stay.Visits, desks.InRoom[room])
        );
        return tied?.Where(stay => !stay.IsKept).ToList();
    }

    /// <summary>The hardest to seat come first. In a sequence, each begins to look at their own place along it.</summary>
    private List<Stay> Ordered(List<Stay> stays)
    {
        if (options.Sequence == PlanSequence.None)
        {
            var shuffled = _random.Shuffled(Indexes.UpTo(stays.Count)).Select(index => stays[index]);
            return [.. shuffled.OrderBy(stay => stay.Choices).ThenByDescending(stay => stay.Visits.Length)];
        }

        var alike = stays.OrderBy(stay => stay.Person).GroupBy(stay => stay.Allowed.At(0)).Select(group => group.ToList()).ToList();
        foreach (var group in alike)
        {
            for (var rank = 0; rank < group.Count; rank++)
            {
                var stay = group[rank];
                var step = (double)stay.Choices / group.Count;
                stay.Start = stay.Allowed.At((int)(rank * (options.Packing == PlanPacking.Spread ? step : Math.Min(1, step))));
            }
        }

        return [.. alike.OrderBy(group => group.Max(stay => stay.Choices)).SelectMany(group => group)];
    }

    private void Seat(List<Stay> stays, Meeting[] meetings, Desks desks, bool spreads)
    {
        spreads |= options is { Packing: PlanPacking.Spread, Sequence: PlanSequence.None };
        var search = new DeskSearch(Choose, _random, budget);
        var keepsAll = Array.Exists(meetings, meeting => meeting.HasWishes) && search.TrySeatAll(stays);
        new DeskSwaps(_random, budget).Improve(keepsAll ? stays : search.SeatInPieces(stays));

        int Choose(Stay stay, IEnumerable<int> free)
        {
            if (stay.NeedsOwnRoom)
            {
                return free.OrderBy(desk => rooms[desks.Places[desk].Room].Seats.Count).FirstOrDefault(-1);
            }

            return spreads ? LeastCrowded(stay, free, desks) : free.FirstOrDefault(-1);
        }
    }

    /// <summary>First of all it avoids empty rooms, since each that is opened needs someone to watch it.</summary>
    private int LeastCrowded(Stay stay, IEnumerable<int> free, Desks desks)
    {
        var best = (Opened: int.MaxValue, Crowd: 0, Desk: -1);
        foreach (var desk in free.Take(MostCompared).TakeWhile(_ => best is not (0, 0, _)))
        {
            var room = desks.Places[desk].Room;
            var opened = options.Fill == RoomFill.Evenly ? 0 : stay.Visits.Count(visit => visit.Meeting.Seating.InRoom[room] == 0);
            var crowd = stay.Visits.Sum(visit => visit.Meeting.CrowdAt(desk));
            best = (opened, crowd).CompareTo((best.Opened, best.Crowd)) < 0 ? (opened, crowd, desk) : best;
        }

        return best.Desk;
    }
}
