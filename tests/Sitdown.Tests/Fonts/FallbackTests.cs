namespace Sitdown.Tests.Fonts;

public class FallbackTests
{
    [SkippableTheory]
    [InlineData("王芳", null, null, "sc")]
    [InlineData("王芳", "de", null, "sc")]
    [InlineData("王芳", "zh", "TW", "tc")]
    [InlineData("王芳", "zh", "HK", "hk")]
    [InlineData("王芳", null, "JP", "jp")]
    [InlineData("直子", "ja", null, "jp")]
    [InlineData("金", "ko", null, "kr")]
    [InlineData("田中さくら", null, null, "jp")]
    [InlineData("佐々木", null, null, "jp")]
    [InlineData("金민준", null, null, "kr")]
    [InlineData("王さ", "zh", null, "sc")]
    public void The_language_or_else_the_name_itself_picks_the_Han_forms(string text, string? lang, string? region, string forms) =>
        Assert.Equal(
            $"NotoSansCJK{forms}-Regular",
            new Typeset(text, new() { Lang = lang, Region = region }, TestFonts.Library(TestFonts.Cjk)).Faces
        );

    [SkippableTheory]
    [InlineData(null, "sc")]
    [InlineData("ja", "jp")]
    public void A_family_without_its_region_follows_the_language(string? lang, string forms) =>
        Assert.Equal(
            $"NotoSansCJK{forms}-Regular",
            new Typeset("Ada", new() { Font = "Noto Sans CJK", Lang = lang }, TestFonts.Library(TestFonts.Cjk)).Faces
        );

    [SkippableFact]
    public void The_list_comes_before_fallback_and_fallback_prefers_a_like_font()
    {
        var fonts = TestFonts.Library(
            "DejaVuSans.ttf",
            "NotoSerifHebrew-Regular.ttf",
            "NotoSansHebrew-Regular.ttf",
            "NotoSansHebrew-Bold.ttf"
        );

        Assert.Equal("NotoSans-Regular DejaVuSans", new Typeset("A שרה", new() { Font = "Noto Sans, DejaVu Sans" }, fonts).Faces);
        Assert.Equal("NotoSans-Bold NotoSansHebrew-Bold", new Typeset("A שרה", new() { Weight = 700 }, fonts).Faces);
    }

    [SkippableFact]
    public void A_letter_and_its_marks_come_from_one_font()
    {
        var set = new Typeset("ab\u20D7c", fonts: TestFonts.Library("DejaVuSans.ttf"));

        Assert.Equal(
            [("a", "Noto Sans"), ("b\u20D7", "DejaVu Sans"), ("c", "Noto Sans")],
            set.Runs.Select(run => (run.Text, run.Face.Info.Family))
        );
    }

    [SkippableFact]
    public void Arabic_passes_over_a_font_that_cannot_join_it_or_lacks_part_of_the_name()
    {
        var fonts = TestFonts.Library("NotoSansMath-Regular.ttf", "DejaVuSans.ttf", "NotoNaskhArabic-Regular.ttf");

        Assert.Equal(
            "NotoNaskhArabic-Regular",
            new Typeset("محمد", fonts: TestFonts.Library("NotoSansMath-Regular.ttf", "NotoNaskhArabic-Regular.ttf")).Faces
        );
        Assert.Equal("NotoNaskhArabic-Regular", new Typeset("سۓ", new() { Font = "Noto Sans" }, fonts).Faces);
    }

    [SkippableFact]
    public void Fallback_passes_over_a_font_that_forbids_embedding()
    {
        var forbidden = TestFonts.Bytes("NotoSansHebrew-Regular.ttf").WithLicenceBits(2);

        Assert.Equal("DejaVuSans", new Typeset("שרה", fonts: FontLibrary.FromBytes(forbidden, TestFonts.Bytes("DejaVuSans.ttf"))).Faces);
        Assert.Contains(
            "'Noto Sans Hebrew Regular'",
            new Typeset("שרה", fonts: FontLibrary.FromBytes(forbidden)).MessageOf("SIT104"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_missing_glyph_is_reported_once_with_its_code_point_and_the_remedy()
    {
        var set = new Typeset("Ada 😀😀\n王\uFE00");

        Assert.Equal(
            "no font has a glyph for U+1F600 '😀', U+738B '王'; give a font that has it to FontLibrary.FromPaths, or add WithSystemFonts()",
            set.MessageOf("SIT101")
        );
        Assert.Equal(3, set.GlyphIds.Count(id => id == 0));
    }

    [SkippableFact]
    public void Without_fallback_only_the_list_is_used() =>
        Assert.EndsWith(
            "U+738B '王'; Fallback is off, so add a font that has it to Font, or switch Fallback on",
            new Typeset("王", new() { Fallback = false }, TestFonts.Conformance).MessageOf("SIT101"),
            StringComparison.Ordinal
        );

    [SkippableTheory]
    [InlineData("sbix")]
    [InlineData("CBDT")]
    [InlineData("COLR")]
    public void An_emoji_that_a_font_has_only_in_colour_is_never_left_blank(string table)
    {
        var colored = TestFonts.Bytes("DejaVuSans.ttf").Renamed("DejaVu", "Colour").Blanked().WithTableRenamed("FFTM", table);
        var style = new TextStyle { Font = "Noto Sans, Colour Sans" };

        Assert.Contains(
            "U+1F600 '😀'; 'Colour Sans' has it only as a picture",
            new Typeset("Ada 😀", style, FontLibrary.FromBytes(colored)).MessageOf("SIT101"),
            StringComparison.Ordinal
        );
        Assert.Equal(
            "NotoSans-Regular DejaVuSans",
            new Typeset("Ada 😀", style, FontLibrary.FromBytes(colored, TestFonts.Bytes("DejaVuSans.ttf"))).Faces
        );
    }
}
