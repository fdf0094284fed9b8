namespace Sitdown.Core;

/// <summary>The size of the grid, and the items in it in the order of their declaration.</summary>
internal sealed record Placement(int Columns, int Rows, IReadOnlyList<RoomItem> Items)
{
    /// <summary>What is left of a drawing that cannot be read.</summary>
    public static Placement Nothing => new(1, 1, []);
}
