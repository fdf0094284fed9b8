namespace Sitdown.Core;

/// <summary>What the signs of a floor plan stand for.</summary>
internal static class Legends
{
    public static Dictionary<char, (Element Element, int Index)> Read(ChartDescription description, DiagnosticBag diagnostics)
    {
        var legends = new Dictionary<char, (Element Element, int Index)>();
        foreach (var (legend, index) in description.All(ElementKind.Legend))
        {
            var sign = legend.Get(LegendKeys.Sign)![0];
            if (legends.TryGetValue(sign, out var first))
            {
                var position = new SourcePosition(index, LegendKeys.Sign);
                var related = new SourcePosition(first.Index, LegendKeys.Sign);
                diagnostics.Error(DiagnosticId.StatedTwice, position, $"'{sign}' has two legends; merge them", related);
                continue;
            }

            legends.Add(sign, (legend, index));
            if (ConflictIn(legend, sign) is { } conflict)
            {
                diagnostics.Error(DiagnosticId.BadLegend, new SourcePosition(index, conflict.Property), conflict.Message);
            }
        }

        return legends;
    }

    public static RoomItem Item(Element legend, Cells cells, int number, SourcePosition position)
    {
        if (legend.Get(LegendKeys.Fixture) is { } label)
        {
            return new RoomItem(FurnitureKind.Fixture, cells, number, legend, position) { Label = label };
        }

        if (legend.Get(LegendKeys.Round) == true)
        {
            var ring = new SeatArrangement(legend.Get(ItemKeys.Seats) ?? FreeItems.RoundSeats(cells), 1);
            return new RoomItem(FurnitureKind.RoundTable, cells, number, legend, position) { Arrangement = ring };
        }

        return new RoomItem(FurnitureKind.Table, cells, number, legend, position)
        {
            Arrangement = new SeatArrangement(cells.Columns, cells.Rows),
        };
    }

    private static (PropertyKey Property, string Message)? ConflictIn(Element legend, char sign)
    {
        var isRound = legend.Get(LegendKeys.Round) == true;
        if (!legend.Has(LegendKeys.Fixture))
        {
            var hasStraySeats = legend.Has(ItemKeys.Seats) && !isRound;
            return hasStraySeats ? (ItemKeys.Seats, "only a round table takes Seats; set Round, or leave Seats out") : null;
        }

        if (sign is FloorPlanReader.SingleDesk or FloorPlanReader.BlockedSeat)
        {
            return (LegendKeys.Fixture, $"'{sign}' is always a seat; draw the fixture with another letter");
        }

        PropertyKey[] ofTables = isRound ? [LegendKeys.Round] : [ItemKeys.Seats, ItemKeys.Tags, ItemKeys.Title];
        var stray = Array.Find(ofTables, legend.Has);
        return stray is null ? null : (stray, $"a fixture is no table, so it takes no {stray}; leave one of the two out");
    }
}
