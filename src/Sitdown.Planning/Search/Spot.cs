namespace Sitdown.Search;

/// <summary>Where a seat is.</summary>
/// <param name="Room">The index of its room.</param>
/// <param name="Table">The index of its table, among those of all rooms.</param>
/// <param name="Column">Its cell's column.</param>
/// <param name="Row">Its cell's row.</param>
/// <param name="X">Its centre from the left, in seats.</param>
/// <param name="Y">Its centre from the back, in seats.</param>
/// <param name="Place">Its place at its table.</param>
/// <param name="Ring">The number of seats at its table if that is round, and else 0.</param>
internal readonly record struct Spot(int Room, int Table, int Column, int Row, double X, double Y, int Place, int Ring);
