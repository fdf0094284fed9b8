namespace Sitdown.Tests.Fonts;

public class DamagedFontTests
{
    private static readonly string[] ReadTables = ["head", "hhea", "maxp", "OS/2", "post", "name", "cmap", "GSUB", "GPOS", "hmtx"];

    [Theory]
    [InlineData(null, "there is no such file")]
    [InlineData("", "it is not a TrueType or OpenType font")]
    [InlineData("<html>Not found</html>", "it is not a TrueType or OpenType font")]
    [InlineData("wOF2............", "it is a compressed web font; use the .ttf or .otf file of that font")]
    [InlineData("OTTO............", "it claims 11822 tables, where a font has from 1 to 512, so it is damaged")]
    [InlineData("OTTO\0\u0009..........", "the file is cut short")]
    [InlineData("ttcf............", "it claims 774778414 faces, where a font has from 1 to 1024, so it is damaged")]
    public void A_font_that_the_user_names_is_refused_with_its_path(string? content, string reason)
    {
        using var folder = new ScratchFolder();
        var path = content is null ? folder.PathOf("x.ttf") : folder.Write("x.ttf", content);

        Assert.Equal(
            $"SIT105: the font '{path}' cannot be read: {reason}",
            Assert.Throws<SeatingChartException>(() => FontLibrary.FromPaths(path)).Message
        );
        Assert.Equal(
            $"SIT105: the font '{path}' cannot be read: {reason}",
            Assert.Throws<SeatingChartException>(() => FontInfo.Load(path)).Message
        );
    }

    [Fact]
    public void A_given_font_that_is_gone_when_it_is_needed_is_reported_until_it_is_back()
    {
        using var folder = new ScratchFolder();
        var fonts = FontLibrary.FromPaths(folder.Write("x.ttf", TestFonts.NotoSans()));
        File.Delete(folder.PathOf("x.ttf"));

        Assert.Contains(
            folder.PathOf("x.ttf"),
            Assert.Throws<SeatingChartException>(() => new Typeset("Ada", fonts: fonts)).Message,
            StringComparison.Ordinal
        );
        folder.Write("x.ttf", TestFonts.NotoSans());
        Assert.Empty(new Typeset("Ada", fonts: fonts).Diagnostics);
    }

    [Fact]
    public void Damaged_fonts_of_the_system_are_skipped()
    {
        using var folder = new ScratchFolder();
        var noMap = TestFonts.NotoSans().Renamed("Noto", "Test");
        noMap.Table("cmap").Fill(0xFF);
        folder.Write("a.ttf", "not a font");
        folder.Write("b.ttf", TestFonts.NotoSans().Renamed("Noto", "Test")[..9000]);
        folder.Write("c.ttf", noMap);
        folder.Write("d.ttf", TestFonts.NotoSans("Bold").Renamed("Noto", "Test"));
        var fonts = TestFonts.WithSystem(folder.Root);

        Assert.Equal("TestSans-Bold", new Typeset("Ada", new() { Font = "Test Sans" }, fonts).Faces);
        Assert.Equal(folder.PathOf("d.ttf"), Assert.Single(fonts.GetFaces().Skip(4)).Path);
    }

    [Fact]
    public void A_font_whose_outlines_are_gone_draws_no_blanks()
    {
        var fonts = FontLibrary.FromBytes(TestFonts.NotoSans().Renamed("Noto", "Test").Blanked());

        Assert.Equal("NotoSans-Regular", new Typeset("Ada", new() { Font = "Test Sans, Noto Sans" }, fonts).Faces);
        Assert.Equal("NotoSans-Regular", new Typeset("Ada", new() { Font = "Test Sans" }, fonts).Faces);
        Assert.Contains(
            "U+0041",
            new Typeset("Ada", new() { Font = "Test Sans", Fallback = false }, fonts).MessageOf("SIT101"),
            StringComparison.Ordinal
        );
    }

    [SkippableTheory]
    [InlineData("NotoSansHebrew-Regular.ttf")]
    [InlineData("NotoNaskhArabic-Regular.ttf")]
    [InlineData("DejaVuSansMono.ttf")]
    [InlineData("LinLibertine_RI.otf")]
    [InlineData("Inter-roman.var.ttf")]
    public void Truncations_and_flips_give_a_result_or_a_clear_error(string file)
    {
        var sound = TestFonts.Bytes(file);
        var random = new Random(file.Length);
        var refused = 0;
        const int Rounds = 400;
        for (var round = 0; round < Rounds; round++)
        {
            try
            {
                var fonts = FontLibrary.FromBytes(Damage(sound, random));
                var face = fonts.GetFaces()[0];
                Assert.All(face.Coverage, range => Assert.InRange(range.Last, range.First, 0x10FFFF));
                var set = new Typeset("Office שרה محمد", new() { Font = $"x, {face.Family}", Weight = 600 }, fonts, width: 80);
                Assert.All(set.Runs.SelectMany(run => run.Glyphs.SelectMany(glyph => run.Face.Outline(glyph.Id))), step =>
                    Assert.True(double.IsFinite(step.X + step.Y))
                );
            }
            catch (SeatingChartException diagnostic)
            {
                Assert.StartsWith("SIT105: the font cannot be read: ", diagnostic.Message, StringComparison.Ordinal);
                refused++;
            }
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    private static byte[] Damage(byte[] sound, Random random)
    {
        var font = random.Next(10) == 0 ? sound[..random.Next(random.Next(2) == 0 ? 400 : sound.Length)] : [.. sound];
        var target =
            font.Length < sound.Length
                ? []
                : random.Next(4) switch
                {
                    0 => font.AsSpan(0, 300),
                    1 => font,
                    _ => font.Table(ReadTables[random.Next(ReadTables.Length)]),
                };
        var reach = random.Next(2) == 0 ? Math.Min(64, target.Length) : target.Length;
        for (var flips = reach == 0 ? 0 : random.Next(1, 40); flips > 0; flips--)
        {
            target[random.Next(reach)] ^= (byte)random.Next(1, 256);
        }

        return font;
    }
}
