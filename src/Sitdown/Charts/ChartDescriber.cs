using Sitdown.Core;

namespace Sitdown.Charts;

/// <summary>Describes a chart as it stands now. Names that were replaced leave no trace.</summary>
internal static class ChartDescriber
{
    public static bool IsAboutOneSeat(Element element) => element.Kind == ElementKind.Seat || element.Has(StyleKeys.Seat);

    public static ChartDescription Describe(ChartState chart)
    {
        var room = chart.Room;
        var elements = room.Description.Elements.ToArray();
        elements[0] = DescribeChart(chart, elements[0]);
        var isNamedAtTable = WriteNamesAtTables(chart, elements);

        var all = elements.Where(element => element.Kind != ElementKind.Page && !IsAboutOneSeat(element)).ToList();
        if (chart.Page is not null)
        {
            all.Add(chart.Page);
        }

        for (var seat = 0; seat < room.Seats.Count; seat++)
        {
            all.AddRange(DescribeSeat(chart, seat, isNamedAtTable[room.Seats[seat].Item]));
        }

        return new ChartDescription(all.ToArray());
    }

    private static Element DescribeChart(ChartState chart, Element declared)
    {
        var titled = chart.Title.IsBlank ? declared.Without(ChartKeys.Title) : declared.With(ChartKeys.Title, chart.Title);
        var plain = titled.Without(ChartKeys.View);
        return chart.View == ChartState.ViewOf(plain) ? plain : titled.With(ChartKeys.View, chart.View.ToString());
    }

    /// <summary>
    /// Returns, for each item, whether its element now holds its names. A room that is drawn in text has no such elements.
    /// </summary>
    private static bool[] WriteNamesAtTables(ChartState chart, Element[] elements)
    {
        var items = chart.Room.Items;
        var isNamedAtTable = new bool[items.Count];
        if (elements[0].Kind is ElementKind.FloorPlan or ElementKind.SeatMap)
        {
            return isNamedAtTable;
        }

        foreach (var ofElement in Enumerable.Range(0, items.Count).GroupBy(item => items[item].SourcePosition.Element))
        {
            if (elements[ofElement.Key].Kind is ElementKind.SeatBlock or ElementKind.Chair)
            {
                continue;
            }

            // The copies of a group share its items, so their names are written seat by seat.
            if (elements[ofElement.Key].Kind == ElementKind.Place)
            {
                elements[ofElement.Key] = elements[ofElement.Key].Change(WithoutNames);
                continue;
            }

            var tables = new List<EquatableArray<RichText>>();
            foreach (var item in ofElement)
            {
                var table = chart.Scene.Furniture[item];
                var names = Array.ConvertAll(table.Seats, seat => chart.Seats[seat].Name);
                isNamedAtTable[item] = CanHoldNames(table, names);
                tables.Add(isNamedAtTable[item] ? names : new RichText[names.Length]);
            }

            elements[ofElement.Key] = WithNames(elements[ofElement.Key], tables);
        }

        return isNamedAtTable;
    }

    private static Element WithoutNames(Element item) =>
        item.Get(ItemKeys.Names).Count > 0
            ? item.With(ItemKeys.Seats, SeatCounts.At(item)).Without(ItemKeys.Names)
            : item.Without(ItemKeys.Names);

    /// <summary>In a row, a full table would be read back as packed. One that must divide equally is written empty.</summary>
    private static bool CanHoldNames(Furniture table, RichText[] names) =>
        table.Source.Kind != ElementKind.Row || table.IsPacked || table.Arrangement.Across == 1 || names.Any(name => name.IsBlank);

    private static Element WithNames(Element element, List<EquatableArray<RichText>> tables)
    {
        if (element.Kind == ElementKind.Row)
        {
            return element.With(ItemKeys.Tables, tables.ToArray());
        }

        var names = tables.SelectMany(table => table).ToArray();
        if (element.Get(ItemKeys.Names).Count == 0 && Array.TrueForAll(names, name => name.IsBlank))
        {
            return element.Without(ItemKeys.Names);
        }

        // The names of a table that repeats run on through its copies, and so no longer tell how many seats one has.
        var sized = tables.Count > 1 ? element.With(ItemKeys.Seats, tables[0].Count) : element;
        return sized.With(ItemKeys.Names, names);
    }

    private static IEnumerable<Element> DescribeSeat(ChartState chart, int index, bool isNamedAtTable)
    {
        var label = chart.Room.Seats[index].Label;
        var state = chart.Seats[index];
        var inherited = chart.Room.Inherited[index];
        var element = Beyond(state.Overrides, inherited.Overrides).With(SeatKeys.Label, label);
        if (!isNamedAtTable && !state.Name.IsBlank)
        {
            element = element.With(SeatKeys.Name, state.Name);
        }

        if (state.IsBlocked != inherited.IsBlocked)
        {
            element = element.With(SeatKeys.Blocked, state.IsBlocked);
        }

        if (element.Properties.Count > 1)
        {
            yield return element;
        }

        var styles = chart.StyleOf(index);
        foreach (var style in new[] { styles?.Block, styles?.Text })
        {
            if (style is { Properties.Count: > 0 })
            {
                yield return style.With(StyleKeys.Seat, label);
            }
        }
    }

    /// <summary>What a seat's overrides say that its ranges do not.</summary>
    private static Element Beyond(Element? overrides, Element? fromRanges)
    {
        if (overrides is null || fromRanges is null)
        {
            return overrides ?? new Element(ElementKind.Seat);
        }

        var own = overrides with { Properties = overrides.Properties.Except(fromRanges.Properties).ToArray() };
        var tags = own.Get(SeatKeys.Tags).Except(fromRanges.Get(SeatKeys.Tags), StringComparer.Ordinal).ToArray();
        return tags.Length > 0 ? own.With(SeatKeys.Tags, tags) : own.Without(SeatKeys.Tags);
    }
}
