namespace Sitdown.Core;

/// <summary>Says who is left when the seats run out. Each method gives null if only blank names are left.</summary>
internal static class SurplusNames
{
    public static string? InRoom(int emptySeats, IEnumerable<RichText> surplus) =>
        Describe($"the room has {MessageText.Count(emptySeats, "empty seat")}", surplus);

    public static string? AtTable(string id, int usableSeats, IEnumerable<RichText> surplus) =>
        Describe($"the table {MessageText.Quote(id)} has {MessageText.Count(usableSeats, "usable seat")}", surplus);

    public static string? Describe(string reason, IEnumerable<RichText> surplus)
    {
        var names = surplus.Where(name => !name.IsBlank).Select(name => $"'{MessageText.OneLine(name.Text, Limits.TextLength)}'").ToList();
        return names.Count == 0 ? null : $"{reason}, so there is none for {Wording.List(names, "and")}; add seats, or give fewer names";
    }
}
