namespace Sitdown.Core;

internal enum FurnitureKind
{
    /// <summary>Floor that was declared. Only the debug view shows it.</summary>
    Floor,
    Fixture,
    Table,

    /// <summary>The largest circle inside its outline.</summary>
    RoundTable,

    /// <summary>A seat with no table top. It counts as a table of one.</summary>
    Chair,
}

/// <summary>A table or a fixture in a scene.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Pose">Where it stands.</param>
/// <param name="Width">The width of its outline.</param>
/// <param name="Depth">The depth of its outline.</param>
/// <param name="Source">The element that holds its style and tags.</param>
internal sealed record Furniture(FurnitureKind Kind, Pose Pose, double Width, double Depth, Element Source)
{
    /// <summary>The index in the scene of each of its seats, by place.</summary>
    public int[] Seats { get; init; } = [];

    public SeatArrangement Arrangement { get; init; }

    /// <summary>The text on a fixture.</summary>
    public RichText Label { get; init; }

    /// <summary>The letter or digit that draws it in a floor plan.</summary>
    public string? Sign { get; init; }

    /// <summary>Whether each name is drawn at its own width, and not in an equal share.</summary>
    public bool IsPacked { get; init; }

    public bool IsTable => Kind >= FurnitureKind.Table;

    /// <summary>Whether its short sides are half circles.</summary>
    public bool IsRound { get; init; }

    /// <summary>Whether it may lie under or on other things, as a rug does.</summary>
    public bool IsFlat { get; init; }

    /// <summary>The floor that it takes, with its chairs.</summary>
    public Area Bounds { get; init; }

    public RichText Title => Source.Get(ItemKeys.Title) ?? default;

    public Footprint Outline => Footprint.Of(Pose.Center, Pose.Angle, Width, Depth, IsRound);
}
