namespace Sitdown.Core;

/// <summary>Lists and labels the seats of placed items, and applies what is said about ranges and single seats.</summary>
internal sealed class RoomAssembler(SeatIndex labels, RoomSeat[] seats, SeatState[] inherited, DiagnosticBag diagnostics)
{
    private readonly Dictionary<int, int> _elementOfSeat = [];

    // Most rooms say nothing about single seats, and then share the inherited states.
    private SeatState[]? _declared;

    public static Room? Assemble(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        var seats = placement.SeatsInReadingOrder();
        if (!SeatLabels.Assign(description, placement.Items, seats, diagnostics))
        {
            return null;
        }

        var labels = new SeatIndex(seats);
        var inherited = Array.ConvertAll(seats, seat => StateAt(placement.Items[seat.Item], seat.Place));
        SeatRanges.Apply(description, new SeatRangeReader(labels, seats, diagnostics), inherited, diagnostics);

        var assembler = new RoomAssembler(labels, seats, inherited, diagnostics);
        for (var index = 0; index < description.Elements.Count && !diagnostics.IsFull; index++)
        {
            assembler.Apply(description.Elements[index], index);
        }

        return new Room(description, placement, seats, labels) { Inherited = inherited, Declared = assembler._declared ?? inherited };
    }

    private static SeatState StateAt(RoomItem table, int place) =>
        new(place < table.Names.Count ? table.Names[place] : default, table.IsBlocked);

    private void Apply(Element element, int index)
    {
        if (element.Kind != ElementKind.Seat && !element.IsStyle)
        {
            return;
        }

        var key = element.IsStyle ? StyleKeys.Seat : SeatKeys.Label;
        if (element.Get(key) is not { } label)
        {
            return;
        }

        var position = new SourcePosition(index, key);
        var seat = labels.Find(label);
        if (seat < 0)
        {
            diagnostics.Error(DiagnosticId.UnknownSeat, position, labels.DescribeUnknown(label), suggestion: labels.Suggest(label));
            return;
        }

        if (element.IsStyle)
        {
            return;
        }

        if (_elementOfSeat.TryGetValue(seat, out var first))
        {
            diagnostics.Error(
                DiagnosticId.StatedTwice,
                position,
                $"seat {label} is stated twice; merge the two",
                new SourcePosition(first, key)
            );
            return;
        }

        _elementOfSeat.Add(seat, index);
        Declare(seat, element, index);
    }

    private void Declare(int seat, Element element, int index)
    {
        var label = seats[seat].Label;
        var before = inherited[seat];
        var after = new SeatState(
            element.Get(SeatKeys.Name) ?? before.Name,
            element.Get(SeatKeys.Blocked) ?? before.IsBlocked,
            SeatState.Merge(before.Overrides, element)
        );
        if (!before.Name.IsBlank && after.Name != before.Name)
        {
            var message = $"seat {label} already holds {MessageText.Quote(before.Name.Text)}; name it in one place only";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, SeatKeys.Name), message);
        }
        else if (after.IsBlocked && !after.Name.IsBlank)
        {
            var position = new SourcePosition(index, element.Has(SeatKeys.Blocked) ? SeatKeys.Blocked : SeatKeys.Name);
            diagnostics.Error(DiagnosticId.BlockedSeatNamed, position, Wording.BlockedSeatNamed(label, after.Name));
        }

        _declared ??= [.. inherited];
        _declared[seat] = after;
    }
}
