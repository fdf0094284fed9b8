using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>What all lines of a paragraph share.</summary>
internal readonly record struct Setting(FontLibrary Library, FontChoice Fonts, TextFormat Format, bool IsRightToLeft)
{
    /// <summary>The patterns for the language, which is English if none is set; null if there are none or hyphenation is off.</summary>
    public Lazy<Hyphenator>? Hyphenator => Format.Hyphenate ?? Format.Justify ? Library.Hyphenators.Find(Format.Lang ?? "en") : null;

    public Line Shape(GlyphBuffer buffer, string text, byte[]? levels) => new LineShaper(buffer, text, Format, Fonts).Shape(levels);
}
