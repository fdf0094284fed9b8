namespace Sitdown;

/// <summary>The measures of a face. Lengths are in em, upwards from the baseline; one that the face does not state is null.</summary>
public sealed record FontFaceMetrics
{
    internal FontFaceMetrics() { }

    /// <summary>The number of design units in an em.</summary>
    public int UnitsPerEm { get; internal init; }

    /// <summary>Degrees anticlockwise from upright, so negative for most italics.</summary>
    public double ItalicAngle { get; internal init; }

    /// <summary>The typographic ascender.</summary>
    public double Ascender { get; internal init; }

    /// <summary>The typographic descender, which is negative below the baseline.</summary>
    public double Descender { get; internal init; }

    /// <summary>The height of capitals.</summary>
    public double? CapHeight { get; internal init; }

    /// <summary>The height of small letters.</summary>
    public double? XHeight { get; internal init; }

    /// <summary>Where an underline lies.</summary>
    public double? UnderlinePosition { get; internal init; }

    /// <summary>How thick an underline is.</summary>
    public double? UnderlineThickness { get; internal init; }

    /// <summary>Where a strikethrough lies.</summary>
    public double? StrikethroughPosition { get; internal init; }

    /// <summary>How thick a strikethrough is.</summary>
    public double? StrikethroughThickness { get; internal init; }
}
