namespace Sitdown.Core;

/// <summary>What the signs of a floor plan stand for.</summary>
internal static class Legends
{
    private static readonly string[] TableProperties = ["Round", "Seats", "Tags"];

    public static Dictionary<char, (Element Element, int Index)> Read(ChartDescription description, DiagnosticBag diagnostics)
    {
        var legends = new Dictionary<char, (Element Element, int Index)>();
        foreach (var (legend, index) in description.All(ElementKind.Legend))
        {
            var sign = legend.Text("Sign")![0];
            if (legends.TryGetValue(sign, out var first))
            {
                diagnostics.Report(
                    new DiagnosticInfo(DiagnosticId.StatedTwice, $"'{sign}' has two legends; merge them", new SourcePosition(index, "Sign"))
                    {
                        Related = new SourcePosition(first.Index, "Sign"),
                    }
                );
                continue;
            }

            legends.Add(sign, (legend, index));
            if (Conflict(legend, sign) is var (property, message))
            {
                diagnostics.Error(DiagnosticId.BadLegend, new SourcePosition(index, property), message);
            }
        }

        return legends;
    }

    public static RoomItem Item(Element legend, Cells cells, int number, SourcePosition position)
    {
        var table = new RoomItem(ItemShape.Table, cells, number, legend, position) { SeatColumns = cells.Columns, SeatRows = cells.Rows };
        return legend.Rich("Fixture") is { } label ? table with { Shape = ItemShape.Fixture, SeatColumns = 0, Label = label }
            : legend.Flag("Round") == true
                ? table with
                {
                    Shape = ItemShape.RoundTable,
                    SeatColumns = legend.Number("Seats") ?? FreeItems.RoundSeats(cells.Columns, cells.Rows),
                    SeatRows = 1,
                }
            : table;
    }

    private static (string Property, string Message)? Conflict(Element legend, char sign)
    {
        if (!legend.Has("Fixture"))
        {
            return legend.Has("Seats") && legend.Flag("Round") != true
                ? ("Seats", "only a round table takes Seats; set Round, or leave Seats out")
                : null;
        }

        return sign is FloorPlanReader.SingleDesk or FloorPlanReader.BlockedSeat
                ? ("Fixture", $"'{sign}' is always a seat; draw the fixture with another letter")
            : TableProperties.FirstOrDefault(name => legend.Has(name) && legend.Flag(name) != false) is { } property
                ? (property, $"a fixture is no table, so it takes no {property}; leave one of the two out")
            : null;
    }
}
