using Sitdown.Tests.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Text;

public class LineBreakTests
{
    private const string Notice = "Bring a pencil, a ruler and a rubber, and leave your bag, your coat and your phone at the door.";

    [Theory]
    [InlineData("Ada Byron", "Ada|Byron")]
    [InlineData("Ada   Byron", "Ada|Byron")]
    [InlineData(" Ada", " Ada")]
    [InlineData("Ada\u00A0Byron", "Ada\u00A0Byron")]
    [InlineData("Anna-Lena", "Anna-|Lena")]
    [InlineData("Anna\u2011Lena", "Anna\u2011Lena")]
    [InlineData("Anna\u200BLena", "Anna|Lena")]
    [InlineData("Maxi\u00ADmilian", "Maxi-|milian")]
    [InlineData("Sof\u00ADia", "Sof-|ia")]
    [InlineData("Meier/Schulz", "Meier/|Schulz")]
    [InlineData("R-103 -x", "R-103|-x")]
    [InlineData("Ada ( 7b ) !", "Ada|( 7b ) !")]
    [InlineData("O'Brien", "O'Brien")]
    [InlineData("a-\u0301b", "a-\u0301|b")]
    [InlineData("a \u0301b", "a \u0301b")]
    public void A_text_breaks_only_here(string text, string lines) =>
        Assert.Equal(lines, string.Join('|', new Typeset(text, width: 0).Lines));

    [SkippableTheory]
    [InlineData("欧阳小明", "欧阳小明")]
    [InlineData("勅使河原 健太郎", "勅使河原|健太郎")]
    [InlineData("남궁민수", "남궁민수")]
    [InlineData("ジョン・スミス", "ジョン・|スミス")]
    [InlineData("王小明（班长）", "王小明|（班长）")]
    [InlineData("请带好铅笔和橡皮擦，谢谢。", "请|带|好|铅|笔|和|橡|皮|擦，|谢谢。")]
    [InlineData("コンピューターしつです", "コ|ン|ピュー|ター|し|つ|で|す")]
    public void A_short_CJK_name_stays_whole_and_a_sentence_wraps(string text, string lines) =>
        Assert.Equal(lines, string.Join('|', new Typeset(text, fonts: TestFonts.Conformance, width: 0).Lines));

    [Theory]
    [InlineData("Ana de la Cruz Ruiz", 150, "Ana de la|Cruz Ruiz")]
    [InlineData("Anna Schulze-Hohenlohe", 200, "Anna|Schulze-Hohenlohe")]
    [InlineData("Anna Schulze-Hohenlohe", 150, "Anna Schulze-|Hohenlohe")]
    public void Centred_lines_are_few_then_break_at_spaces_then_are_even(string text, double width, string lines) =>
        Assert.Equal(lines, string.Join('|', new Typeset(text, width: width).Lines));

    [Fact]
    public void Lines_that_are_not_centred_are_filled() =>
        Assert.Equal(
            ["Ana de la Cruz", "Ruiz"],
            new Typeset("Ana de la Cruz Ruiz", new() { Align = NameAlignment.Start }, width: 150).Lines
        );

    [Fact]
    public void A_word_that_cannot_break_overflows()
    {
        var size = new TextStyle().Measure("Bo Maximiliane", width: 40);

        Assert.Equal(new TextStyle().Measure("Bo\nMaximiliane"), size);
        Assert.True(size.Width > 100);
    }

    [Fact]
    public void Polish_repeats_the_hyphen_of_a_double_name() =>
        Assert.Equal(["Skłodowska-", "-Curie"], new Typeset("Skłodowska-Curie", new() { Lang = "pl" }, width: 130).Lines);

    [Theory]
    [InlineData(true, 0.8 * 5.36)]
    [InlineData(false, 0)]
    public void Justified_lines_reach_the_margin_and_a_comma_hangs_past_it(bool overhang, double hang)
    {
        var set = new Typeset(
            Notice,
            new()
            {
                Justify = true,
                Hyphenate = false,
                Overhang = overhang,
                Align = NameAlignment.Start,
            },
            width: 150
        );

        var ends = set.Runs.Select(run => run.X + run.Glyphs[^1].X + (run.Face.Advance(run.Glyphs[^1].Id) * run.Size)).ToList();
        Assert.Equal("Bring a pencil,", set.Lines[0]);
        Assert.All(set.Lines[..^1].Zip(ends), line => Assert.Equal(line.First[^1] == ',' ? 150 + hang : 150, line.Second, 1e-3));
        Assert.True(ends[^1] < 149);
    }

    [SkippableFact]
    public void Lines_move_apart_where_they_would_touch_unless_the_leading_is_set()
    {
        var fonts = TestFonts.Library("NotoSansArabic-Regular.ttf");
        var (upper, lower) = (new Typeset("علي", fonts: fonts).Block, new Typeset("أَكْرَم", fonts: fonts).Block);

        var runs = new Typeset("علي\nأَكْرَم", fonts: fonts).Runs;

        Assert.Equal(1, runs[1].Y - lower.Height + lower.Ink.Y - upper.Ink.Bottom, 1e-6);
        Assert.Equal(
            upper.Height + 13 + lower.Height,
            new TextStyle { Leading = "0.65em" }
                .Measure("علي\nأَكْرَم", fonts)
                .Height,
            1e-9
        );
    }

    [Fact]
    public void A_block_splits_between_lines()
    {
        var block = new Typeset("A\nB\nC").Block;

        var (head, tail) = block.Split(41.56)!.Value;

        Assert.Null(block.Split(14));
        Assert.Equal((block, null), block.Split(block.Height));
        Assert.Equal(["A", "B"], Typeset.RunsOf(head).Select(run => run.Text));
        Assert.Equal(("C", 14.28), (Typeset.RunsOf(tail!)[0].Text, Math.Round(Typeset.RunsOf(tail!)[0].Y, 6)));
    }

    [SkippableFact]
    public void Random_texts_lose_no_letter_and_overflow_only_where_they_must()
    {
        string[] words =
        [
            "Ada",
            "V-A",
            "T-V",
            "office",
            "Maxi\u00ADmilian",
            "Nguye\u0302\u0303n",
            "محمد",
            "שרה",
            "王小明",
            "（班长）",
            "प्रिया",
            "7b,",
            "请带好铅笔和橡皮擦",
            "Silbentrennung",
        ];
        var random = new Random(4);
        using var typesetter = new Typesetter(TestFonts.Conformance);
        for (var round = 0; round < 3000; round++)
        {
            var text = string.Concat(
                    Enumerable.Range(0, random.Next(1, 9)).Select(_ => words[random.Next(words.Length)] + " - "[random.Next(3)])
                )
                .TrimEnd();
            var style = new TextStyle
            {
                Tracking = ChartLength.FromPoints(random.Next(3) == 0 ? random.Next(-1, 4) : 0),
                Align = (NameAlignment)random.Next(3),
                Justify = random.Next(4) == 0,
                Hyphenate = random.Next(2) == 0,
                Lang = random.Next(2) == 0 ? "de" : null,
            };
            var paragraph = typesetter.Shape(text, TextFormat.Default.Apply(style));
            var width = paragraph.Layout(0).Width + (random.NextDouble() * 150);

            var block = paragraph.Layout(width);

            var runs = Typeset.RunsOf(block);
            Assert.True(block.Width <= width + 1e-6, $"'{text}' is {block.Width} wide in {width}: {style}");
            Assert.Equal(
                Letters(text),
                Letters(
                    string.Concat(
                        runs.SelectMany(run =>
                            run.Glyphs.DistinctBy(glyph => glyph.TextStart)
                                .Select(glyph => run.Text.Substring(glyph.TextStart, glyph.TextLength))
                        )
                    )
                )
            );
            Assert.DoesNotContain(runs, run => char.GetUnicodeCategory(run.Text[0]) is System.Globalization.UnicodeCategory.NonSpacingMark);
        }

        static string Letters(string text) => string.Concat(text.Where(letter => letter is not (' ' or '-' or '\u00AD')).Order());
    }
}
