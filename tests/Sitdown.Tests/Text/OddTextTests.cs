using Sitdown.Tests.Fonts;

namespace Sitdown.Tests.Text;

public class OddTextTests
{
    // As escapes, because a test runner garbles lone surrogates and controls in its data.
    [Theory]
    [InlineData(@"Ada\r\nBo", "Ada|Bo")]
    [InlineData(@"Ada\rBo\u0085Cem\u2028Di\u2029Eli", "Ada|Bo|Cem|Di|Eli")]
    [InlineData(@"Ada\tBo", "Ada Bo")]
    [InlineData(@"A\u0000d\u001Ba\u007F", "Ada")]
    [InlineData(@"A\uD800a\uDC00\uFFFF", "A\uFFFDa\uFFFD\uFFFD")]
    [InlineData(@"Ada\n", "Ada")]
    public void Controls_and_broken_characters_become_plain_text(string escaped, string lines)
    {
        var set = new Typeset(System.Text.RegularExpressions.Regex.Unescape(escaped));

        Assert.Empty(set.Diagnostics);
        Assert.Equal(lines, string.Join('|', set.Lines));
        Assert.Equal(set.Lines.Length, set.Block.LineCount);
    }

    [Theory]
    [InlineData("A\u200Dda")]
    [InlineData("Ada\uFE0F")]
    [InlineData("\uFEFFAda")]
    [InlineData("\u202AAda\u202C")]
    [InlineData("A\u00ADda\U000E0100")]
    public void Invisible_characters_draw_nothing(string text)
    {
        var set = new Typeset(text);

        Assert.Empty(set.Diagnostics);
        Assert.Equal(new Typeset("Ada").GlyphIds, set.GlyphIds);
    }

    [Fact]
    public void Decomposed_accents_look_like_composed_ones() =>
        Assert.Equal(new Typeset("Nguyễn Zoë").GlyphIds, new Typeset("Nguye\u0302\u0303n Zoe\u0308").GlyphIds);

    [Theory]
    [InlineData("", 1)]
    [InlineData("\u200B", 1)]
    [InlineData("\n\n", 2)]
    public void A_text_without_glyphs_has_the_height_of_its_lines(string text, int lines)
    {
        var set = new Typeset(text, width: 0);

        Assert.Empty(set.Runs);
        Assert.Equal((0, default), (set.Block.Width, set.Block.Ink));
        Assert.Equal((lines * 27.28) - 13, set.Block.Height, 1e-9);
    }

    // At this length, quadratic time would not end.
    [SkippableTheory]
    [InlineData("W")]
    [InlineData("Ada ")]
    [InlineData("Silbentrennung")]
    [InlineData("王")]
    [InlineData("a😀")]
    [InlineData("ש(a) محمد ")]
    [InlineData("\u2068ש")]
    [InlineData("\u0301")]
    [InlineData("a\u00AD")]
    [InlineData(" ")]
    [InlineData("a\n")]
    public void A_very_long_text_keeps_its_letters(string unit)
    {
        var text = string.Concat(Enumerable.Repeat(unit, 100_000 / unit.Length));

        var set = new Typeset(text, new() { Hyphenate = true }, TestFonts.Conformance, width: 200);

        Assert.Equal(text.Count(char.IsLetter), set.Runs.Sum(run => run.Text.Count(char.IsLetter)));
        Assert.NotEmpty(set.Runs);
    }

    [SkippableFact]
    public void Random_characters_give_glyphs_whose_ranges_lie_in_their_run()
    {
        const string Units =
            "aV fi-\u00AD\u0301\u200D\u200C\u200B\u200F\u202E\u2067\u2069\uFE0F\uD83D\uDE00\uD842\uDFB7\0\n\r()1.שָمحلا्َकिำก้王さー（。ᄀ\u1161\u3000";
        var random = new Random(7);
        for (var round = 0; round < 20_000; round++)
        {
            var text = new string(random.GetItems(Units.AsSpan(), random.Next(12)));
            var style = new TextStyle
            {
                Direction = (WritingDirection)random.Next(3),
                Justify = round % 3 == 0,
                Fallback = round % 7 != 0,
                Script = round % 11 == 0 ? "latn" : null,
            };

            var set = new Typeset(text, style, TestFonts.Conformance, width: random.Next(60));

            var where = $"{string.Join(' ', text.Select(unit => $"{(int)unit:X}"))} in round {round}";
            Assert.True(double.IsFinite(set.Block.Width + set.Block.Height + set.Block.Ink.Right));
            Assert.All(set.Runs, run =>
                Assert.All(run.Glyphs, glyph => Assert.InRange(glyph.TextStart + glyph.TextLength, glyph.TextStart + 1, run.Text.Length))
            );
            Assert.True(text.Count(char.IsLetter) == set.Runs.Sum(run => run.Text.Count(char.IsLetter)), where);
            Assert.True(set.Diagnostics.Count > 0 || !set.GlyphIds.Contains((ushort)0), where);
        }
    }
}
