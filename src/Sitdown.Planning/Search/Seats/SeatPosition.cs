namespace Sitdown.Search;

/// <summary>Where a seat is.</summary>
/// <param name="Room">The index of its room.</param>
/// <param name="SceneIndex">Its index in its room's scene.</param>
/// <param name="Table">The index of its table, among those of all rooms.</param>
/// <param name="PlaceAtTable">Its 0-based place at that table.</param>
/// <param name="X">Its centre from the left, in seats.</param>
/// <param name="Y">Its centre from the back, in seats.</param>
internal readonly record struct SeatPosition(int Room, int SceneIndex, int Table, int PlaceAtTable, double X, double Y)
{
    /// <summary>The distance in a straight line to a seat of the same room.</summary>
    public double DistanceTo(in SeatPosition other)
    {
        var across = X - other.X;
        var along = Y - other.Y;
        return Math.Sqrt((across * across) + (along * along));
    }
}
