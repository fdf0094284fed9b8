using System.Text;
using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Finds what would be wrong with a shaped text on the page.</summary>
internal static class TextDiagnostics
{
    private const int MostListed = 8;

    public static IReadOnlyList<TextDiagnostic> Of(Line[] lines, in Setting setting)
    {
        var isSound = setting.Fonts.NotFound is null && !LacksPatterns(setting);
        foreach (var line in lines)
        {
            isSound &= !line.HasFaultyGlyph;
        }

        return isSound ? Array.Empty<TextDiagnostic>() : Describe(lines, setting);
    }

    // Justified text hyphenates unasked, so there missing patterns are no fault.
    private static bool LacksPatterns(in Setting setting) => setting.Format.Hyphenate == true && setting.Hyphenator is null;

    private static TextDiagnostic[] Describe(Line[] lines, Setting setting)
    {
        var diagnostics = new List<TextDiagnostic>();
        if (setting.Fonts.NotFound is { } notFound)
        {
            diagnostics.Add(new TextDiagnostic(DiagnosticId.FontNotFound, notFound));
        }

        if (lines.SelectMany(Missing).Distinct().ToList() is { Count: > 0 } missing)
        {
            var listed = string.Join(
                ", ",
                missing.Take(MostListed).Select(rune => MessageText.Text($"U+{rune.Value:X4} {MessageText.Quote(rune.ToString())}"))
            );
            var more = missing.Count > MostListed ? MessageText.Text($" and {missing.Count - MostListed} more") : "";
            diagnostics.Add(
                new TextDiagnostic(DiagnosticId.MissingGlyph, $"no font has a glyph for {listed}{more}; {Remedy(missing[0], setting)}")
            );
        }

        var forbidden = lines.SelectMany(line => line.Glyphs).Select(glyph => glyph.Face).Distinct().Where(face => !face.AllowsEmbedding);
        diagnostics.AddRange(
            forbidden.Select(face => new TextDiagnostic(
                DiagnosticId.EmbeddingForbidden,
                $"the licence of the font {MessageText.Quote(face.Info.ToString())}{(face.Info.Path is { } path ? $" ({path})" : "")} forbids embedding it in a document; choose another font"
            ))
        );
        if (LacksPatterns(setting))
        {
            diagnostics.Add(
                new TextDiagnostic(
                    DiagnosticId.NoHyphenationPatterns,
                    $"there are no hyphenation patterns for the language '{setting.Format.Lang}'; load a Hunspell file with FontLibrary.WithHyphenation, or switch Hyphenate off"
                )
            );
        }

        return [.. diagnostics];
    }

    // Of a cluster, the characters that its font lacks; or, if it claims them all and still draws nothing, the first.
    private static IEnumerable<Rune> Missing(Line line) =>
        line
            .Glyphs.Where(glyph => glyph.Id == 0)
            .DistinctBy(glyph => glyph.Start)
            .SelectMany(glyph =>
                line.Text[glyph.Start..glyph.End]
                    .EnumerateRunes()
                    .Where(rune => !Invisible.Is(rune.Value) && !glyph.Face.Info.Contains(rune.Value))
                    .DefaultIfEmpty(Rune.GetRuneAt(line.Text, glyph.Start))
            );

    private static string Remedy(Rune missing, Setting setting)
    {
        if (!setting.Format.Font.Fallback)
        {
            return "Fallback is off, so add a font that has it to Font, or switch Fallback on";
        }

        var colored = setting
            .Library.Shelves.SelectMany(shelf => shelf.Faces)
            .FirstOrDefault(face => (face.Traits.HasColor || !face.Traits.HasOutlines) && face.Characters.Contains(missing.Value));
        return colored is not null
                ? $"{MessageText.Quote(colored.Traits.Family)} has it only as a picture, which cannot be drawn, so add a font of outlines, such as Noto Emoji"
            : setting.Library.System == FontShelf.Empty ? "give a font that has it to FontLibrary.FromPaths, or add WithSystemFonts()"
            : "install a font that has it, or give one to FontLibrary.FromPaths";
    }
}
