namespace Sitdown.Core;

/// <summary>Phrases that several messages share.</summary>
internal static class Wording
{
    public static string Kind(ElementKind kind) =>
        kind switch
        {
            ElementKind.SeatingChart => "a simple chart",
            ElementKind.FreeSeatingChart => "a free chart",
            ElementKind.FloorPlan => "a floor plan",
            ElementKind.HTable or ElementKind.Empty => "an " + kind,
            ElementKind.Labels => "Labels",
            _ => "a " + kind,
        };

    /// <summary>"the table of 'Karl'", or the next best way to tell an item from the others.</summary>
    public static string Item(RoomItem item)
    {
        var name = item.Names.FirstOrDefault(name => !name.IsBlank);
        var number = $" (item {MessageText.Number(item.Number)})";
        return item.Shape switch
        {
            ItemShape.Floor => "the empty floor" + number,
            ItemShape.Fixture => item.Label.IsBlank ? "the fixture" + number : "the fixture " + MessageText.Quote(item.Label.Text),
            _ when !name.IsBlank => "the table of " + MessageText.Quote(name.Text),
            _ => item.Source.Text("Id") is { } id ? "the table " + MessageText.Quote(id) : "the empty table" + number,
        };
    }

    /// <summary>"column 6" or "columns 6 to 7".</summary>
    public static string Range(string noun, int first, int last) =>
        first == last ? MessageText.Text($"{noun} {first}") : MessageText.Text($"{noun}s {first} to {last}");

    public static string Cell(int column, int row) => MessageText.Text($"column {column}, row {row}");

    /// <summary>"a, b or c".</summary>
    public static string List(IReadOnlyList<string> words, string conjunction) =>
        words.Count == 1 ? words[0] : $"{string.Join(", ", words.Take(words.Count - 1))} {conjunction} {words[words.Count - 1]}";

    public static string TooLong(string text) =>
        MessageText.Text($"{MessageText.Quote(text)} has {text.Length} characters, but the limit is {Limits.TextLength}; shorten it");

    public static string TooManySeats() =>
        MessageText.Text($"the room has more than {Limits.Seats} seats, which is the limit; divide it into several charts");

    public static string UnknownSeat(string label, IReadOnlyList<RoomSeat> seats)
    {
        var labels = seats.Select(seat => seat.Label).OrderBy(known => known, NaturalOrder.Instance).ToList();
        var known = labels.Count switch
        {
            0 => "the room has no seats",
            1 => $"its only label is {MessageText.Quote(labels[0])}",
            _ => $"its labels run from {MessageText.Quote(labels[0])} to {MessageText.Quote(labels[labels.Count - 1])}",
        };
        return $"the room has no seat {MessageText.Quote(label)}; {known}";
    }

    public static string BlockedSeatNamed(string label, RichText name) =>
        $"seat {label} cannot both be blocked and hold {MessageText.Quote(name.Text)}; give that name another seat";
}
