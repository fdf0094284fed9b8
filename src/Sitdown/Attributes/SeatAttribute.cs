namespace Sitdown;

/// <summary>Names, blocks, tags or styles one seat, in any kind of chart.</summary>
/// <param name="label">The label of the seat: <c>"B3"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class SeatAttribute(string label) : Attribute
{
    /// <summary>The label of the seat: <c>"B3"</c>.</summary>
    public string Label { get; } = label;

    /// <summary>Who sits there.</summary>
    public string? Name { get; set; }

    /// <summary>A smaller, quieter line under the name: <c>"shiv-AWN"</c>.</summary>
    public string? Note { get; set; }

    /// <summary>Short marks under the name, each in a pill: <c>"EAL"</c>.</summary>
    public string[]? Badges { get; set; }

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool Blocked { get; set; }

    /// <summary>Words that describe the seat beyond those of its table, for seating rules: <c>"wheelchair"</c>.</summary>
    public string[]? Tags { get; set; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; set; }

    /// <summary>The colour of this seat.</summary>
    public string? Fill { get; set; }
}
