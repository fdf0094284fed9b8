namespace Sitdown.Grid;

/// <summary>Lists and labels the seats of placed items, and applies what is said about single seats.</summary>
internal static class RoomAssembler
{
    public static Room? Assemble(ChartDescription description, Placement placement, FaultList faults)
    {
        var seats = SeatsInReadingOrder(placement.Items);
        if (!SeatLabels.Assign(description, placement.Items, seats, faults))
        {
            return null;
        }

        var room = new Room(description, placement, seats);
        var stated = new Dictionary<int, int>();
        for (var index = 0; index < description.Elements.Count && !faults.IsFull; index++)
        {
            var element = description.Elements[index];
            var property = element.Kind == ElementKind.Seat ? "Label" : element.IsStyle ? "Seat" : null;
            if (property is null || element.Text(property) is not { } label)
            {
                continue;
            }

            var seat = room.FindSeat(label);
            if (seat < 0)
            {
                faults.Error(FaultId.UnknownSeat, new Site(index, property), Wording.UnknownSeat(label, seats));
            }
            else if (element.Kind == ElementKind.Seat && stated.TryGetValue(seat, out var first))
            {
                faults.Report(new Fault(FaultId.StatedTwice, $"seat {label} is stated twice; merge the two", new Site(index, property)) { Related = new Site(first, property) });
            }
            else if (element.Kind == ElementKind.Seat)
            {
                stated.Add(seat, index);
                Apply(element, index, room, seat, faults);
            }
        }

        return room;
    }

    private static void Apply(Element element, int index, Room room, int seat, FaultList faults)
    {
        var (before, label) = (room.Declared[seat], room.Seats[seat].Label);
        var after = new SeatState(element.Rich("Name") ?? before.Name, element.Flag("Blocked") ?? before.IsBlocked, element);
        if (!before.Name.IsBlank && after.Name != before.Name)
        {
            faults.Error(FaultId.StatedTwice, new Site(index, "Name"), $"seat {label} already holds {Invariant.Quote(before.Name.Text)}; name it in one place only");
        }
        else if (after.IsBlocked && !after.Name.IsBlank)
        {
            faults.Error(FaultId.BlockedSeatNamed, new Site(index, element.Has("Blocked") ? "Blocked" : "Name"), Wording.BlockedSeatNamed(label, after.Name));
        }

        room.Declare(seat, after);
    }

    private static RoomSeat[] SeatsInReadingOrder(IReadOnlyList<RoomItem> items)
    {
        var seats = new RoomSeat[items.Sum(item => item.SeatCount)];
        var keys = new long[seats.Length];
        var count = 0;
        for (var index = 0; index < items.Count; index++)
        {
            for (var place = 0; place < items[index].SeatCount; place++, count++)
            {
                var seat = seats[count] = new RoomSeat(index, place, items[index].ColumnOf(place), items[index].RowOf(place));
                keys[count] = ((long)seat.Row << 48) | ((long)seat.Column << 32) | (uint)place;
            }
        }

        Array.Sort(keys, seats);
        return seats;
    }
}
