namespace Sitdown.Series;

/// <summary>
/// Gives each room one range of names for a whole series, so that nobody has to change rooms for the sake of the alphabet.
/// </summary>
/// <param name="people">Everyone who has no desk yet, in the order of the names.</param>
/// <param name="desks">The desks.</param>
internal sealed class RoomsByName(List<Stay> people, Desks desks)
{
    private const int Halvings = 8;

    /// <summary>Each one's room where some have kept their desks: that of the nearest name before theirs, or else of the first.</summary>
    public static int[] Around(List<Stay> people, Desks desks)
    {
        var desk = people.Find(stay => stay.IsKept)!.Desk;
        var mostChoices = people.Max(stay => stay.Choices);
        var rooms = new int[people.Count];
        for (var person = 0; person < rooms.Length; person++)
        {
            var stay = people[person];
            desk = stay.IsKept && 2 * stay.Choices >= mostChoices ? stay.Desk : desk;
            rooms[person] = desks.Places[desk].Room;
        }

        return rooms;
    }

    /// <summary>
    /// Each one's room, or null if no ranges suit every meeting. Whom rules hold in another room takes no seat of theirs.
    /// </summary>
    public int[]? Find()
    {
        if (Fill(share: 1, sharesDesks: false) is { } ownDesks)
        {
            return ownDesks;
        }

        // The emptier the rooms are, the more people can keep their desks.
        var best = Fill(share: 1, sharesDesks: true);
        var (tooLittle, enough) = (0.0, 1.0);
        for (var halving = 0; halving < Halvings && best is not null; halving++)
        {
            var share = (tooLittle + enough) / 2;
            var rooms = Fill(share, sharesDesks: true);
            best = rooms ?? best;
            (tooLittle, enough) = rooms is null ? (share, enough) : (tooLittle, share);
        }

        return best;
    }

    private int[]? Fill(double share, bool sharesDesks)
    {
        var rooms = new int[people.Count];
        var loads = new Dictionary<Meeting, int>();
        var mostChoices = people.Max(stay => stay.Choices);
        var room = 0;
        var inRoom = 0;
        for (var person = 0; person < people.Count; person++)
        {
            var stay = people[person];
            var isHeldByRule = 2 * stay.Choices < mostChoices && SeatsFor(stay, room) == 0;
            while (!isHeldByRule && !HasSpace(stay))
            {
                loads.Clear();
                inRoom = 0;
                if (++room == desks.InRoom.Length)
                {
                    return null;
                }
            }

            rooms[person] = room;
            if (!isHeldByRule)
            {
                inRoom++;
                Array.ForEach(stay.Visits, visit => loads[visit.Meeting] = loads.GetValueOrDefault(visit.Meeting) + 1);
            }
        }

        return rooms;

        bool HasSpace(Stay stay)
        {
            // Those who need one of a few special desks do not end a range.
            var seats = 2 * stay.Choices < mostChoices ? int.MaxValue : SeatsFor(stay, room);
            return Array.TrueForAll(stay.Visits, visit => LoadOf(visit) < share * Math.Min(seats, visit.Meeting.Capacities[room]));
        }

        int LoadOf(Visit visit) => sharesDesks ? loads.GetValueOrDefault(visit.Meeting) : inRoom;
    }

    private int SeatsFor(Stay stay, int room) => stay.Allowed.Copy().IntersectWith(desks.InRoom[room]).Count;
}
