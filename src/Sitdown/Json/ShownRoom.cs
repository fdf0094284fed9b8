using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>The room file that a PDF attaches. It draws as the chart does, but for photos, and holds nothing that is not drawn.</summary>
internal sealed class ShownRoom
{
    // A photo would be there a second time, uncropped.
    private static readonly PropertyKey[] NeverAttached = [ItemKeys.Tags, SeatKeys.Tags, ItemKeys.Id, SeatKeys.Photo];

    private readonly Dictionary<string, string> _styleNames = new(StringComparer.Ordinal);

    private ShownRoom(IEnumerable<Element> elements)
    {
        foreach (
            var name in elements
                .SelectMany(element => element.WithMembers())
                .Select(element => element.Get(ItemKeys.Style))
                .OfType<string>()
        )
        {
            _styleNames.TryAdd(name, MessageText.Text($"style{_styleNames.Count + 1}"));
        }
    }

    public static byte[] Alone(SeatingChart chart) => ToJson(chart, ChartDescriber.Describe(chart.State).Elements);

    /// <summary>A document may put a chart on a page that has another header and footer.</summary>
    public static byte[] InDocument(SeatingChart chart)
    {
        var elements = ChartDescriber.Describe(chart.State).Elements;
        return ToJson(chart, [.. elements.Select(element => element.Without(PageKeys.Header).Without(PageKeys.Footer))]);
    }

    private static byte[] ToJson(SeatingChart chart, IReadOnlyList<Element> elements)
    {
        var drawnLegends = chart.State.Room.Items.Select(item => item.Source).Where(IsLegend).ToHashSet();
        var used = elements.Where(element => !IsLegend(element) || drawnLegends.Contains(element)).ToList();
        var room = new ShownRoom(used);
        var shown = used.Where(element => !IsLegend(element)).Where(room.IsUsed).Select(room.Strip).Where(SaysSomething).ToList();
        if (shown[0].Kind == ElementKind.FloorPlan)
        {
            var placed = chart.State.Room;
            var asTyped = placed.Description.IsFrontAtTop ? placed.Placement.TurnedRound() : placed.Placement;
            var plan = new NeutralPlan(new PlanDrawing(shown[0].Get(ChartKeys.Plan)!), asTyped.Items, room.Strip);
            shown[0] = shown[0].With(ChartKeys.Plan, plan.Text);
            shown.AddRange(plan.Legends);
        }

        return JsonPrinter.Print(RoomWriter.Write(new ChartDescription(shown.ToArray())));
    }

    private static bool IsLegend(Element element) => element.Kind == ElementKind.Legend;

    /// <summary>A seat or a range that has lost its tags would still point at the seats that had them. An order is never drawn.</summary>
    private static bool SaysSomething(Element element) =>
        element.Kind is not (ElementKind.Seat or ElementKind.SeatRange or ElementKind.SeatOrder) || element.Properties.Count > 1;

    private bool IsUsed(Element element) => element.Get(StyleKeys.Name) is not { } name || _styleNames.ContainsKey(name);

    private Element Strip(Element element) => element.Change(StripOne);

    private Element StripOne(Element element)
    {
        var stripped = NeverAttached.Aggregate(element, (rest, key) => rest.Without(key));
        var key = element.IsStyle ? StyleKeys.Name : ItemKeys.Style;
        return stripped.Get(key) is { } name ? stripped.With(key, _styleNames[name]) : stripped;
    }
}
