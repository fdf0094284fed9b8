namespace Sitdown.Core;

/// <summary>Finds tables by their ids. Case counts.</summary>
internal static class TableIds
{
    public static List<string> Of(Room room) => [.. room.Items.Select(item => item.Source.Get(ItemKeys.Id)).OfType<string>().Distinct()];

    /// <summary>The seats under an id, or none. A block, or a table that repeats, is several tables with one id.</summary>
    public static int[] SeatsOf(Room room, string id) =>
        [.. room.Scene.Furniture.Where(table => table.Source.Get(ItemKeys.Id) == id).SelectMany(table => table.Seats)];

    public static string? Suggest(Room room, string id) => Spelling.Nearest(id, Of(room));

    /// <summary>Says that no table has an id, and which ids there are.</summary>
    public static string DescribeUnknown(Room room, string id)
    {
        var ids = Of(room);
        var known = ids.Count == 0 ? "give the table an Id, or use WithSeat" : $"the ids are {Wording.Quoted(ids)}";
        return $"no table has the Id {MessageText.Quote(id)}; {Spelling.Offer(Suggest(room, id), known)}";
    }
}
