namespace Sitdown.Core;

/// <summary>A table, a fixture or a stretch of floor, in its cells.</summary>
/// <param name="Shape">What it is.</param>
/// <param name="Cells">Where it is.</param>
/// <param name="Number">Its 1-based place among the items, as they were declared.</param>
/// <param name="Source">The element that holds its properties: its own, its row or its legend.</param>
/// <param name="SourcePosition">Where it was declared.</param>
internal sealed record RoomItem(FurnitureKind Shape, Cells Cells, int Number, Element Source, SourcePosition SourcePosition)
{
    public SeatArrangement Arrangement { get; init; }

    /// <summary>The declared names, by place. There may be fewer than seats.</summary>
    public EquatableArray<RichText> Names { get; init; }

    /// <summary>The index among its element's names of the first of its own, which is not 0 for a later copy.</summary>
    public int FirstName { get; init; }

    /// <summary>The text on a fixture, or the label of a desk in a seat map.</summary>
    public RichText Label { get; init; }

    /// <inheritdoc cref="Furniture.IsPacked"/>
    public bool IsPacked { get; init; }

    public bool IsBlocked { get; init; }

    public bool IsTable => Shape >= FurnitureKind.Table;

    public int SeatCount => Arrangement.Count;

    /// <summary>The column that holds the centre of a seat.</summary>
    public int ColumnOf(int place) => Cells.Column + Offset(Arrangement.StepsAcross(place), Arrangement.Across, Cells.Columns);

    /// <summary>The row that holds the centre of a seat.</summary>
    public int RowOf(int place) => Cells.Row + Offset(Arrangement.StepsDown(place), Arrangement.Deep, Cells.Rows);

    public SourcePosition PositionOfName(int place) =>
        Source.Kind == ElementKind.Row
            ? SourcePosition with
            {
                Place = place,
            }
            : new SourcePosition(SourcePosition.Element, ItemKeys.Names, FirstName + place);

    /// <summary>"the table of 'Karl'", or the next best way to tell it from the other items.</summary>
    public string Describe()
    {
        var number = $" (item {MessageText.Number(Number)})";
        if (Shape == FurnitureKind.Floor)
        {
            return "the empty floor" + number;
        }

        if (Shape == FurnitureKind.Fixture)
        {
            return Label.IsBlank ? "the fixture" + number : "the fixture " + MessageText.Quote(Label.Text);
        }

        if (Source.Get(ItemKeys.Title) is { IsBlank: false } title)
        {
            return "the table " + MessageText.Quote(title.Text);
        }

        var name = Names.FirstOrDefault(name => !name.IsBlank);
        if (!name.IsBlank)
        {
            return "the table of " + MessageText.Quote(name.Text);
        }

        return Source.Get(ItemKeys.Id) is { } id ? "the table " + MessageText.Quote(id) : "the empty table" + number;
    }

    private int Offset(int seat, int seats, int cells) =>
        Shape == FurnitureKind.RoundTable ? 0 : (int)(((2L * seat) + 1) * cells / (2L * seats));
}
