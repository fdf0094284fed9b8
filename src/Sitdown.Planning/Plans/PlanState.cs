using Sitdown.Charts;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>
/// All that a plan holds. Rooms and people stay apart until they are drawn, so that nothing passes from one to the other.
/// </summary>
/// <param name="Rooms">The rooms without the roster's people.</param>
/// <param name="Roster">The people.</param>
/// <param name="Places">Each person's seat.</param>
/// <param name="Occupants">What each person brings to it.</param>
internal sealed record PlanState(SeatingChart[] Rooms, Roster Roster, Place[] Places, Occupant[] Occupants)
{
    /// <summary>The rules by which an edit is judged.</summary>
    public BoundRule[] Rules { get; init; } = [];

    /// <summary>Who is given which version of their paper, if there are versions.</summary>
    public PlanVersions? Versions { get; init; }

    /// <summary>The columns that its file held, and that are saved again.</summary>
    public string[] SavedColumns { get; init; } = [];

    /// <summary>Whether the roster has no columns but those.</summary>
    public bool HasRosterFromFile { get; init; }

    /// <summary>The broken wishes that its file lists. They count for as long as their rules cannot be checked.</summary>
    public BrokenWish[] SavedWishes { get; init; } = [];

    /// <summary>The cost that its file gives. It counts for as long as there are no rules.</summary>
    public double SavedCost { get; init; }

    /// <summary>The rooms with everyone on their seats.</summary>
    public SeatingChart[] Charts(CancellationToken cancellation)
    {
        var arrivals = Enumerable.Range(0, Places.Length).ToLookup(person => Places[person].Room);
        var charts = new SeatingChart[Rooms.Length];
        for (var room = 0; room < Rooms.Length; room++)
        {
            cancellation.ThrowIfCancellationRequested();
            charts[room] = Rooms[room].WithSeats(arrivals[room].Select(ArrivalOf)).WithOrigin(new ChartOrigin(this, room));
        }

        return charts;
    }

    public (double Cost, List<BrokenWish> Broken) Judge(Venue venue)
    {
        if (Rules.Length == 0)
        {
            return (SavedCost, [.. SavedWishes]);
        }

        var (cost, broken) = new PlanChecker(Roster, venue, Places).Judge(Rules);
        var isUnchecked = Rules.Where(rule => rule.Requirement is Unchecked).Select(rule => rule.Rule).ToHashSet();
        var saved = Array.FindAll(SavedWishes, wish => wish.Rule is null || isUnchecked.Contains(wish.Rule));
        var order = Rules.Select((rule, index) => (rule.Rule, Index: index)).ToLookup(each => (SeatingRule?)each.Rule, each => each.Index);
        return (cost + saved.Sum(wish => wish.Cost), [.. broken.Concat(saved).OrderBy(wish => order[wish.Rule].FirstOrDefault())]);
    }

    /// <summary>A person's seat as a message names it.</summary>
    public string DescribeSeat(RosterEntry person)
    {
        var place = Places[Roster.IndexOfId(person.Id)!.Value];
        var label = Rooms[place.Room].Seats[place.Seat].Label;
        return Rooms.Length > 1 && Rooms[place.Room].Title is { } title ? $"{label} in {title}" : label;
    }

    private SeatEdit ArrivalOf(int person)
    {
        var (room, seat) = Places[person];
        return Occupants[person].Arrival(Roster.People[person], seat, Rooms[room].State.Contents[seat]);
    }
}

/// <summary>The plan, and the room of it, that a chart was made from.</summary>
internal sealed record ChartOrigin(PlanState Plan, int Room);
