using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>Where an item stands in a measured room: by numbers, by the walls, or by other items. Lengths are in the room's unit.</summary>
public abstract record PlacedOptions
{
    private protected PlacedOptions() { }

    /// <summary>From the left wall to its centre, in a measured room. If nothing places it from left to right, it is centred.</summary>
    public double? X
    {
        get => Values.Get(MeasureKeys.X);
        init => Values = Values.Set(MeasureKeys.X, value);
    }

    /// <summary>From the front wall to its centre, in a measured room. If nothing places it from front to back, it is centred.</summary>
    public double? Y
    {
        get => Values.Get(MeasureKeys.Y);
        init => Values = Values.Set(MeasureKeys.Y, value);
    }

    /// <summary>How far it is turned, in degrees clockwise. At 0, those seated face the front.</summary>
    public double? Angle
    {
        get => Values.Get(MeasureKeys.Angle);
        init => Values = Values.Set(MeasureKeys.Angle, value);
    }

    /// <summary>The wall that it stands at, or the two walls of a corner.</summary>
    public RoomSide? Against
    {
        get => Values.Get<RoomSide>(RelationKeys.Against);
        init => Values = Values.Set(RelationKeys.Against, value);
    }

    /// <summary>The id of the item, or the label of the fixture, on whose left it stands: edge to edge, and in line with it.</summary>
    public string? LeftOf
    {
        get => Values.Get(RelationKeys.LeftOf);
        init => Values = Values.Set(RelationKeys.LeftOf, value);
    }

    /// <summary>The id of the item, or the label of the fixture, on whose right it stands: edge to edge, and in line with it.</summary>
    public string? RightOf
    {
        get => Values.Get(RelationKeys.RightOf);
        init => Values = Values.Set(RelationKeys.RightOf, value);
    }

    /// <summary>The id of the item, or the label of the fixture, in front of which it stands: edge to edge, and in line with it.</summary>
    public string? InFrontOf
    {
        get => Values.Get(RelationKeys.InFrontOf);
        init => Values = Values.Set(RelationKeys.InFrontOf, value);
    }

    /// <summary>The id of the item, or the label of the fixture, behind which it stands: edge to edge, and in line with it.</summary>
    public string? Behind
    {
        get => Values.Get(RelationKeys.Behind);
        init => Values = Values.Set(RelationKeys.Behind, value);
    }

    /// <summary>The free floor between it and the wall or the item that places it. Chairs count as part of their table.</summary>
    public double? Gap
    {
        get => Values.Get(RelationKeys.Gap);
        init => Values = Values.Set(RelationKeys.Gap, value);
    }

    /// <summary>The id of the item, or the label of the fixture, that those seated look at.</summary>
    public string? Faces
    {
        get => Values.Get(RelationKeys.Faces);
        init => Values = Values.Set(RelationKeys.Faces, value);
    }

    /// <summary>The side of the room that those seated look at.</summary>
    public RoomSide? Facing
    {
        get => Values.Get<RoomSide>(RelationKeys.Facing);
        init => Values = Values.Set(RelationKeys.Facing, value);
    }

    /// <summary>
    /// The id of the item, or the label of the fixture, that is the centre of its arc. It stands behind that, and faces it.
    /// </summary>
    public string? Around
    {
        get => Values.Get(RelationKeys.Around);
        init => Values = Values.Set(RelationKeys.Around, value);
    }

    /// <summary>From the centre of its arc to its own; for a block, to the first row. An angle turns the whole arc.</summary>
    public double? Radius
    {
        get => Values.Get(MeasureKeys.Radius);
        init => Values = Values.Set(MeasureKeys.Radius, value);
    }

    /// <summary>How many copies stand on the arc.</summary>
    public int? Count
    {
        get => Values.Get(MeasureKeys.Count);
        init => Values = Values.Set(MeasureKeys.Count, value);
    }

    /// <summary>The degrees from the first copy on the arc to the last. The default is 180, and 360 is a full circle.</summary>
    public double? Sweep
    {
        get => Values.Get(MeasureKeys.Sweep);
        init => Values = Values.Set(MeasureKeys.Sweep, value);
    }

    internal OptionValues Values { get; init; }
}
