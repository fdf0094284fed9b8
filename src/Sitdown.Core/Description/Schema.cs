namespace Sitdown.Core;

/// <summary>The properties of each kind of element. The checks, the generator and the room file all follow it.</summary>
internal static class Schema
{
    // Filled on demand: a program that starts, draws one chart and ends needs few of these.
    private static readonly PropertyKey[]?[] Known = new PropertyKey[]?[(int)ElementKind.BlockStyle + 1];

    public static IReadOnlyList<PropertyKey> Of(ElementKind kind) => KeysOf(kind);

    /// <summary>The place of a key among those of a kind, or -1 if the kind does not have it.</summary>
    public static int IndexOf(ElementKind kind, PropertyKey key) => Array.IndexOf(KeysOf(kind), key);

    public static PropertyKey? Find(ElementKind kind, string name) => Array.Find(KeysOf(kind), key => key.Name == name);

    private static PropertyKey[] KeysOf(ElementKind kind) => Known[(int)kind] ??= Collect(kind);

    private static PropertyKey[] Collect(ElementKind kind) =>
        kind switch
        {
            <= ElementKind.FloorPlan => [.. ChartKeys.All.Of(kind)],
            ElementKind.Legend => [.. LegendKeys.All.Of(kind), .. ItemKeys.All.Of(kind)],
            ElementKind.Seat or ElementKind.SeatRange => [.. SeatKeys.All.Of(kind), .. ItemKeys.All.Of(kind)],
            ElementKind.SeatOrder => [.. SeatKeys.All.Of(kind)],
            ElementKind.Page => [.. PageKeys.All.Of(kind)],
            ElementKind.Labels => [.. LabelKeys.All.Of(kind)],
            ElementKind.TextStyle => [.. StyleKeys.All.Of(kind), .. TextKeys.All.Of(kind)],
            ElementKind.BlockStyle => [.. StyleKeys.All.Of(kind), .. BlockKeys.All.Of(kind)],
            ElementKind.Row or ElementKind.HTable or ElementKind.VTable or ElementKind.GroupTable => [.. ItemKeys.All.Of(kind)],
            ElementKind.Furnish => [.. FurnishKeys.All.Of(kind)],
            ElementKind.Chair or ElementKind.Place => [.. MeasureKeys.All.Of(kind), .. ItemKeys.All.Of(kind), .. RelationKeys.All.Of(kind)],
            _ => [.. ItemKeys.All.Of(kind), .. MeasureKeys.All.Of(kind), .. RelationKeys.All.Of(kind)],
        };
}
