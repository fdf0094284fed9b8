namespace Sitdown;

/// <summary>Blocks, tags or styles several seats, in any kind of chart.</summary>
/// <param name="seats">Labels, and ranges that run along one row: <c>"B7 C5 B2-B6"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class SeatRangeAttribute(string seats) : Attribute
{
    /// <summary>Labels, and ranges that run along one row: <c>"B7 C5 B2-B6"</c>.</summary>
    public string Seats { get; } = seats;

    /// <summary>Whether they are crossed out and never filled.</summary>
    public bool Blocked { get; set; }

    /// <summary>Words that describe the seats, beside any that they have, for seating rules: <c>"left"</c>.</summary>
    public string[]? Tags { get; set; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; set; }

    /// <summary>The colour of these seats.</summary>
    public string? Fill { get; set; }
}
