namespace Sitdown;

/// <summary>A board, door or lectern: drawn, and never seated.</summary>
/// <param name="label">The text on it.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class FixtureAttribute(string label) : Attribute
{
    /// <summary>The text on it.</summary>
    public string Label { get; } = label;

    /// <summary>Its width in cells. The default is 1.</summary>
    public int Columns { get; set; }

    /// <summary>Its height in cells. The default is 1.</summary>
    public int Rows { get; set; }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int Column { get; set; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int Row { get; set; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; set; }

    /// <summary>Its width in a measured room. The default is 1 m.</summary>
    public double Width { get; set; }

    /// <summary>Its depth in a measured room. The default is 1 m.</summary>
    public double Depth { get; set; }

    /// <summary>Whether it is a circle, or has round ends if its width and depth differ, in a measured room.</summary>
    public bool Round { get; set; }

    /// <summary>Whether it may lie under or on other things, and is in nobody's way: a rug, a sink, the caption of a section.</summary>
    public bool Flat { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.X"/>
    public double X { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Y"/>
    public double Y { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Angle"/>
    public double Angle { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Against"/>
    public RoomSide Against { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.LeftOf"/>
    public string? LeftOf { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.RightOf"/>
    public string? RightOf { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.InFrontOf"/>
    public string? InFrontOf { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Behind"/>
    public string? Behind { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Gap"/>
    public double Gap { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Faces"/>
    public string? Faces { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Facing"/>
    public RoomSide Facing { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Around"/>
    public string? Around { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Radius"/>
    public double Radius { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Count"/>
    public int Count { get; set; }

    /// <inheritdoc cref="AnyPlacedTableAttribute.Sweep"/>
    public double Sweep { get; set; }
}
