namespace Sitdown.Core;

/// <summary>Where a seat is. This never changes with the names, the page or the view.</summary>
/// <param name="Item">The index of its table among the items.</param>
/// <param name="Place">Its 0-based place at that table.</param>
/// <param name="Column">The column that holds its centre.</param>
/// <param name="Row">The row that holds its centre.</param>
/// <param name="Label">Its label.</param>
/// <param name="RowFromFront">Its 1-based row from the front, where rows with no seat do not count.</param>
internal readonly record struct RoomSeat(int Item, int Place, int Column, int Row, string Label = "", int RowFromFront = 0);

/// <summary>What a seat holds.</summary>
/// <param name="Name">Who sits there.</param>
/// <param name="IsBlocked">Whether it is crossed out.</param>
/// <param name="Own">The <see cref="ElementKind.Seat"/> element that gives it tags or a style, if any does.</param>
internal readonly record struct SeatState(RichText Name, bool IsBlocked, Element? Own = null);

/// <summary>A description that has passed every check, with its items placed and its seats in reading order.</summary>
internal sealed class Room
{
    private readonly int[] _seatsByTable;
    private readonly int[] _firstOfItem;
    private readonly SeatState[] _declared;
    private Dictionary<string, int>? _seatsByLabel;

    public Room(ChartDescription description, Placement placement, RoomSeat[] seats)
    {
        (Description, Placement, Seats) = (description, placement, seats);
        _firstOfItem = new int[Items.Count];
        for (var item = 1; item < Items.Count; item++)
        {
            _firstOfItem[item] = _firstOfItem[item - 1] + Items[item - 1].SeatCount;
        }

        _seatsByTable = new int[seats.Length];
        _declared = new SeatState[seats.Length];
        for (var index = 0; index < seats.Length; index++)
        {
            _seatsByTable[_firstOfItem[seats[index].Item] + seats[index].Place] = index;
            _declared[index] = AtTable(seats[index]);
        }
    }

    public ChartDescription Description { get; }

    public Placement Placement { get; }

    public IReadOnlyList<RoomItem> Items => Placement.Items;

    public EquatableArray<RoomSeat> Seats { get; }

    /// <summary>What each seat holds as declared.</summary>
    public EquatableArray<SeatState> Declared => _declared;

    /// <summary>The index in <see cref="Seats"/> of a place at a table.</summary>
    public int SeatAt(int item, int place) => _seatsByTable[_firstOfItem[item] + place];

    /// <summary>The index of the seat with a label, in any letter case, or -1.</summary>
    public int FindSeat(string label)
    {
        _seatsByLabel ??= Enumerable.Range(0, Seats.Count).ToDictionary(index => Seats[index].Label, StringComparer.OrdinalIgnoreCase);
        return _seatsByLabel.TryGetValue(label, out var found) ? found : -1;
    }

    /// <summary>What a seat holds by its table alone, before any <see cref="ElementKind.Seat"/> element.</summary>
    public SeatState AtTable(RoomSeat seat)
    {
        var table = Items[seat.Item];
        return new SeatState(seat.Place < table.Names.Count ? table.Names[seat.Place] : default, table.IsBlocked);
    }

    /// <summary>For <see cref="RoomAssembler"/> alone, before the room is shared.</summary>
    public void Declare(int seat, SeatState state) => _declared[seat] = state;
}
