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
        if (!AssignLabels(description, placement, seats, diagnostics))
        {
            return null;
        }

        var labels = new SeatIndex(seats);
        var inherited = Array.ConvertAll(seats, seat => StateAt(placement.Items[seat.Item], seat.Place));
        var ranges = new SeatRangeReader(labels, seats, diagnostics);
        SeatRanges.Apply(description, ranges, inherited, diagnostics);

        var assembler = new RoomAssembler(labels, seats, inherited, diagnostics);
        for (var index = 0; index < description.Elements.Count && !diagnostics.IsFull; index++)
        {
            assembler.Apply(description.Elements[index], index);
        }

        return new Room(description, placement, seats, labels)
        {
            Inherited = inherited,
            Declared = assembler._declared ?? inherited,
            Order = SeatRanges.Order(description, ranges),
        };
    }

    /// <summary>In a floor plan whose front is at the top, left and the order of a list are those of the plan as it was typed.</summary>
    private static bool AssignLabels(ChartDescription description, Placement placement, RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        if (description.Chart.Kind != ElementKind.FloorPlan || !description.IsFrontAtTop)
        {
            return SeatLabels.Assign(description, placement.Items, seats, diagnostics);
        }

        var index = description.IndexOf(ElementKind.Labels);
        var scheme = index < 0 ? new Element(ElementKind.Labels) : description.Elements[index];
        var mirrored = scheme.With(LabelKeys.FromRight, scheme.Get(LabelKeys.FromRight) != true);
        Element[] withScheme = [.. description.Elements, mirrored];
        var asTyped = index < 0 ? new ChartDescription(withScheme) : description.Replace(index, mirrored);
        var areDistinct = SeatLabels.Assign(asTyped, placement.Items, seats, diagnostics);
        if (scheme.Has(LabelKeys.List))
        {
            var labels = Array.ConvertAll(seats, seat => seat.Label);
            for (var seat = 0; seat < seats.Length; seat++)
            {
                seats[seat] = seats[seat] with { Label = labels[seats.Length - 1 - seat] };
            }
        }

        return areDistinct;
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
