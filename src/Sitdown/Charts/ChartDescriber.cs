using Sitdown.Core;

namespace Sitdown.Charts;

/// <summary>Describes a chart as it stands now. Names that were replaced leave no trace.</summary>
internal static class ChartDescriber
{
    public static bool IsAboutOneSeat(Element element) => element.Kind == ElementKind.Seat || (element.IsStyle && element.Has("Seat"));

    public static ChartDescription Describe(ChartState chart)
    {
        var room = chart.Room;
        var elements = room.Description.Elements.ToArray();
        elements[0] = chart.Title.IsBlank ? elements[0].Without("Title") : elements[0].With("Title", chart.Title);
        elements[0] =
            chart.View == ChartView.FromFront ? elements[0].Without("View") : elements[0].With("View", nameof(ChartView.FromBack));

        var isNamedAtTable = new bool[room.Items.Count];
        if (elements[0].Kind != ElementKind.FloorPlan)
        {
            foreach (var items in Enumerable.Range(0, room.Items.Count).GroupBy(item => room.Items[item].SourcePosition.Element))
            {
                var names = items.Select(item => NamesAtTable(chart, item, out isNamedAtTable[item])).ToArray();
                elements[items.Key] = WithNames(elements[items.Key], names);
            }
        }

        List<Element> all = [.. elements.Where(element => element.Kind != ElementKind.Page && !IsAboutOneSeat(element))];
        all.AddRange(chart.Page is null ? [] : [chart.Page]);
        all.AddRange(
            Enumerable.Range(0, room.Seats.Count).SelectMany(seat => DescribeSeat(chart, seat, isNamedAtTable[room.Seats[seat].Item]))
        );
        return new ChartDescription(all.ToArray());
    }

    private static EquatableArray<RichText> NamesAtTable(ChartState chart, int item, out bool isNamed)
    {
        var table = chart.Room.Items[item];
        var names = Enumerable.Range(0, table.SeatCount).Select(place => chart.Seats[chart.Room.SeatAt(item, place)].Name).ToArray();

        // In a row, a full table would be read back as packed. One that must divide equally is written empty, and its seats are named singly.
        isNamed = table.Source.Kind != ElementKind.Row || table.IsPacked || table.SeatColumns == 1 || names.Any(name => name.IsBlank);
        return isNamed ? names : new RichText[names.Length];
    }

    private static Element WithNames(Element element, EquatableArray<RichText>[] tables) =>
        element.Kind == ElementKind.Row ? element.With<EquatableArray<EquatableArray<RichText>>>("Tables", tables)
        : element.List<RichText>("Names").Count > 0 || tables[0].Any(name => !name.IsBlank) ? element.With("Names", tables[0])
        : element.Without("Names");

    private static IEnumerable<Element> DescribeSeat(ChartState chart, int index, bool isNamedAtTable)
    {
        var (seat, state) = (chart.Room.Seats[index], chart.Seats[index]);
        var element = (state.Own ?? new Element(ElementKind.Seat)).Without("Name").Without("Blocked").With("Label", seat.Label);
        element = isNamedAtTable || state.Name.IsBlank ? element : element.With("Name", state.Name);
        element = state.IsBlocked == chart.Room.AtTable(seat).IsBlocked ? element : element.With("Blocked", state.IsBlocked);
        if (element.Properties.Count > 1)
        {
            yield return element;
        }

        var look = chart.LookOf(index);
        foreach (var style in new[] { look?.Block, look?.Text })
        {
            if (style is { Properties.Count: > 0 })
            {
                yield return style.With("Seat", seat.Label);
            }
        }
    }
}
