namespace Sitdown.Core;

/// <summary>The size and the seats of each kind of item in a free chart.</summary>
internal static class FreeItems
{
    private const int IslandSide = 2;

    /// <summary>An item with no position of its own stands at column 0, row 0.</summary>
    public static RoomItem From(Element element, int index, int number)
    {
        var cells = CellsOf(element);
        return new RoomItem(ShapeOf(element.Kind), cells, number, element, new SourcePosition(index))
        {
            Arrangement = ArrangementOf(element, cells),
            Names = element.Get(ItemKeys.Names),
            Label = element.Get(ItemKeys.Label) ?? default,
        };
    }

    /// <summary>The seats of a round table that nothing else gives a number: one for each cell.</summary>
    public static int RoundSeats(Cells cells) => Math.Min(cells.Columns * cells.Rows, Limits.SeatsAtRoundTable);

    public static DiagnosticInfo? CheckSeats(RoomItem item)
    {
        var isRound = item.Shape == FurnitureKind.RoundTable;
        var seats = isRound ? Math.Min(item.SeatCount, Limits.SeatsAtRoundTable) : item.SeatCount;
        if (item.Names.Count <= seats)
        {
            return null;
        }

        var advice = "raise its Columns or Rows";
        if (isRound)
        {
            advice = seats < Limits.SeatsAtRoundTable ? "raise its Seats" : "a round table cannot have more";
        }

        var message = MessageText.Text($"{item.Describe()} has {item.Names.Count} names but {MessageText.Count(seats, "seat")}; {advice}");
        return new DiagnosticInfo(DiagnosticId.TooManyNames, message, item.PositionOfName(seats));
    }

    private static FurnitureKind ShapeOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.RoundTable => FurnitureKind.RoundTable,
            ElementKind.Fixture => FurnitureKind.Fixture,
            ElementKind.Empty => FurnitureKind.Floor,
            _ => FurnitureKind.Table,
        };

    private static Cells CellsOf(Element element)
    {
        var first = new Cells(element.Get(ItemKeys.Column) ?? 0, element.Get(ItemKeys.Row) ?? 0);
        var span = element.Get(ItemKeys.Span) ?? Math.Max(element.Get(ItemKeys.Names).Count, 1);
        var side = element.Kind is ElementKind.GroupTable or ElementKind.RoundTable ? IslandSide : 1;
        return element.Kind switch
        {
            ElementKind.HTable => first with { Columns = span },
            ElementKind.VTable => first with { Rows = span },
            _ => first with { Columns = element.Get(ItemKeys.Columns) ?? side, Rows = element.Get(ItemKeys.Rows) ?? side },
        };
    }

    private static SeatArrangement ArrangementOf(Element element, Cells cells)
    {
        var names = element.Get(ItemKeys.Names).Count;
        int? named = names > 0 ? names : null;
        return element.Kind switch
        {
            ElementKind.HTable => new SeatArrangement(named ?? cells.Columns, 1),
            ElementKind.VTable => new SeatArrangement(1, named ?? cells.Rows),
            ElementKind.GroupTable => new SeatArrangement(cells.Columns, cells.Rows),
            ElementKind.RoundTable => new SeatArrangement(element.Get(ItemKeys.Seats) ?? named ?? RoundSeats(cells), 1),
            _ => default,
        };
    }
}
