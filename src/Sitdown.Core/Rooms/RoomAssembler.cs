namespace Sitdown.Core;

/// <summary>Lists and labels the seats of placed items, and applies what is said about single seats.</summary>
internal static class RoomAssembler
{
    public static Room? Assemble(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        var seats = SeatsInReadingOrder(placement.Items);
        if (!SeatLabels.Assign(description, placement.Items, seats, diagnostics))
        {
            return null;
        }

        var room = new Room(description, placement, seats);
        var stated = new Dictionary<int, int>();
        for (var index = 0; index < description.Elements.Count && !diagnostics.IsFull; index++)
        {
            var element = description.Elements[index];
            var property =
                element.Kind == ElementKind.Seat ? "Label"
                : element.IsStyle ? "Seat"
                : null;
            if (property is null || element.Text(property) is not { } label)
            {
                continue;
            }

            var seat = room.FindSeat(label);
            if (seat < 0)
            {
                diagnostics.Error(DiagnosticId.UnknownSeat, new SourcePosition(index, property), Wording.UnknownSeat(label, seats));
            }
            else if (element.Kind == ElementKind.Seat && stated.TryGetValue(seat, out var first))
            {
                diagnostics.Report(
                    new DiagnosticInfo(
                        DiagnosticId.StatedTwice,
                        $"seat {label} is stated twice; merge the two",
                        new SourcePosition(index, property)
                    )
                    {
                        Related = new SourcePosition(first, property),
                    }
                );
            }
            else if (element.Kind == ElementKind.Seat)
            {
                stated.Add(seat, index);
                Apply(element, index, room, seat, diagnostics);
            }
        }

        return room;
    }

    private static void Apply(Element element, int index, Room room, int seat, DiagnosticBag diagnostics)
    {
        var (before, label) = (room.Declared[seat], room.Seats[seat].Label);
        var after = new SeatState(element.Rich("Name") ?? before.Name, element.Flag("Blocked") ?? before.IsBlocked, element);
        if (!before.Name.IsBlank && after.Name != before.Name)
        {
            diagnostics.Error(
                DiagnosticId.StatedTwice,
                new SourcePosition(index, "Name"),
                $"seat {label} already holds {MessageText.Quote(before.Name.Text)}; name it in one place only"
            );
        }
        else if (after.IsBlocked && !after.Name.IsBlank)
        {
            diagnostics.Error(
                DiagnosticId.BlockedSeatNamed,
                new SourcePosition(index, element.Has("Blocked") ? "Blocked" : "Name"),
                Wording.BlockedSeatNamed(label, after.Name)
            );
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
