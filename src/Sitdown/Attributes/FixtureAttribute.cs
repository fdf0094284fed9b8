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

    /// <summary>From the left wall to its centre, in a measured room.</summary>
    public double X { get; set; }

    /// <summary>From the front wall to its centre, in a measured room.</summary>
    public double Y { get; set; }

    /// <summary>How far it is turned, in degrees clockwise.</summary>
    public double Angle { get; set; }

    /// <summary>Its width in a measured room. The default is 1 m.</summary>
    public double Width { get; set; }

    /// <summary>Its depth in a measured room. The default is 1 m.</summary>
    public double Depth { get; set; }

    /// <summary>Whether it is a circle, or has round ends if its width and depth differ, in a measured room.</summary>
    public bool Round { get; set; }
}
