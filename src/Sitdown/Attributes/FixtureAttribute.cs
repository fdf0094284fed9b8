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
}
