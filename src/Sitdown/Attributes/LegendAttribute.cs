namespace Sitdown;

/// <summary>Says what a letter or digit of a floor plan stands for.</summary>
/// <param name="sign">The letter or digit. Case counts.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class LegendAttribute(char sign) : Attribute
{
    /// <summary>The letter or digit. Case counts.</summary>
    public char Sign { get; } = sign;

    /// <summary>Makes the sign a board, door or lectern with this text, which has no seats.</summary>
    public string? Fixture { get; set; }

    /// <summary>Makes its tables round.</summary>
    public bool Round { get; set; }

    /// <summary>The number of seats at each round table. Left out, there is one for each cell.</summary>
    public int Seats { get; set; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; set; }

    /// <summary>Words that describe its seats, for seating rules: <c>"wheelchair"</c>.</summary>
    public string[]? Tags { get; set; }

    /// <summary>Any text, which is drawn on each of its tables and stands in lists, on cards and on slips.</summary>
    public string? Title { get; set; }
}
