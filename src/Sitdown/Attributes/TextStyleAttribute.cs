namespace Sitdown;

/// <summary>Styles the text of a part of the chart, or of the items that pick this style by name.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class TextStyleAttribute : Attribute
{
    /// <summary>Styles a part of the chart.</summary>
    public TextStyleAttribute(ChartPart part) => Part = part;

    /// <summary>Declares a style that items pick with <c>Style</c>.</summary>
    public TextStyleAttribute(string name) => Name = name;

    /// <summary>The part that is styled, or null for a named style.</summary>
    public ChartPart? Part { get; }

    /// <summary>The name of the style, or null when it styles a part.</summary>
    public string? Name { get; }

    /// <inheritdoc cref="TextStyle.Font"/>
    public string? Font { get; set; }

    /// <inheritdoc cref="TextStyle.Fallback"/>
    public bool Fallback { get; set; }

    /// <inheritdoc cref="TextStyle.Style"/>
    public FontSlant Style { get; set; }

    /// <inheritdoc cref="TextStyle.Weight"/>
    public int Weight { get; set; }

    /// <inheritdoc cref="TextStyle.Stretch"/>
    public int Stretch { get; set; }

    /// <inheritdoc cref="TextStyle.Size"/>
    public string? Size { get; set; }

    /// <inheritdoc cref="TextStyle.MinSize"/>
    public string? MinSize { get; set; }

    /// <inheritdoc cref="TextStyle.Fill"/>
    public string? Fill { get; set; }

    /// <inheritdoc cref="TextStyle.Stroke"/>
    public string? Stroke { get; set; }

    /// <inheritdoc cref="TextStyle.Tracking"/>
    public string? Tracking { get; set; }

    /// <inheritdoc cref="TextStyle.Spacing"/>
    public string? Spacing { get; set; }

    /// <inheritdoc cref="TextStyle.CjkLatinSpacing"/>
    public bool CjkLatinSpacing { get; set; }

    /// <inheritdoc cref="TextStyle.Baseline"/>
    public string? Baseline { get; set; }

    /// <inheritdoc cref="TextStyle.Overhang"/>
    public bool Overhang { get; set; }

    /// <inheritdoc cref="TextStyle.TopEdge"/>
    public string? TopEdge { get; set; }

    /// <inheritdoc cref="TextStyle.BottomEdge"/>
    public string? BottomEdge { get; set; }

    /// <inheritdoc cref="TextStyle.Lang"/>
    public string? Lang { get; set; }

    /// <inheritdoc cref="TextStyle.Region"/>
    public string? Region { get; set; }

    /// <inheritdoc cref="TextStyle.Script"/>
    public string? Script { get; set; }

    /// <inheritdoc cref="TextStyle.Direction"/>
    public WritingDirection Direction { get; set; }

    /// <inheritdoc cref="TextStyle.Hyphenate"/>
    public bool Hyphenate { get; set; }

    /// <inheritdoc cref="TextStyle.Kerning"/>
    public bool Kerning { get; set; }

    /// <inheritdoc cref="TextStyle.Alternates"/>
    public bool Alternates { get; set; }

    /// <inheritdoc cref="TextStyle.StylisticSet"/>
    public int StylisticSet { get; set; }

    /// <inheritdoc cref="TextStyle.Ligatures"/>
    public bool Ligatures { get; set; }

    /// <inheritdoc cref="TextStyle.DiscretionaryLigatures"/>
    public bool DiscretionaryLigatures { get; set; }

    /// <inheritdoc cref="TextStyle.HistoricalLigatures"/>
    public bool HistoricalLigatures { get; set; }

    /// <inheritdoc cref="TextStyle.NumberType"/>
    public NumberType NumberType { get; set; }

    /// <inheritdoc cref="TextStyle.NumberWidth"/>
    public NumberWidth NumberWidth { get; set; }

    /// <inheritdoc cref="TextStyle.SlashedZero"/>
    public bool SlashedZero { get; set; }

    /// <inheritdoc cref="TextStyle.Fractions"/>
    public bool Fractions { get; set; }

    /// <inheritdoc cref="TextStyle.Features"/>
    public string? Features { get; set; }

    /// <inheritdoc cref="TextStyle.Align"/>
    public NameAlignment Align { get; set; }

    /// <inheritdoc cref="TextStyle.Justify"/>
    public bool Justify { get; set; }

    /// <inheritdoc cref="TextStyle.Leading"/>
    public string? Leading { get; set; }
}
