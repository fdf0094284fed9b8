using Sitdown.Fonts;
using Sitdown.Tests.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Text;

public class WordCacheTests
{
    private static readonly string[] Words =
    [
        .. "A V T Y. f i office Ada Tom Олег Ταΰγετος 1⁄2 12 1170 9876543210 (x) ’t r, \u0301a e\u0308 \u200D ǅ محمد علاء שרה 王 น้ำ -".Split(
            ' '
        ),
        "",
    ];

    /// <summary>Linux Libertine kerns against the space, and Noto Sans does not.</summary>
    [SkippableTheory]
    [InlineData("Noto Sans")]
    [InlineData("Noto Serif")]
    [InlineData("Linux Libertine O")]
    public void A_typesetter_that_has_met_the_words_gives_the_glyphs_of_a_new_one(string font)
    {
        var random = new Random(18);
        TextStyle[] styles = [new(), new() { Weight = 700 }, new() { Features = "smcp" }, new() { Kerning = false }, new() { Lang = "sr" }];
        styles = [.. styles, new() { NumberWidth = NumberWidth.Proportional }, new() { SlashedZero = true }, new() { Fractions = true }];
        var formats = Array.ConvertAll(styles, style => TextFormat.Default.Apply(style with { Font = font }));
        using var used = new Typesetter(TestFonts.Conformance);
        for (var round = 0; round < 3000; round++)
        {
            var text = string.Join(' ', random.GetItems(Words, random.Next(1, 4)));
            var format = formats[random.Next(formats.Length)];
            var width = random.Next(20, 200);
            using var fresh = new Typesetter(TestFonts.Conformance);

            Assert.Equal(Describe(fresh.Shape(text, format).Layout(width)), Describe(used.Shape(text, format).Layout(width)));
        }
    }

    /// <summary>The rules for fractions look along a number for its slash, and Linux Libertine kerns its proportional digits.</summary>
    [SkippableTheory]
    [InlineData("Noto Sans", "", 10)]
    [InlineData("Noto Sans", "frac", 0)]
    [InlineData("Linux Libertine O", "", 10)]
    [InlineData("Linux Libertine O", "pnum", 0)]
    public void Numbers_are_put_together_from_digits_only_where_no_rule_joins_those(string font, string features, int count)
    {
        var format = TextFormat.Default.Apply(new TextStyle { Font = font, Features = features });

        Assert.Equal(count, DigitGlyphs.Of(TestFonts.Conformance.Choose(format.Font).Primary, format, Scripts.Latin).Length);
    }

    private static List<string> Describe(TextBlock block) =>
        [.. Typeset.RunsOf(block).Select(run => $"{run.Face.Info} {run.Text} {run.X} {run.Y} {string.Join(' ', run.Glyphs)}")];
}
