namespace Sitdown.Core;

internal enum ItemShape
{
    Floor,
    Fixture,
    Table,
    RoundTable,
}

/// <summary>A table, a fixture or a stretch of floor, in its cells.</summary>
/// <param name="Shape">What it is.</param>
/// <param name="Cells">Where it is.</param>
/// <param name="Number">Its 1-based place among the items, as they were declared.</param>
/// <param name="Source">The element that holds its properties: its own, its row or its legend.</param>
/// <param name="SourcePosition">Where it was declared.</param>
internal sealed record RoomItem(ItemShape Shape, Cells Cells, int Number, Element Source, SourcePosition SourcePosition)
{
    /// <summary>Seats across. A round table has all its seats here.</summary>
    public int SeatColumns { get; init; }

    public int SeatRows { get; init; } = 1;

    /// <summary>The declared names, by place. There may be fewer than seats.</summary>
    public EquatableArray<RichText> Names { get; init; }

    /// <summary>The text on a fixture.</summary>
    public RichText Label { get; init; }

    /// <summary>Whether each name takes its own width, and not an equal share.</summary>
    public bool IsPacked { get; init; }

    public bool IsBlocked { get; init; }

    public bool IsTable => Shape >= ItemShape.Table;

    public int SeatCount => SeatColumns * SeatRows;

    /// <summary>The column that holds the centre of a seat.</summary>
    public int ColumnOf(int place) => Cells.Column + Offset(place % SeatColumns, SeatColumns, Cells.Columns);

    public int RowOf(int place) => Cells.Row + Offset(place / SeatColumns, SeatRows, Cells.Rows);

    public SourcePosition PositionOfName(int place) =>
        Source.Kind == ElementKind.Row ? SourcePosition with { Place = place } : new SourcePosition(SourcePosition.Element, "Names", place);

    private int Offset(int seat, int seats, int cells) =>
        Shape == ItemShape.RoundTable ? 0 : (int)(((2L * seat) + 1) * cells / (2L * seats));
}

/// <summary>The size of the grid, and the items in it in the order of their declaration.</summary>
internal sealed record Placement(int Columns, int Rows, IReadOnlyList<RoomItem> Items);
