using System.Globalization;
using Sitdown.Tests.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Text;

public class BidiTests
{
    private static readonly Dictionary<string, string> Samples =
        "L a,R \u05D0,AL \u0627,EN 1,ES +,ET $,AN \u0661,CS :,NSM \u0300,BN \u00AD,B \u2029,S \t,WS \u2003,ON !,LRE \u202A,RLE \u202B,PDF \u202C,LRO \u202D,RLO \u202E,LRI \u2066,RLI \u2067,FSI \u2068,PDI \u2069"
            .Split(',')
            .Select(pair => pair.Split(' '))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    [SkippableFact]
    public void Every_case_of_BidiCharacterTest_passes()
    {
        var cases = Rows("BidiCharacterTest.txt").Select(row => row.Split(';')).ToList();
        foreach (var fields in cases)
        {
            var text = string.Concat(
                fields[0]
                    .Split(' ')
                    .Select(hex => char.ConvertFromUtf32(int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture)))
            );
            var isRightToLeft = fields[1] == "2" ? Bidi.StartsRightToLeft(text) : fields[1] == "1";

            Assert.Equal(fields[2] == "1", isRightToLeft);
            Assert.Equal($"{fields[0]};{fields[3]};{fields[4]}", $"{fields[0]};{Resolve(text, isRightToLeft)}");
        }

        Assert.True(cases.Count > 90_000);
    }

    [SkippableFact]
    public void Every_case_of_BidiTest_passes()
    {
        var (levels, order, count) = ("", "", 0);
        foreach (var row in Rows("BidiTest.txt"))
        {
            var fields = row.Split([':', ';'], StringSplitOptions.TrimEntries);
            (levels, order) = (fields[0] == "@Levels" ? fields[1] : levels, fields[0] == "@Reorder" ? fields[1] : order);
            var text = row[0] == '@' ? "" : string.Concat(fields[0].Split(' ').Select(type => Samples[type]));
            for (var mode = 1; text.Length > 0 && mode <= 4; mode *= 2)
            {
                if (((fields[1][0] - '0') & mode) != 0)
                {
                    Assert.Equal($"{row};{levels};{order}", $"{row};{Resolve(text, mode == 1 ? Bidi.StartsRightToLeft(text) : mode == 4)}");
                    count++;
                }
            }
        }

        Assert.True(count > 700_000);
    }

    [Fact]
    public void The_quick_check_misses_no_character_that_can_turn_a_text()
    {
        var turning = Enumerable
            .Range(0, 0x110000)
            .Where(codePoint =>
                BidiData.ClassOf(codePoint)
                    is BidiClass.R
                        or BidiClass.AL
                        or BidiClass.AN
                        or BidiClass.RLE
                        or BidiClass.RLO
                        or BidiClass.RLI
            );

        Assert.All(turning, codePoint => Assert.True(Bidi.IsNeeded(char.ConvertFromUtf32(codePoint))));
        Assert.False(Bidi.IsNeeded("Zoë Олег Thảo 王 प्रिया"));
    }

    [SkippableTheory]
    [InlineData("שרה 7b", null, WritingDirection.Auto, "7b שרה")]
    [InlineData("7b שרה", null, WritingDirection.Auto, "7b שרה")]
    [InlineData("Ada שרה", "he", WritingDirection.Auto, "שרה Ada")]
    [InlineData("שרה Ada", "de", WritingDirection.Auto, "שרה Ada")]
    [InlineData("שרה Ada", "he", WritingDirection.LeftToRight, "שרה Ada")]
    [InlineData("Ada!", null, WritingDirection.RightToLeft, "!Ada")]
    public void The_direction_comes_from_the_style_then_the_language_then_the_first_letter(
        string text,
        string? lang,
        WritingDirection direction,
        string leftToRight
    ) => Assert.Equal([leftToRight], new Typeset(text, new() { Lang = lang, Direction = direction }, TestFonts.Conformance).Lines);

    [SkippableFact]
    public void A_right_to_left_run_has_its_glyphs_from_the_left_and_its_text_from_the_start()
    {
        var run = Assert.Single(new Typeset("שרה", fonts: TestFonts.Conformance).Runs);

        Assert.True(run.IsRightToLeft);
        Assert.Equal("שרה", run.Text);
        Assert.Equal([2, 1, 0], run.Glyphs.Select(glyph => glyph.TextStart));
    }

    [SkippableFact]
    public void A_wrapped_right_to_left_name_keeps_its_first_word_on_top_and_starts_at_the_right()
    {
        var set = new Typeset("נועה אברמוביץ", new() { Align = NameAlignment.Start }, TestFonts.Conformance, width: 100);

        Assert.Equal(["נועה", "אברמוביץ"], set.Lines);
        Assert.Equal(set.Block.Width - new TextStyle().Measure("נועה", TestFonts.Conformance).Width, set.Runs[0].X, 1e-6);
    }

    [Fact]
    public void A_letter_beyond_the_basic_plane_has_one_level() =>
        Assert.Equal([0, 0, 1, 1, 1, 1], Bidi.Levels("a \U0001E900\U0001E901", isRightToLeft: false));

    private static IEnumerable<string> Rows(string file) =>
        File.ReadLines(Needs.DataFile($"/usr/share/unicode/{file}")).Where(row => row.Length > 0 && row[0] != '#');

    /// <summary>The levels and the visual order, as the test files write them.</summary>
    private static string Resolve(string text, bool isRightToLeft)
    {
        var levels = Bidi.Levels(text, isRightToLeft);
        var order = Enumerable.Range(0, text.Length).ToArray();
        Bidi.Reorder(order.AsSpan(), at => levels[at]);
        var shown = levels.Select((level, at) => IsRemoved(at) ? "x" : level.ToString(CultureInfo.InvariantCulture));
        return $"{string.Join(' ', shown)};{string.Join(' ', order.Where(at => !IsRemoved(at)))}";

        bool IsRemoved(int at) => Bidi.IsRemoved(BidiData.ClassOf(text[at]));
    }
}
