namespace Sitdown.Series;

/// <summary>Meetings that one person spends at one desk. At best, those are all of theirs.</summary>
internal sealed class Stay
{
    /// <param name="person">Their index on the roster of the series.</param>
    /// <param name="visits">At least one.</param>
    /// <param name="room">The desks of the room where their name belongs, or null. It counts unless a rule sends them elsewhere.</param>
    public Stay(int person, Visit[] visits, DeskSet? room = null)
    {
        Person = person;
        Visits = visits;
        Room = room;
        Allowed = visits.Aggregate(visits[0].Domain.Copy(), (desks, visit) => desks.IntersectWith(visit.Domain));
        if (room is not null && Allowed.Copy().IntersectWith(room) is { Count: > 0 } inRoom)
        {
            Allowed = inRoom;
        }

        Choices = Allowed.Count;
        NeedsOwnRoom = Array.Exists(visits, visit => visit.Meeting.NeedsOwnRoom(visit.Person));
    }

    public int Person { get; }

    public Visit[] Visits { get; }

    public DeskSet? Room { get; }

    /// <summary>The desks that it may have, wherever the others sit.</summary>
    public DeskSet Allowed { get; }

    /// <summary>How many those are.</summary>
    public int Choices { get; }

    public bool NeedsOwnRoom { get; }

    /// <summary>The desk at which the look for a free one begins.</summary>
    public int Start { get; set; }

    /// <summary>Whether it has its desk from an earlier plan, and so makes way for nobody.</summary>
    public bool IsKept { get; init; }

    /// <summary>How often it has had to take another's desk. Those that are easy to seat are the ones to make way.</summary>
    public int Difficulty { get; set; }

    /// <summary>Its desk, or -1.</summary>
    public int Desk { get; private set; } = -1;

    /// <summary>The desks that it could take as things are.</summary>
    public IEnumerable<int> FreeDesks(bool keepsWishes)
    {
        var free = Visits.Aggregate(Allowed.Copy(), (desks, visit) => desks.IntersectWith(visit.Meeting.Free));
        return free.From(Start).Where(desk => Array.TrueForAll(Visits, visit => visit.Meeting.Fits(visit.Person, desk, keepsWishes)));
    }

    public void Seat(int desk)
    {
        Desk = desk;
        foreach (var (meeting, person) in Visits)
        {
            meeting.Seat(person, desk, this);
        }
    }

    public void Lift()
    {
        foreach (var (meeting, person) in Visits)
        {
            meeting.Lift(person, Desk);
        }

        Desk = -1;
    }
}
