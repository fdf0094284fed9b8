using System.Text;
using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Finds what would be wrong with a shaped text on the page.</summary>
internal static class TextDiagnostics
{
    private const int MostListed = 8;

    public static IReadOnlyList<TextDiagnostic> Of(Line[] lines, in ParagraphContext context)
    {
        var isValid = context.Fonts.NotFound is null && !LacksPatterns(context);
        foreach (var line in lines)
        {
            isValid &= !line.HasUnusableGlyph;
        }

        return isValid ? Array.Empty<TextDiagnostic>() : Describe(lines, context);
    }

    // Justified text hyphenates unasked, so there missing patterns are not an error.
    private static bool LacksPatterns(in ParagraphContext context) => context.Format.Hyphenate == true && context.Hyphenator is null;

    private static TextDiagnostic[] Describe(Line[] lines, ParagraphContext context)
    {
        var diagnostics = new List<TextDiagnostic>();
        if (context.Fonts.NotFound is { } notFound)
        {
            diagnostics.Add(new TextDiagnostic(DiagnosticId.FontNotFound, notFound));
        }

        var missing = lines.SelectMany(MissingCharacters).Distinct().ToList();
        if (missing.Count > 0)
        {
            diagnostics.Add(MissingGlyphs(missing, context));
        }

        var faces = lines.SelectMany(line => line.Glyphs).Select(glyph => glyph.Face).Distinct();
        diagnostics.AddRange(faces.Where(face => !face.AllowsEmbedding).Select(EmbeddingForbidden));
        if (LacksPatterns(context))
        {
            diagnostics.Add(NoPatterns(context.Format.Lang));
        }

        return [.. diagnostics];
    }

    // Of a cluster, the characters that its font lacks; or, if it claims them all and still draws nothing, the first.
    private static IEnumerable<Rune> MissingCharacters(Line line)
    {
        var missing = new List<Rune>();
        foreach (var glyph in line.Glyphs.Where(glyph => glyph.Id == 0).DistinctBy(glyph => glyph.Start))
        {
            var cluster = line.Text[glyph.Start..glyph.End];
            var unmapped = cluster.EnumerateRunes().Where(rune => !Invisible.Is(rune.Value) && !glyph.Face.Info.Contains(rune.Value));
            missing.AddRange(unmapped.DefaultIfEmpty(Rune.GetRuneAt(line.Text, glyph.Start)));
        }

        return missing;
    }

    private static TextDiagnostic MissingGlyphs(List<Rune> missing, ParagraphContext context)
    {
        var names = missing.Take(MostListed).Select(rune => MessageText.Text($"U+{rune.Value:X4} {MessageText.Quote(rune.ToString())}"));
        var listed = string.Join(", ", names);
        var more = missing.Count > MostListed ? MessageText.Text($" and {missing.Count - MostListed} more") : "";
        return new TextDiagnostic(DiagnosticId.MissingGlyph, $"no font has a glyph for {listed}{more}; {Advice(missing[0], context)}");
    }

    private static TextDiagnostic EmbeddingForbidden(FontFace face)
    {
        var font = MessageText.Quote(face.Info.ToString());
        var file = face.Info.Path is { } path ? $" ({path})" : "";
        var message = $"the licence of the font {font}{file} forbids embedding it in a document; choose another font";
        return new TextDiagnostic(DiagnosticId.EmbeddingForbidden, message);
    }

    private static TextDiagnostic NoPatterns(string? lang)
    {
        const string Advice = "load a Hunspell file with FontLibrary.WithHyphenation, or switch Hyphenate off";
        var message = $"there are no hyphenation patterns for the language '{lang}'; {Advice}";
        return new TextDiagnostic(DiagnosticId.NoHyphenationPatterns, message);
    }

    private static string Advice(Rune missing, ParagraphContext context)
    {
        if (!context.Format.Font.Fallback)
        {
            return "Fallback is off, so add a font that has it to Font, or switch Fallback on";
        }

        var collections = context.Library.Collections;
        var pictureFonts = collections.Faces.Where(face => face.Traits.HasColor || !face.Traits.HasOutlines);
        if (pictureFonts.FirstOrDefault(face => face.Characters.Contains(missing.Value)) is { } pictureFont)
        {
            var family = MessageText.Quote(pictureFont.Traits.Family);
            return $"{family} has it only as a picture with gradients or of an unknown kind, so add a font such as Noto Emoji or Twemoji";
        }

        return collections.HasSystemFonts
            ? "install a font that has it, or give one to FontLibrary.FromPaths"
            : "give a font that has it to FontLibrary.FromPaths, or add WithSystemFonts()";
    }
}
