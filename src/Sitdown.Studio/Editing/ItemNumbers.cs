using Sitdown.Core;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>The numbers of an item that can be typed beside the picture.</summary>
internal static class ItemNumbers
{
    private static readonly string[] Usual = ["X", "Y", "Angle", "From", "Rows", "Seats", "Width", "Depth", "Diameter"];

    /// <summary>The usual ones of its kind, and any other that is written. The position is the one that its relations give.</summary>
    public static Dictionary<string, double?> Of(Element written, Element arranged)
    {
        var numbers = KeysOf(written).ToDictionary(key => key.Name, key => ValueOf(written.Find(key) ?? arranged.Find(key)));
        if (written.IsPlaced && numbers.ContainsKey(MeasureKeys.Angle.Name))
        {
            numbers[MeasureKeys.Angle.Name] ??= 0;
        }

        return numbers;
    }

    /// <summary>Null stands for the default.</summary>
    public static ItemChange Set(Element written, string? name, double? value) =>
        (KeysOf(written).FirstOrDefault(key => key.Name == name), value) switch
        {
            ({ } key, null) => new ItemChange([], [key]),
            (DecimalKey key, { } number) => ItemChange.Setting(key.Of(number)),
            (NumberKey key, { } number) when number == (int)number => ItemChange.Setting(key.Of((int)number)),
            _ => throw new RefusalException($"{name} cannot be that. A count is a whole number."),
        };

    private static IEnumerable<PropertyKey> KeysOf(Element item)
    {
        var keys = Schema.Of(item.Kind).Where(key => key is DecimalKey or NumberKey && key.Scope != ChartScope.Grid);
        var hasGap = RelationKeys.Positions.Any(key => key != RelationKeys.Around && item.Has(key));
        var isCounted = item.Has(MeasureKeys.SeatsPerRow) || item.Has(MeasureKeys.ChairsPerSide);
        var shown = keys.Where(key =>
            item.Has(key) || (hasGap && key == RelationKeys.Gap) || (Usual.Contains(key.Name) && !(isCounted && key is NumberKey))
        );
        return shown.OrderBy(key => (uint)Array.IndexOf(Usual, key.Name));
    }

    private static double? ValueOf(Property? property) => (property as Property<double>)?.Value ?? (property as Property<int>)?.Value;
}
