using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>What all lines of a paragraph share.</summary>
internal readonly record struct ParagraphContext(FontLibrary Library, FontChoice Fonts, TextFormat Format, bool IsRightToLeft)
{
    public CancellationToken Cancellation { get; init; }

    /// <summary>The patterns for the language, which is English if none is set; null if there are none or hyphenation is off.</summary>
    public Lazy<Hyphenator>? Hyphenator => (Format.Hyphenate ?? Format.Justify) ? Library.Hyphenators.Find(Format.Lang ?? "en") : null;

    /// <summary>Shapes and measures one line. <paramref name="levels"/> is null if all bidi levels are 0.</summary>
    public Line Shape(GlyphBuffer buffer, string text, byte[]? levels)
    {
        var glyphs = new LineShaper(buffer, text, Format, Fonts).Shape(levels);
        return new Line(text, levels, glyphs, Format, Fonts.Primary);
    }
}
