using System.Text;
using Sitdown.Tests.Fonts;

namespace Sitdown.Tests.Text;

public class HyphenationTests
{
    [Theory]
    [InlineData(null, "hy-phen-ation")]
    [InlineData("en", "Al-go-rithm")]
    [InlineData("en", "ta-ble")]
    [InlineData("en", "project")]
    [InlineData("de", "Sil-ben-tren-nung")]
    [InlineData("de", "Ma-xi-mi-li-an")]
    [InlineData("DE", "SCHÜ-LER")]
    public void The_bundled_patterns_part_a_word(string? lang, string syllables) => AssertParts(syllables, lang, FontLibrary.Bundled);

    [Theory]
    [InlineData(null, null, 1)]
    [InlineData(null, true, 3)]
    [InlineData(false, true, 1)]
    public void Only_justified_text_is_hyphenated_unasked(bool? hyphenate, bool? justify, int lines) =>
        Assert.Equal(lines, new Typeset("hyphenation", new() { Hyphenate = hyphenate, Justify = justify }, width: 0).Block.LineCount);

    [Fact]
    public void A_centred_name_is_hyphenated_only_if_that_saves_a_line_or_makes_it_fit()
    {
        var style = new TextStyle { Lang = "de", Hyphenate = true };

        Assert.Equal(["Bo", "Hohenlohe"], new Typeset("Bo Hohenlohe", style, width: 120).Lines);
        Assert.Equal(["Hohen-", "lohe"], new Typeset("Hohenlohe", style, width: 90).Lines);
    }

    [Fact]
    public void Soft_hyphens_replace_the_patterns_in_their_word() =>
        Assert.Equal(["Silben-", "trennung"], new Typeset("Silben\u00ADtrennung", new() { Lang = "de", Hyphenate = true }, width: 0).Lines);

    [SkippableFact]
    public void A_font_without_a_hyphen_is_not_hyphenated()
    {
        var fonts = TestFonts.Library("NotoSansGothic-Regular.ttf");

        var set = new Typeset("𐌰𐌱\u00AD𐌲𐌳", new() { Font = "Noto Sans Gothic", Fallback = false }, fonts, width: 0);

        Assert.False(fonts.GetFaces()[0].Contains('-'));
        Assert.Equal(1, set.Block.LineCount);
    }

    [Fact]
    public void Missing_patterns_are_reported_only_if_hyphenation_was_asked_for()
    {
        Assert.Contains(
            "'fr'; load a Hunspell file with FontLibrary.WithHyphenation",
            new Typeset("Zoé", new() { Lang = "fr", Hyphenate = true }).MessageOf("SIT106"),
            StringComparison.Ordinal
        );
        Assert.Empty(new Typeset("Zoé", new() { Lang = "fr", Justify = true }).Diagnostics);
    }

    [SkippableTheory]
    [InlineData("hyph_en_US.dic", "hy-phen-ation")]
    [InlineData("hyph_de_DE.dic", "Schü-ler-ver-tre-tung")]
    [InlineData("hyph_de_DE.dic", "Ur-instinkt")]
    [InlineData("hyph_de_DE.dic", "in-di-go-far-be-ner")]
    [InlineData("hyph_de_DE.dic", "So-fort-ser-vice")]
    public void A_Hunspell_file_parts_words_as_libhyphen_does(string file, string syllables) =>
        AssertParts(syllables, "xx", FontLibrary.Bundled.WithHyphenation("XX", Needs.DataFile($"/usr/share/hyphen/{file}")));

    [Fact]
    public void A_file_has_its_own_encoding_and_limits()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(
            "pl.dic",
            CodePagesEncodingProvider
                .Instance.GetEncoding("iso-8859-2")!
                .GetBytes("ISO8859-2\r\n% comment\r\nLEFTHYPHENMIN 3\r\n1ł\r\nc1k/k=k,1,2\r\n")
        );

        AssertParts("Małaacka-ła", "pl", FontLibrary.Bundled.WithHyphenation("pl", path));
    }

    [Theory]
    [InlineData(null, "there is no such file")]
    [InlineData("", "the first line must name an encoding")]
    [InlineData("\\patterns{\na1b\n}", "the first line must name an encoding")]
    [InlineData("UTF-8\n% nothing", "the file holds no patterns")]
    [InlineData("UTF-8\nLEFTHYPHENMIN two\na1b", "LEFTHYPHENMIN needs a number")]
    public void A_bad_file_is_refused_with_its_path(string? content, string reason)
    {
        using var folder = new ScratchFolder();
        var path = content is null ? folder.PathOf("x.dic") : folder.Write("x.dic", content);

        var diagnostic = Assert.Throws<SeatingChartException>(() => FontLibrary.Bundled.WithHyphenation("fr", path));

        Assert.StartsWith(
            $"SIT108: the hyphenation patterns '{path}' cannot be read: {reason}",
            diagnostic.Message,
            StringComparison.Ordinal
        );
    }

    private static void AssertParts(string syllables, string? lang, FontLibrary fonts) =>
        Assert.Equal(
            syllables,
            string.Concat(
                new Typeset(
                    syllables.Replace("-", "", StringComparison.Ordinal),
                    new() { Lang = lang, Hyphenate = true },
                    fonts,
                    width: 0
                ).Lines
            )
        );
}
