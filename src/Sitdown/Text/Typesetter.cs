using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Shapes texts, on one thread at a time. It is cheap to create, because what is costly is kept by the library.</summary>
internal sealed class Typesetter(FontLibrary fonts) : IDisposable
{
    private readonly GlyphBuffer _buffer = new();
    private FontQuery? _lastQuery;
    private FontChoice? _lastChoice;

    /// <summary>That of the render. Whatever takes long for a large room asks it often.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Runs tests on all threads of the render, each with a typesetter. Null where work has to stay on this thread.</summary>
    public Func<List<Func<Typesetter, bool>>, bool>? AllHold { get; init; }

    /// <summary>Shapes a text. The paragraph outlives the typesetter.</summary>
    /// <exception cref="SeatingChartException">A font that the user gave can no longer be read.</exception>
    [MethodImpl(Hot.Path)]
    public Paragraph Shape(string text, TextFormat format)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!ReferenceEquals(format.Font, _lastQuery))
        {
            _lastChoice = fonts.Choose(format.Font);
            _lastQuery = format.Font;
        }

        text = PrintableText.From(text);
        var hasBidi = Bidi.IsNeeded(text);
        var context = new ParagraphContext(fonts, _lastChoice!, format, IsRightToLeft(text, format, hasBidi))
        {
            Cancellation = Cancellation,
        };
        if (!text.Contains('\n'))
        {
            return new Paragraph([ShapeLine(text, context, hasBidi)], context);
        }

        var withoutFinalBreak = text[^1] == '\n' ? text[..^1] : text;
        return ShapeLines(withoutFinalBreak.Split('\n'), context, hasBidi);
    }

    public void Dispose() => _buffer.Dispose();

    private Paragraph ShapeLines(string[] lines, ParagraphContext context, bool hasBidi) =>
        new(Array.ConvertAll(lines, line => ShapeLine(line, context, hasBidi)), context);

    private static bool IsRightToLeft(string text, TextFormat format, bool hasBidi)
    {
        if (format.Direction != WritingDirection.Auto)
        {
            return format.Direction == WritingDirection.RightToLeft;
        }

        if (format.Lang is not null)
        {
            return IsRightToLeftLanguage(format.Lang, format.Region);
        }

        return hasBidi && Bidi.StartsRightToLeft(text);
    }

    private static bool IsRightToLeftLanguage(string lang, string? region) =>
        lang switch
        {
            "ar" or "dv" or "fa" or "he" or "ks" or "ps" or "sd" or "ug" or "ur" or "yi" => true,
            "ara" or "ckb" or "fas" or "heb" or "nqo" or "prs" or "syr" or "urd" => true,
            "pa" => region == "PK",
            _ => false,
        };

    private Line ShapeLine(string text, in ParagraphContext context, bool hasBidi)
    {
        var levels = hasBidi || context.IsRightToLeft ? Bidi.Levels(text, context.IsRightToLeft) : null;
        return context.Shape(_buffer, text, levels);
    }
}
