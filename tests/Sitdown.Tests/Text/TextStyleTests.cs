using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Tests.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Text;

/// <summary>The properties that the conformance data does not pin down by itself.</summary>
public class TextStyleTests
{
    private static readonly TextStyle Libertine = new() { Font = "Linux Libertine O" };

    private static readonly Dictionary<string, (string Text, TextStyle Plain, TextStyle Changed)> GlyphChanges = new()
    {
        ["SlashedZero"] = ("R100", new(), new() { SlashedZero = true }),
        ["StylisticSet"] = ("Ärmel", Libertine, Libertine with { StylisticSet = 1 }),
        ["Alternates"] = ("&", Libertine, Libertine with { Alternates = true }),
        ["OldStyle"] = ("1047", Libertine, Libertine with { NumberType = NumberType.OldStyle }),
        ["Tabular"] = ("1047", new() { Font = "Inter" }, new() { Font = "Inter", NumberWidth = NumberWidth.Tabular }),
        ["Lang"] = ("Ş", Libertine, Libertine with { Lang = "ro" }),
        ["Script"] = ("Ş", Libertine with { Lang = "ro" }, Libertine with { Lang = "ro", Script = "grek" }),
        ["Region"] = (
            "骨",
            new() { Font = "Noto Sans CJK SC", Lang = "zh" },
            new()
            {
                Font = "Noto Sans CJK SC",
                Lang = "zh",
                Region = "tw",
            }
        ),
    };

    private static readonly Dictionary<string, TextStyle> BadStyles = new()
    {
        ["SIT010: Weight is 950, but must be from 100 to 900"] = new() { Weight = 950 },
        ["SIT010: Stretch is 49, but must be from 50 to 200"] = new() { Stretch = 49 },
        ["SIT010: StylisticSet is 21, but must be from 0 to 20"] = new() { StylisticSet = 21 },
        ["SIT010: Size: '0pt' is out of range; it must be more than 0"] = new() { Size = "0" },
        ["SIT010: Size: 20000pt is out of range"] = new() { Size = "1000em" },
        ["SIT010: MinSize: '-1pt' is out of range"] = new() { MinSize = "-1pt" },
        ["SIT032: Align: '7' is not a NameAlignment"] = new() { Align = (NameAlignment)7 },
        ["SIT032: NumberType: '-1' is not a NumberType"] = new() { NumberType = (NumberType)(-1) },
        ["SIT004: Tracking: '5%' has no meaning here"] = new() { Tracking = "5%" },
        ["SIT004: Leading: 'auto' has no meaning here"] = new() { Leading = "auto" },
        ["SIT032: TopEdge: 'descender' is not a top edge"] = new() { TopEdge = "descender" },
        ["SIT032: Lang: 'de-AT' is more than a language"] = new() { Lang = "de-AT" },
        ["SIT032: Region: 'Taiwan' is not a region"] = new() { Region = "Taiwan" },
        ["SIT032: Script: 'latin' is not a script"] = new() { Script = "latin" },
        ["SIT032: Features: 'smallcaps' is not a font feature"] = new() { Features = "smallcaps" },
        ["SIT032: Font: ' , ' names no font"] = new() { Font = " , " },
    };

    public static TheoryData<string> GlyphProperties => [.. GlyphChanges.Keys];

    public static TheoryData<string> Refusals => [.. BadStyles.Keys];

    [SkippableTheory]
    [MemberData(nameof(GlyphProperties))]
    public void A_property_changes_the_glyphs(string property)
    {
        var (text, plain, changed) = GlyphChanges[property];
        var fonts = TestFonts.Library("LinLibertine_R.otf", "Inter.var.ttf", TestFonts.Cjk);

        Assert.NotEqual(new Typeset(text, plain, fonts).GlyphIds, new Typeset(text, changed, fonts).GlyphIds);
    }

    [Theory]
    [MemberData(nameof(Refusals))]
    public void A_bad_value_is_refused_with_its_property(string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<SeatingChartException>(() => BadStyles[message].Measure("Ada")).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_later_style_switches_a_feature_back_and_raw_features_add_up_and_win()
    {
        var inherited = TextFormat.Default.Apply(
            new()
            {
                Kerning = false,
                StylisticSet = 3,
                NumberType = NumberType.OldStyle,
                Features = "smcp -zero",
            }
        );

        var format = inherited.Apply(
            new()
            {
                Kerning = true,
                StylisticSet = 0,
                NumberType = NumberType.Lining,
                SlashedZero = true,
                Features = "cv01=2",
            }
        );

        var features = format.Features.All.Select(feature => (feature.Tag, feature.Value)).Order();
        Assert.Equal([(Tag("cv01"), 2u), (Tag("lnum"), 1u), (Tag("smcp"), 1u), (Tag("zero"), 0u)], features);

        static uint Tag(string letters) => Sitdown.Fonts.HarfBuzz.Tag(letters);
    }

    [Fact]
    public void Em_is_the_inherited_size_in_Size_and_the_final_size_elsewhere()
    {
        var format = TextFormat
            .Default.Apply(
                new()
                {
                    Size = "2em",
                    MinSize = "0.5em",
                    Tracking = "0.1em",
                }
            )
            .Apply(new() { Size = "0.25em" });

        Assert.Equal((10, 5, 0.1), (format.Size, format.MinSize, format.InEm(format.Tracking)));
    }

    [Fact]
    public void Equal_styles_give_equal_formats_that_share_their_fonts()
    {
        var style = new TextStyle
        {
            Size = "11pt",
            Lang = "de",
            Features = "smcp",
            Kerning = false,
        };
        var (one, other) = (TextFormat.Default.Apply(style), TextFormat.Default.Apply(style with { }));
        var fonts = FontLibrary.FromPaths();

        Assert.Equal(one, other);
        Assert.Same(fonts.Choose(one.Font), fonts.Choose(other.Font));
    }

    [Fact]
    public void Fill_and_stroke_reach_the_run_and_the_stroke_widens_the_ink()
    {
        var (plain, stroked) = (new Typeset("Ada"), new Typeset("Ada", new() { Fill = "red", Stroke = "0.1em navy" }));

        Assert.Equal((new Rgba(255, 0, 0), new Pen(2, new Rgba(0, 0, 128))), (stroked.Runs[0].Fill, stroked.Runs[0].Pen));
        Assert.Equal(plain.Block.Width, stroked.Block.Width);
        Assert.Equal(plain.Block.Ink.Width + 2, stroked.Block.Ink.Width, 1e-9);
    }

    [Fact]
    public void Baseline_moves_the_letters_and_not_the_block()
    {
        var set = new Typeset("HH", new() { Baseline = "3pt" });

        Assert.Equal(14.28, set.Block.Height, 1e-9);
        Assert.Equal(17.28, set.Runs[0].Y, 1e-9);
        Assert.Equal(3, set.Block.Ink.Y, 1e-9);
    }

    [Theory]
    [InlineData("10pt", "-4pt", 14)]
    [InlineData("1em", "baseline", 20)]
    [InlineData("baseline", "descender", 5.86)]
    [InlineData("-2pt", "3pt", 0)]
    public void Edges_set_the_height(string top, string bottom, double height) =>
        Assert.Equal(
            height,
            new TextStyle { TopEdge = top, BottomEdge = bottom }
                .Measure("Ada")
                .Height,
            1e-9
        );

    [Theory]
    [InlineData(null, 13)]
    [InlineData("2pt", 2)]
    public void Leading_parts_the_lines(string? leading, double gap) =>
        Assert.Equal(
            28.56 + gap,
            new TextStyle { Leading = leading is null ? null : (ChartLength?)ChartLength.Parse(leading) }
                .Measure("Ada\nBo")
                .Height,
            1e-9
        );

    [Theory]
    [InlineData(NameAlignment.Start, WritingDirection.LeftToRight, 0)]
    [InlineData(NameAlignment.Center, WritingDirection.LeftToRight, 0.5)]
    [InlineData(NameAlignment.End, WritingDirection.LeftToRight, 1)]
    [InlineData(NameAlignment.Start, WritingDirection.RightToLeft, 1)]
    [InlineData(NameAlignment.End, WritingDirection.RightToLeft, 0)]
    public void Align_follows_the_direction(NameAlignment align, WritingDirection direction, double share)
    {
        var block = new Typeset("Ada", new() { Align = align, Direction = direction }).Block;
        var items = new List<FrameItem>();

        block.Draw(items, 10, 0, block.Width + 100);

        Assert.Equal(10 + (100 * share), Assert.IsType<GlyphRunItem>(Assert.Single(items)).X, 1e-9);
    }

    [Fact]
    public void A_scale_multiplies_every_length()
    {
        var style = new TextStyle
        {
            Tracking = "1pt",
            Spacing = "9pt",
            Leading = "5pt",
            Baseline = "2pt",
            Stroke = "1pt",
            TopEdge = "17pt",
        };
        var (full, half) = (new Typeset("Ada Byron King", style, width: 120), new Typeset("Ada Byron King", style, width: 60, scale: 0.5));

        Assert.Equal(2, half.Block.LineCount);
        Assert.Equal(Lengths(full).Select(length => length / 2), Lengths(half), (one, other) => Math.Abs(one - other) < 1e-4);

        static double[] Lengths(Typeset set) =>
            [
                set.Block.Width,
                set.Block.Height,
                set.Block.Ink.X,
                set.Block.Ink.Bottom,
                set.Runs[1].Y,
                set.Runs[1].Size,
                set.Runs[1].Pen!.Width,
                .. set.GlyphX,
            ];
    }

    [Fact]
    public void Tracking_keeps_a_mark_on_its_letter()
    {
        var (plain, tracked) = (new Typeset("q\u0301x").GlyphX, new Typeset("q\u0301x", new() { Tracking = "5pt" }).GlyphX);

        Assert.Equal([0, 0, 5], tracked.Zip(plain, (one, other) => Math.Round(one - other, 3)));
    }

    // The widths are Typst 0.15.1's.
    [SkippableTheory]
    [InlineData("「田中」、「さくら」。", null, null, 170)]
    [InlineData("（王）。，明？！", null, "TW", 110)]
    [InlineData("（王）。，明？！", "zh", "TW", 150)]
    public void Full_width_punctuation_is_compressed_as_the_language_asks(string text, string? lang, string? region, double width) =>
        Assert.Equal(
            width,
            new TextStyle { Lang = lang, Region = region }
                .Measure(text, TestFonts.Library(TestFonts.Cjk))
                .Width,
            1e-6
        );

    [Fact]
    public void Measure_refuses_what_would_be_printed_wrongly_and_a_bad_width()
    {
        Assert.Equal(
            "SIT101",
            Assert.Throws<SeatingChartException>(() => new TextStyle().Measure("王", FontLibrary.Bundled)).Diagnostics[0].Id
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextStyle().Measure("Ada", width: double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextStyle().Measure("Ada", width: -1));
    }
}
