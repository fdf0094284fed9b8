using Sitdown.Core;

namespace Sitdown.Preview.Drawing;

/// <summary>Names the items of a measured room, in words that stay the same while they move.</summary>
internal sealed class ItemCaptions
{
    private const int LongestDetail = 40;

    private readonly Dictionary<Piece, int> _tableNumbers = new(ReferenceEqualityComparer.Instance);

    public ItemCaptions(IEnumerable<Piece> all)
    {
        foreach (var table in all.Where(piece => piece.Kind is FurnitureKind.Table or FurnitureKind.RoundTable))
        {
            _tableNumbers.Add(table, _tableNumbers.Count + 1);
        }
    }

    /// <summary>"Desk 3", "Desks 4 to 9", "Desk Ada, Bo", "Teacher", "Door in the right wall".</summary>
    public string Of(Element item, Piece[] pieces)
    {
        var plural = pieces.Length > 1 ? "s" : "";
        return item.Kind switch
        {
            ElementKind.Door or ElementKind.Window => $"{item.Kind} in the {item.Get(MeasureKeys.Side)!.ToLowerInvariant()} wall",
            ElementKind.Fixture => OwnNameOf(item) ?? "Fixture",
            ElementKind.Desk => $"Desk{plural} {DetailOf(item, pieces)}",
            ElementKind.RoundTable => $"Round table{plural} {DetailOf(item, pieces)}",
            ElementKind.Chair => $"Chair{plural} {DetailOf(item, pieces)}",
            ElementKind.SeatBlock => $"Seats {DetailOf(item, pieces)}",
            ElementKind.Furnish => $"Tables {DetailOf(item, pieces)}",
            _ => $"Group {DetailOf(item, pieces)}".TrimEnd(),
        };
    }

    private static string? OwnNameOf(Element item)
    {
        var names = string.Join(", ", item.Get(ItemKeys.Names).Where(name => !name.IsBlank).Select(name => name.Text));
        string?[] choices = [item.Get(ItemKeys.Label)?.Text, item.Get(ItemKeys.Title)?.Text, item.Get(ItemKeys.Id), names];
        var first = Array.Find(choices, choice => !string.IsNullOrWhiteSpace(choice));
        return first is null ? null : MessageText.OneLine(first, LongestDetail);
    }

    private static string Range(List<string> all) =>
        all switch
        {
            [] => "",
            [var only] => only,
            _ => $"{all[0]} to {all[^1]}",
        };

    private string DetailOf(Element item, Piece[] pieces)
    {
        var numbers = pieces.Where(_tableNumbers.ContainsKey).Select(table => MessageText.Number(_tableNumbers[table])).ToList();
        return OwnNameOf(item) ?? Range(numbers.Count > 0 ? numbers : [.. pieces.SelectMany(piece => piece.Labels)]);
    }
}
