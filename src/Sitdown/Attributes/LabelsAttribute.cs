namespace Sitdown;

/// <summary>Draws the labels of the seats, and sets their scheme.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class LabelsAttribute : Attribute
{
    /// <summary>Whether rows have letters or numbers.</summary>
    public LabelRows Rows { get; set; }

    /// <summary>Where the numbers of seats start again.</summary>
    public LabelNumbering Numbering { get; set; }

    /// <summary>Whether the first row is at the back of the room, and not at the front.</summary>
    public bool FromBack { get; set; }

    /// <summary>Whether seats are counted from the right of the chart as it was declared.</summary>
    public bool FromRight { get; set; }

    /// <summary>Letters that no row gets: <c>"IO"</c>.</summary>
    public string? SkipLetters { get; set; }

    /// <summary>The label, with <c>{row}</c>, <c>{seat}</c> and <c>{table}</c> in it.</summary>
    public string? Format { get; set; }

    /// <summary>The label of each seat in reading order, in place of a scheme: <c>"1 3 5 142A"</c>.</summary>
    public string? List { get; set; }

    /// <summary>Whether to use this scheme without drawing the labels.</summary>
    public bool Hidden { get; set; }
}
