namespace Sitdown.Core;

/// <summary>Phrases that several messages share.</summary>
internal static class Wording
{
    private const int MostListed = 12;

    public static string Kind(ElementKind kind) =>
        kind switch
        {
            ElementKind.SeatingChart => "a simple chart",
            ElementKind.FreeSeatingChart => "a free chart",
            ElementKind.SeatMap => "a seat map",
            ElementKind.MeasuredRoom => "a measured room",
            ElementKind.FurnitureGroup => "a furniture group",
            ElementKind.FloorPlan => "a floor plan",
            ElementKind.HTable or ElementKind.Empty => "an " + kind,
            ElementKind.Labels or ElementKind.Furnish => kind.ToString(),
            _ => "a " + kind,
        };

    /// <summary>"column 6" or "columns 6 to 7".</summary>
    public static string Range(string noun, int first, int last) =>
        first == last ? MessageText.Text($"{noun} {first}") : MessageText.Text($"{noun}s {first} to {last}");

    public static string Cell(int column, int row) => MessageText.Text($"column {column}, row {row}");

    /// <summary>"a, b or c".</summary>
    public static string List(IReadOnlyList<string> words, string conjunction)
    {
        if (words.Count == 1)
        {
            return words[0];
        }

        var allButLast = string.Join(", ", words.Take(words.Count - 1));
        return $"{allButLast} {conjunction} {words[words.Count - 1]}";
    }

    /// <summary>"a, b and c". A long list ends in "and 7 more", and an empty one is empty.</summary>
    public static string ShortList(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count > MostListed)
        {
            all = [.. all.Take(MostListed - 1), MessageText.Text($"{all.Count - MostListed + 1} more")];
        }

        return all.Count == 0 ? "" : List(all, "and");
    }

    /// <summary>A short list of a user's words, each in quotes.</summary>
    public static string Quoted(IEnumerable<string> words) => ShortList(words.Select(MessageText.Quote));

    public static string People(int count) => count == 1 ? "1 person" : MessageText.Text($"{count} people");

    public static string TooLong(string text) =>
        MessageText.Text($"{MessageText.Quote(text)} has {text.Length} characters, but the limit is {Limits.TextLength}; shorten it");

    public static string NoMeasuredRoom(string subject, ElementKind kind) =>
        $"a layout starts from a measured room, but {subject} is {Kind(kind)}; start from one that is to scale";

    public static string TooManySeats() =>
        MessageText.Text($"the room has more than {Limits.Seats} seats, which is the limit; divide it into several charts");

    public static string BlockedSeatNamed(string label, RichText name) =>
        $"seat {label} cannot both be blocked and hold {MessageText.Quote(name.Text)}; give that name another seat";
}
