namespace Sitdown.Core;

/// <summary>The size of the grid, and the items in it in the order of their declaration.</summary>
internal record Placement(int Columns, int Rows, IReadOnlyList<RoomItem> Items)
{
    /// <summary>What is left of a drawing that cannot be read.</summary>
    public static Placement Nothing => new(1, 1, []);

    /// <summary>The grid as it is seen from the other end of the room.</summary>
    public Placement TurnedRound()
    {
        Cells Turned(Cells cells) => cells with { Column = Columns + 1 - cells.LastColumn, Row = Rows + 1 - cells.LastRow };

        return this with
        {
            Items = [.. Items.Select(item => item with { Cells = Turned(item.Cells) })],
        };
    }

    public virtual RoomSeat[] SeatsInReadingOrder()
    {
        var seats = new RoomSeat[Items.Sum(item => item.SeatCount)];
        var keys = new long[seats.Length];
        var count = 0;
        for (var index = 0; index < Items.Count; index++)
        {
            for (var place = 0; place < Items[index].SeatCount; place++)
            {
                var seat = new RoomSeat(index, place, Items[index].ColumnOf(place), Items[index].RowOf(place));
                seats[count] = seat;
                keys[count] = ((long)seat.Row << 48) | ((long)seat.Column << 32) | (uint)place;
                count++;
            }
        }

        Array.Sort(keys, seats);
        return seats;
    }

    /// <summary>Where a seat is, for a message.</summary>
    public virtual string DescribeSeat(int item, int place) => Wording.Cell(Items[item].ColumnOf(place), Items[item].RowOf(place));

    public virtual Scene BuildScene(EquatableArray<RoomSeat> seats) => GridSceneBuilder.Build(this, seats);
}
