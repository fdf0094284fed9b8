namespace Sitdown.Core;

/// <summary>Finds seats by their labels, in any letter case.</summary>
internal sealed class SeatIndex(RoomSeat[] seats)
{
    // Made on demand. A race only repeats the work.
    private Dictionary<string, int>? _byLabel;

    /// <summary>Whose seats these are, for a message.</summary>
    public string Owner { get; init; } = "the room";

    /// <summary>A start that all labels share, and that may be left off.</summary>
    public string? OptionalPrefix { get; init; }

    /// <summary>The index of the seat with a label, or -1.</summary>
    public int Find(string label)
    {
        _byLabel ??= IndexLabels();
        var isFound = _byLabel.TryGetValue(label, out var found) || _byLabel.TryGetValue(OptionalPrefix + label, out found);
        return isFound ? found : -1;
    }

    /// <summary>Says that no seat has a label, and which label was meant or which there are.</summary>
    public string DescribeUnknown(string label)
    {
        var missing = $"{Owner} has no seat {MessageText.Quote(label)}";
        if (Suggest(label) is { } meant)
        {
            return $"{missing}; did you mean {MessageText.Quote(meant)}?";
        }

        if (seats.Length <= 1)
        {
            return missing + (seats.Length == 0 ? "; the room has no seats" : $"; its only label is {MessageText.Quote(seats[0].Label)}");
        }

        var first = seats[0].Label;
        var last = first;
        foreach (var seat in seats)
        {
            first = NaturalOrder.Labels.Compare(seat.Label, first) < 0 ? seat.Label : first;
            last = NaturalOrder.Labels.Compare(seat.Label, last) > 0 ? seat.Label : last;
        }

        return $"{missing}; its labels run from {MessageText.Quote(first)} to {MessageText.Quote(last)}";
    }

    /// <summary>
    /// The label that was probably meant: the only one with the same signs in another order or spelling, as in "3B", "B-3" or "B03".
    /// A label that merely looks alike is another seat, so it is not offered.
    /// </summary>
    public string? Suggest(string label)
    {
        var key = KeyOf(label);
        var alike = seats.Where(seat => KeyOf(seat.Label) == key).Take(2).ToList();
        return alike.Count == 1 ? alike[0].Label : null;
    }

    /// <summary>A block's own labels are looked up before it is checked that they differ.</summary>
    private Dictionary<string, int> IndexLabels()
    {
        var byLabel = new Dictionary<string, int>(seats.Length, StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < seats.Length; index++)
        {
            byLabel[seats[index].Label] = index;
        }

        return byLabel;
    }

    private static string KeyOf(string label)
    {
        var letters = new string([.. label.Where(char.IsLetter)]).ToUpperInvariant();
        var digits = new string([.. label.Where(char.IsDigit)]).TrimStart('0');
        return letters + digits;
    }
}
