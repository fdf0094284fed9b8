namespace Sitdown.Core;

/// <summary>A seat in its cell.</summary>
/// <param name="Item">The index of its table among the items.</param>
/// <param name="Place">Its 0-based place at that table.</param>
/// <param name="Column">The column that holds its centre.</param>
/// <param name="Row">The row that holds its centre.</param>
/// <param name="Label">Its label.</param>
/// <param name="RowFromFront">Its 1-based row from the front, where rows with no seat do not count.</param>
internal readonly record struct RoomSeat(int Item, int Place, int Column, int Row, string Label = "", int RowFromFront = 0);
