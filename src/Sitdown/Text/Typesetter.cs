using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Shapes texts, on one thread at a time. It is cheap to create, because what is costly is kept by the library.</summary>
internal sealed class Typesetter(FontLibrary fonts) : IDisposable
{
    private readonly GlyphBuffer _buffer = new();
    private FontQuery? _lastQuery;
    private FontChoice? _lastChoice;

    /// <summary>Shapes a text. The paragraph outlives the typesetter.</summary>
    /// <exception cref="SeatingChartException">A font that the user gave can no longer be read.</exception>
    public Paragraph Shape(string text, TextFormat format)
    {
        if (!ReferenceEquals(format.Font, _lastQuery))
        {
            (_lastChoice, _lastQuery) = (fonts.Choose(format.Font), format.Font);
        }

        text = PrintableText.From(text);
        var hasBidi = Bidi.IsNeeded(text);
        var isRightToLeft =
            format.Direction == WritingDirection.Auto
                ? format.Lang is null
                    ? hasBidi && Bidi.StartsRightToLeft(text)
                    : IsRightToLeft(format.Lang, format.Region)
                : format.Direction == WritingDirection.RightToLeft;
        var setting = new Setting(fonts, _lastChoice!, format, isRightToLeft);
        if (!text.Contains('\n'))
        {
            return new Paragraph([ShapeLine(text, setting, hasBidi)], setting);
        }

        var parts = (text[^1] == '\n' ? text[..^1] : text).Split('\n');
        var lines = new Line[parts.Length];
        for (var i = 0; i < lines.Length; i++)
        {
            lines[i] = ShapeLine(parts[i], setting, hasBidi);
        }

        return new Paragraph(lines, setting);
    }

    public void Dispose() => _buffer.Dispose();

    private static bool IsRightToLeft(string lang, string? region) =>
        lang
            is "ar"
                or "ckb"
                or "dv"
                or "fa"
                or "he"
                or "ks"
                or "nqo"
                or "prs"
                or "ps"
                or "sd"
                or "syr"
                or "ug"
                or "ur"
                or "yi"
                or "ara"
                or "fas"
                or "heb"
                or "urd"
        || (lang, region) is ("pa", "PK");

    private Line ShapeLine(string text, in Setting setting, bool hasBidi) =>
        setting.Shape(_buffer, text, hasBidi || setting.IsRightToLeft ? Bidi.Levels(text, setting.IsRightToLeft) : null);
}
