namespace Sitdown.Tests.Fonts;

public class FontChoiceTests
{
    private static FontLibrary DejaVu =>
        TestFonts.Library(
            "DejaVuSans.ttf",
            "DejaVuSans-Bold.ttf",
            "DejaVuSans-ExtraLight.ttf",
            "DejaVuSans-Oblique.ttf",
            "DejaVuSansCondensed.ttf",
            "DejaVuSansCondensed-Bold.ttf"
        );

    [SkippableTheory]
    [InlineData("dejavu sans", 400, 100, FontSlant.Normal, "DejaVuSans")]
    [InlineData("DejaVu Sans", 100, 100, FontSlant.Normal, "DejaVuSans-ExtraLight")]
    [InlineData("DejaVu Sans", 600, 100, FontSlant.Normal, "DejaVuSans-Bold")]
    [InlineData("DejaVu Sans", 200, 75, FontSlant.Normal, "DejaVuSansCondensed")]
    [InlineData("DejaVu Sans", 700, 75, FontSlant.Oblique, "DejaVuSans-Oblique")]
    [InlineData("DejaVu Sans Condensed", 700, 100, FontSlant.Normal, "DejaVuSansCondensed-Bold")]
    [InlineData("DejaVuSans-Bold", 400, 100, FontSlant.Normal, "DejaVuSans-Bold")]
    [InlineData("Nowhere, 'DejaVu Sans', Noto Sans", 400, 100, FontSlant.Normal, "DejaVuSans")]
    [InlineData("Noto Sans", 700, 100, FontSlant.Oblique, "NotoSans-BoldItalic")]
    public void The_nearest_face_of_the_first_family_that_exists_is_used(string font, int weight, int stretch, FontSlant slant, string face)
    {
        var set = new Typeset(
            "Ada",
            new()
            {
                Font = font,
                Weight = weight,
                Stretch = stretch,
                Style = slant,
            },
            DejaVu
        );

        Assert.Equal(face, set.Faces);
        Assert.Empty(set.Diagnostics);
    }

    [Theory]
    [InlineData("Noto Sams", "the font 'Noto Sams' was not found; did you mean 'Noto Sans'?")]
    [InlineData("Noto Sans Condensed", "the font 'Noto Sans Condensed' was not found; did you mean 'Noto Sans'?")]
    [InlineData(
        "Inter, Arial",
        "no font of the list 'Inter, Arial' was found; give its file to FontLibrary.FromPaths, or add WithSystemFonts()"
    )]
    public void A_list_of_which_no_font_exists_is_reported_and_the_bundled_font_stands_in(string font, string message)
    {
        var set = new Typeset("Ada", new() { Font = font, Weight = 700 });

        Assert.Equal((message, "NotoSans-Bold"), (set.MessageOf("SIT102"), set.Faces));
    }

    [Fact]
    public void Given_fonts_come_before_the_bundled_one_and_that_before_the_systems()
    {
        using ScratchFolder given = new(),
            system = new();
        system.Write("bold.ttf", TestFonts.NotoSans("Bold"));
        var fonts = TestFonts.WithSystem(system.Root, given.Write("regular.ttf", TestFonts.NotoSans()));

        Assert.Equal(given.PathOf("regular.ttf"), new Typeset("Ada", fonts: fonts).Runs[0].Face.Info.Path);
        Assert.Null(new Typeset("Ada", new() { Weight = 700 }, fonts).Runs[0].Face.Info.Path);
        Assert.Equal(
            [given.PathOf("regular.ttf"), null, null, null, null, system.PathOf("bold.ttf")],
            fonts.GetFaces().Select(face => face.Path)
        );
    }

    [Fact]
    public void The_system_is_scanned_only_when_a_text_needs_it()
    {
        using var system = new ScratchFolder();
        var fonts = TestFonts.WithSystem(system.Root);

        Assert.Empty(
            new Typeset(
                "Zoë Олег Thảo\u200D O’Brien",
                new()
                {
                    Font = "Noto Sans, Arial",
                    Weight = 300,
                    Stretch = 75,
                },
                fonts,
                width: 50
            ).Diagnostics
        );
        Assert.False(fonts.Collections.System.HasBeenRead);
        Assert.Contains("install a font that has it", new Typeset("王", fonts: fonts).MessageOf("SIT101"), StringComparison.Ordinal);
        Assert.True(fonts.Collections.System.HasBeenRead);
    }

    [SkippableFact]
    public void The_default_library_finds_the_systems_fonts()
    {
        Needs.Font("LinLibertine_R.otf");

        Assert.Equal("LinLibertineO", new Typeset("Ada", new() { Font = "Linux Libertine O" }, FontLibrary.Default).Faces);
        Assert.Equal(
            "LinLibertineO",
            new Typeset("Ada", new() { Font = "Linux Libertine O" }, FontLibrary.FromPaths().WithSystemFonts()).Faces
        );
    }

    [SkippableFact]
    public void A_folder_gives_its_fonts_once_and_nothing_else()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege.");
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("more"));
        folder.Write("more/A.TTF", TestFonts.NotoSans());
        folder.Write("._A.ttf", "what macOS adds to an archive");
        folder.Write("OFL.txt", "a licence");
        Directory.CreateSymbolicLink(folder.PathOf("more/circle"), folder.Root);

        Assert.Equal(
            [folder.PathOf("more/A.TTF")],
            FontLibrary.FromPaths(folder.Root, folder.PathOf("more/A.TTF")).GetFaces().Select(face => face.Path).OfType<string>()
        );
    }

    // The widths are Typst 0.15.1's.
    [SkippableTheory]
    [InlineData(100, FontSlant.Normal, 0, 73.49)]
    [InlineData(650, FontSlant.Italic, -10, 79.16)]
    public void A_variable_font_is_instanced(int weight, FontSlant slant, float degrees, double width)
    {
        var style = new TextStyle
        {
            Font = "Inter",
            Weight = weight,
            Style = slant,
        };
        var fonts = TestFonts.Library("Inter.var.ttf");

        var set = new Typeset("Teacher", style, fonts);

        Assert.Equal([("wght", weight), ("slnt", degrees)], set.Runs[0].Face.Variations);
        Assert.Equal(width, set.Block.Width, 0.05);
        Assert.Same(set.Runs[0].Face, new Typeset("Ada", style with { Size = "9pt" }, fonts).Runs[0].Face);
    }

    [Theory]
    [InlineData(0x0002, false, true)]
    [InlineData(0x0200, false, true)]
    [InlineData(0x0006, true, true)]
    [InlineData(0x0108, true, false)]
    public void Licence_bits_are_honoured(ushort bits, bool allowsEmbedding, bool allowsSubsetting)
    {
        var set = new Typeset("Ada", fonts: FontLibrary.FromBytes(TestFonts.NotoSans().WithLicenceBits(bits)));

        Assert.Equal(allowsSubsetting, set.Runs[0].Face.AllowsSubsetting);
        Assert.Equal(
            allowsEmbedding
                ? []
                : [("SIT104", "the licence of the font 'Noto Sans Regular' forbids embedding it in a document; choose another font")],
            set.Diagnostics.Select(diagnostic => (diagnostic.Id, diagnostic.Message))
        );
    }

    [SkippableFact]
    public void A_face_stays_valid_after_its_library_is_gone()
    {
        var run = Shape();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.InRange(run.Face.Outline(run.Glyphs[0].Id).Min(step => step.Y), -0.85, -0.7);
        Assert.Equal(1, run.Face.Advance(run.Glyphs[0].Id));

        static Frames.GlyphRunItem Shape() => new Typeset("王", fonts: FontLibrary.FromPaths(Needs.Font(TestFonts.Cjk))).Runs[0];
    }

    [SkippableFact]
    public void Threads_that_start_together_get_the_same_faces()
    {
        var fonts = FontLibrary.FromPaths(
            Needs.Font("Inter.var.ttf"),
            Needs.Font(TestFonts.Cjk),
            Needs.Font("NotoNaskhArabic-Regular.ttf")
        );

        var sets = Enumerable
            .Range(0, 600)
            .AsParallel()
            .WithDegreeOfParallelism(8)
            .Select(size => new Typeset("Ada 王 محمد", new() { Font = "Inter", Size = ChartLength.FromPoints(size + 1) }, fonts))
            .ToList();

        Assert.Equal(3, sets.SelectMany(set => set.Runs).Select(run => run.Face).Distinct().Count());
        Assert.All(sets, set => Assert.Equal(sets[0].GlyphIds, set.GlyphIds));
    }
}
