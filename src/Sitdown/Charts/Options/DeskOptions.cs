using Sitdown.Core;

namespace Sitdown;

/// <summary>The properties of a desk in a measured room. Lengths are in the room's unit.</summary>
public sealed record DeskOptions : RepeatedTableOptions
{
    /// <summary>The number of seats. If you omit it, there is one for each name, or else one.</summary>
    public int? Seats
    {
        get => Values.Get(ItemKeys.Seats);
        init => Values = Values.Set(ItemKeys.Seats, value);
    }

    /// <summary>Its width. By default each seat along one side has 0.65 m.</summary>
    public double? Width
    {
        get => Values.Get(MeasureKeys.Width);
        init => Values = Values.Set(MeasureKeys.Width, value);
    }

    /// <summary>Its depth. The default is 0.5 m.</summary>
    public double? Depth
    {
        get => Values.Get(MeasureKeys.Depth);
        init => Values = Values.Set(MeasureKeys.Depth, value);
    }

    /// <summary>
    /// The sides that have chairs, before it is turned. The default is <see cref="RoomSide.Back"/>, so that they face the front.
    /// </summary>
    public RoomSide? Chairs
    {
        get => Values.Get<RoomSide>(MeasureKeys.Chairs);
        init => Values = Values.Set(MeasureKeys.Chairs, value);
    }

    /// <summary>
    /// The number of chairs at its back, right, front and left, in place of <see cref="Seats"/> and <see cref="Chairs"/>.
    /// </summary>
    public IReadOnlyList<int>? ChairsPerSide
    {
        get => Values.Get(MeasureKeys.ChairsPerSide);
        init => Values = Values.Set(MeasureKeys.ChairsPerSide, value);
    }

    /// <summary>The label of each of its seats, in the order of its places: <c>"1 3 5 142A"</c>.</summary>
    public string? Labels
    {
        get => Values.Get(MeasureKeys.Labels);
        init => Values = Values.Set(MeasureKeys.Labels, value);
    }
}
