namespace Sitdown;

/// <summary>Where something with seats stands in a measured room: by numbers, by the walls, or by other items.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public abstract class AnyPlacedTableAttribute : AnyTableAttribute
{
    private protected AnyPlacedTableAttribute() { }

    /// <summary>From the left wall to its centre, in a measured room. If nothing places it from left to right, it is centred.</summary>
    public double X { get; set; }

    /// <summary>From the front wall to its centre, in a measured room. If nothing places it from front to back, it is centred.</summary>
    public double Y { get; set; }

    /// <summary>How far it is turned, in degrees clockwise. At 0, those seated face the front.</summary>
    public double Angle { get; set; }

    /// <summary>The wall that it stands at, or the two walls of a corner.</summary>
    public RoomSide Against { get; set; }

    /// <summary>The id of the item, or the label of the fixture, on whose left it stands: edge to edge, and in line with it.</summary>
    public string? LeftOf { get; set; }

    /// <summary>The id of the item, or the label of the fixture, on whose right it stands: edge to edge, and in line with it.</summary>
    public string? RightOf { get; set; }

    /// <summary>The id of the item, or the label of the fixture, in front of which it stands: edge to edge, and in line with it.</summary>
    public string? InFrontOf { get; set; }

    /// <summary>The id of the item, or the label of the fixture, behind which it stands: edge to edge, and in line with it.</summary>
    public string? Behind { get; set; }

    /// <summary>The free floor between it and the wall or the item that places it. Chairs count as part of their table.</summary>
    public double Gap { get; set; }

    /// <summary>The id of the item, or the label of the fixture, that those seated look at.</summary>
    public string? Faces { get; set; }

    /// <summary>The side of the room that those seated look at.</summary>
    public RoomSide Facing { get; set; }

    /// <summary>
    /// The id of the item, or the label of the fixture, that is the centre of its arc. It stands behind that, and faces it.
    /// </summary>
    public string? Around { get; set; }

    /// <summary>From the centre of its arc to its own; for a block, to the first row. An angle turns the whole arc.</summary>
    public double Radius { get; set; }

    /// <summary>How many copies stand on the arc.</summary>
    public int Count { get; set; }

    /// <summary>The degrees from the first copy on the arc to the last. The default is 180, and 360 is a full circle.</summary>
    public double Sweep { get; set; }
}
