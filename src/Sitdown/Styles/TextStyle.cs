using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown;

/// <summary>How text is set. A property that is null is inherited.</summary>
public sealed record TextStyle
{
    /// <summary>A family, or a priority list: <c>"Inter, Noto Naskh Arabic"</c>. The default is the bundled Noto Sans.</summary>
    public string? Font { get; init; }

    /// <summary>Whether any other font may supply the letters that <see cref="Font"/> lacks. On by default.</summary>
    public bool? Fallback { get; init; }

    /// <summary>The slant.</summary>
    public FontSlant? Style { get; init; }

    /// <summary>From 100 to 900; 400 is regular and 700 is bold. The nearest face is used.</summary>
    public int? Weight { get; init; }

    /// <summary>The width of the face, from 50 to 200 per cent. The nearest face is used.</summary>
    public int? Stretch { get; init; }

    /// <summary>The font size. Here, <c>em</c> is the inherited size.</summary>
    public ChartLength? Size { get; init; }

    /// <summary>The smallest size that shrinking may reach before it is reported as a fault.</summary>
    public ChartLength? MinSize { get; init; }

    /// <summary>The colour of the letters. Black by default.</summary>
    public ChartColor? Fill { get; init; }

    /// <summary>An outline round each letter, which also makes a fake bold.</summary>
    public ChartStroke? Stroke { get; init; }

    /// <summary>Extra space between letters.</summary>
    public ChartLength? Tracking { get; init; }

    /// <summary>The width of a space: a length, or a percentage of the font's own.</summary>
    public ChartLength? Spacing { get; init; }

    /// <summary>Whether a quarter em parts Chinese or Japanese letters from Latin ones and digits. On by default.</summary>
    public bool? CjkLatinSpacing { get; init; }

    /// <summary>How far the letters are moved down.</summary>
    public ChartLength? Baseline { get; init; }

    /// <summary>Whether punctuation hangs past the end of a justified line. On by default.</summary>
    public bool? Overhang { get; init; }

    /// <summary>The top of a line: <c>ascender</c>, <c>cap-height</c> (the default), <c>x-height</c>, <c>baseline</c>, <c>bounds</c> or a length.</summary>
    public string? TopEdge { get; init; }

    /// <summary>The bottom of a line: <c>baseline</c> (the default), <c>descender</c>, <c>bounds</c> or a length.</summary>
    public string? BottomEdge { get; init; }

    /// <summary>An ISO 639 language code, such as <c>de</c>. It picks letter forms, hyphenation and direction.</summary>
    public string? Lang { get; init; }

    /// <summary>An ISO 3166 region code, such as <c>TW</c>.</summary>
    public string? Region { get; init; }

    /// <summary>An OpenType script tag, such as <c>latn</c>, in place of the one that the letters imply.</summary>
    public string? Script { get; init; }

    /// <summary>The main direction of the text.</summary>
    public WritingDirection? Direction { get; init; }

    /// <summary>Whether words may be hyphenated, by the patterns for <see cref="Lang"/>. By default, only in justified text.</summary>
    public bool? Hyphenate { get; init; }

    /// <summary>Whether pairs of letters are kerned. On by default.</summary>
    public bool? Kerning { get; init; }

    /// <summary>Whether stylistic alternates (<c>salt</c>) are used.</summary>
    public bool? Alternates { get; init; }

    /// <summary>A stylistic set from 1 to 20, or 0 for none.</summary>
    public int? StylisticSet { get; init; }

    /// <summary>Whether standard ligatures (<c>liga</c>, <c>clig</c>) are used. On by default.</summary>
    public bool? Ligatures { get; init; }

    /// <summary>Whether discretionary ligatures (<c>dlig</c>) are used.</summary>
    public bool? DiscretionaryLigatures { get; init; }

    /// <summary>Whether historical ligatures (<c>hlig</c>) are used.</summary>
    public bool? HistoricalLigatures { get; init; }

    /// <summary>The form of digits.</summary>
    public NumberType? NumberType { get; init; }

    /// <summary>The width of digits.</summary>
    public NumberWidth? NumberWidth { get; init; }

    /// <summary>Whether zero has a slash.</summary>
    public bool? SlashedZero { get; init; }

    /// <summary>Whether digits round a slash are set as a fraction.</summary>
    public bool? Fractions { get; init; }

    /// <summary>Raw OpenType features: <c>"smcp -liga cv01=2"</c>.</summary>
    public string? Features { get; init; }

    /// <summary>Where lines stand in the width that they have.</summary>
    public NameAlignment? Align { get; init; }

    /// <summary>Whether every line but the last is stretched to the full width.</summary>
    public bool? Justify { get; init; }

    /// <summary>The gap between the bottom edge of a line and the top edge of the next. The default is <c>0.65em</c>, or more where lines would touch.</summary>
    public ChartLength? Leading { get; init; }

    /// <summary>The size that a text takes in this style: its widest line, by the distance from its top edge to its bottom edge.</summary>
    /// <param name="text">The text, in which a line feed breaks the line.</param>
    /// <param name="fonts">The fonts to choose from; <see cref="FontLibrary.Default"/> if null.</param>
    /// <param name="width">A width in points to wrap in. A word that cannot break makes the result wider.</param>
    /// <exception cref="SeatingChartException">A property is out of range, or the text would be printed wrongly: a font or a glyph is missing.</exception>
    public ChartSize Measure(string text, FontLibrary? fonts = null, double? width = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (width is < 0 or double.NaN)
        {
            throw new ArgumentOutOfRangeException(nameof(width), "A width must be 0 or more.");
        }

        using var typesetter = new Typesetter(fonts ?? FontLibrary.Default);
        var paragraph = typesetter.Shape(text, TextFormat.Default.Apply(this.Checked()));
        if (paragraph.Diagnostics.Count > 0)
        {
            throw new SeatingChartException([
                .. paragraph.Diagnostics.Select(diagnostic => new ChartDiagnostic(diagnostic.Id, ChartSeverity.Error, diagnostic.Message)),
            ]);
        }

        var block = paragraph.Layout(width ?? double.PositiveInfinity);
        return new ChartSize(block.Width, block.Height);
    }
}
