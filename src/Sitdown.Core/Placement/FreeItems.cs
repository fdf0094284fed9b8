namespace Sitdown.Core;

/// <summary>The size and the seats of each kind of item in a free chart.</summary>
internal static class FreeItems
{
    private const int IslandSide = 2;

    /// <summary>An item with no position of its own stands at column 0, row 0.</summary>
    public static RoomItem From(Element element, int index, int number)
    {
        var names = element.List<RichText>("Names");
        var side = element.Kind is ElementKind.GroupTable or ElementKind.RoundTable ? IslandSide : 1;
        var span = element.Number("Span") ?? Math.Max(names.Count, 1);
        var inLine = names.Count > 0 ? names.Count : span;
        var (columns, rows) = element.Kind switch
        {
            ElementKind.HTable => (span, 1),
            ElementKind.VTable => (1, span),
            _ => (element.Number("Columns") ?? side, element.Number("Rows") ?? side),
        };
        var (shape, seatColumns, seatRows) = element.Kind switch
        {
            ElementKind.HTable => (ItemShape.Table, inLine, 1),
            ElementKind.VTable => (ItemShape.Table, 1, inLine),
            ElementKind.GroupTable => (ItemShape.Table, columns, rows),
            ElementKind.RoundTable => (
                ItemShape.RoundTable,
                element.Number("Seats") ?? (names.Count > 0 ? names.Count : RoundSeats(columns, rows)),
                1
            ),
            ElementKind.Fixture => (ItemShape.Fixture, 0, 0),
            _ => (ItemShape.Floor, 0, 0),
        };
        var cells = new Cells(element.Number("Column") ?? 0, element.Number("Row") ?? 0, columns, rows);
        return new RoomItem(shape, cells, number, element, new SourcePosition(index))
        {
            SeatColumns = seatColumns,
            SeatRows = seatRows,
            Names = names,
            Label = element.Rich("Label") ?? default,
        };
    }

    /// <summary>The seats of a round table that nothing else gives a number: one for each cell.</summary>
    public static int RoundSeats(int columns, int rows) => Math.Min(columns * rows, Limits.SeatsAtRoundTable);

    public static DiagnosticInfo? CheckSeats(RoomItem item)
    {
        var seats = item.Shape == ItemShape.RoundTable ? Math.Min(item.SeatCount, Limits.SeatsAtRoundTable) : item.SeatCount;
        if (item.Names.Count <= seats)
        {
            return null;
        }

        var remedy =
            item.Shape == ItemShape.Table ? "raise its Columns or Rows"
            : seats < Limits.SeatsAtRoundTable ? "raise its Seats"
            : "a round table cannot have more";
        var message = MessageText.Text(
            $"{Wording.Item(item)} has {item.Names.Count} names but {MessageText.Count(seats, "seat")}; {remedy}"
        );
        return new DiagnosticInfo(DiagnosticId.TooManyNames, message, item.PositionOfName(seats));
    }
}
