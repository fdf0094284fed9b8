namespace Sitdown;

/// <summary>Places or repeats a furniture group like one item. Its X and Y are where the group's origin lies.</summary>
/// <param name="group">A type with <see cref="FurnitureGroupAttribute"/>, also from another project.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class PlaceAttribute(Type group) : AnyPlacedTableAttribute
{
    /// <summary>The type that declares the items.</summary>
    public Type Group { get; } = group;

    /// <summary>How many copies stand side by side. It comes together with <see cref="StepX"/>.</summary>
    public int RepeatX { get; set; }

    /// <summary>From the centre of one copy to that of the next, towards the right wall.</summary>
    public double StepX { get; set; }

    /// <summary>How many copies stand one behind the other. It comes together with <see cref="StepY"/>.</summary>
    public int RepeatY { get; set; }

    /// <summary>From the centre of one copy to that of the next, towards the back wall.</summary>
    public double StepY { get; set; }

    /// <summary>Text that starts each label which the group's chairs, blocks and lists give.</summary>
    public string? Prefix { get; set; }

    /// <summary>The label of each of its seats, copy by copy and item by item.</summary>
    public string? Labels { get; set; }
}
