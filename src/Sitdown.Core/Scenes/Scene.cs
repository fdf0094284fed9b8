namespace Sitdown.Core;

/// <summary>A room as everything after placement sees it: furniture, seats, and who is next to whom. Lengths are in seats.</summary>
/// <param name="Furniture">In the order of its declaration.</param>
/// <param name="Seats">In reading order.</param>
/// <param name="Graph">Who is next to whom.</param>
/// <param name="Columns">The tracks from left to right.</param>
/// <param name="Rows">The tracks from back to front.</param>
internal sealed record Scene(
    IReadOnlyList<Furniture> Furniture,
    EquatableArray<SceneSeat> Seats,
    SeatGraph Graph,
    TrackEdges Columns,
    TrackEdges Rows
)
{
    public Area Floor { get; init; } = new(0, 0, Columns[Columns.Count], Rows[Rows.Count]);

    /// <summary>The seats in the order in which the room is to be filled. It is empty if the room has none.</summary>
    public EquatableArray<int> Order { get; init; }

    /// <summary>Null on a grid, which is not to scale and has no chairs.</summary>
    public Walls? Walls { get; init; }

    /// <summary>The metres of one length of the scene, across and along the room. Null on a grid that states no pitch.</summary>
    public Vector2D? Pitch { get; init; }
}
