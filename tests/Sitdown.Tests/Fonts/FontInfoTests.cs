using System.Text.Json;

namespace Sitdown.Tests.Fonts;

public class FontInfoTests
{
    private static readonly JsonElement[] Cases = ConformanceData.Read("fonts.jsonl");

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Cases.Length)];

    [SkippableTheory]
    [MemberData(nameof(Rows))]
    public void A_face_reads_as_in_fontTools(int row)
    {
        var expected = Cases[row];

        var font = FontInfo.Load(Needs.Font(expected.GetProperty("file").GetString()!), expected.GetProperty("index").GetInt32());

        var names = JsonSerializer.SerializeToElement(font.Names, JsonSerializerOptions.Web);
        var metrics = JsonSerializer.SerializeToElement(font.Metrics, JsonSerializerOptions.Web);
        Assert.All(expected.GetProperty("names").EnumerateObject(), name =>
            Assert.Equal(name.Value.GetString(), names.GetProperty(name.Name).GetString())
        );
        Assert.All(["unitsPerEm", "italicAngle", "ascender", "descender", "capHeight", "xHeight"], name =>
            Assert.Equal(Rounded(expected, name), Rounded(metrics, name))
        );
        Assert.Equal(expected.GetProperty("weight").GetInt32(), font.Weight);
        Assert.Equal(expected.GetProperty("isMonospace").GetBoolean(), font.IsMonospace);
        Assert.Equal(expected.GetProperty("scripts").Deserialize<string[]>(), font.Scripts);
        Assert.Equal(expected.GetProperty("features").Deserialize<string[]>(), font.Features);
        Assert.Equal(expected.GetProperty("codepoints").GetInt32(), font.Coverage.Sum(range => range.Count));
        Assert.All(expected.GetProperty("contains").EnumerateObject(), sign =>
            Assert.Equal(sign.Value.GetBoolean(), font.Contains(Convert.ToInt32(sign.Name[2..], 16)))
        );

        static double? Rounded(JsonElement json, string name) =>
            json.GetProperty(name).Deserialize<double?>() is { } value ? Math.Round(value, 5) : null;
    }

    [Fact]
    public void A_face_reads_from_bytes()
    {
        var font = FontInfo.Load(TestFonts.NotoSans("BoldItalic"));

        Assert.Equal(
            ("Noto Sans", 700, FontSlant.Italic, 100, null, true),
            (font.Family, font.Weight, font.Style, font.Stretch, font.Path, font.AllowsEmbedding)
        );
        Assert.Equal(
            (-0.1, 0.05, 0.05),
            (font.Metrics.UnderlinePosition, font.Metrics.UnderlineThickness, font.Metrics.StrikethroughThickness)
        );
        Assert.InRange(font.Metrics.StrikethroughPosition!.Value, 0.3, 0.35);
        Assert.StartsWith("Copyright 2015 Google", font.Names.Copyright, StringComparison.Ordinal);
        Assert.Contains("ROM", font.Languages);
        Assert.Contains(new CodePointRange(0x20, 0x7E), font.Coverage);
        Assert.All(font.Coverage.Zip(font.Coverage.Skip(1)), pair => Assert.True(pair.First.Last + 1 < pair.Second.First));
    }

    [Theory]
    [InlineData("Zoë\nОлег\u200D", true)]
    [InlineData("", true)]
    [InlineData("Ada 王", false)]
    [InlineData("😀", false)]
    public void Covers_asks_for_every_character_that_is_drawn(string text, bool covers) =>
        Assert.Equal(covers, FontLibrary.Bundled.GetFaces()[0].Covers(text));

    [SkippableFact]
    public void A_collection_gives_every_face_and_refuses_one_that_it_lacks()
    {
        var path = Needs.Font(TestFonts.Cjk);

        var faces = FontInfo.LoadCollection(path);

        Assert.Equal(Enumerable.Range(0, 10), faces.Select(face => face.Index));
        Assert.Equal(("Noto Sans CJK SC", path), (faces[2].Family, faces[2].Path));
        Assert.EndsWith(
            "it holds 10 faces, so there is none at index 10",
            Assert.Throws<SeatingChartException>(() => FontInfo.Load(path, 10)).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => FontInfo.Load(path, -1));
    }

    [SkippableFact]
    public void A_variable_font_lists_its_axes() =>
        Assert.Equal(
            [("wght", 100, 400, 900), ("slnt", -10, 0, 0)],
            FontInfo.Load(Needs.Font("Inter.var.ttf")).Axes.Select(axis => (axis.Tag, axis.Minimum, axis.Default, axis.Maximum))
        );

    [Theory]
    [InlineData("Noto Sans SemiCondensed ExtraLight", "Noto Sans")]
    [InlineData("Fira Sans Extra Condensed", "Fira Sans")]
    [InlineData("Roboto-BoldItalic", "Roboto")]
    [InlineData("Times New Roman", "Times New Roman")]
    [InlineData("Noto Sans Old Italic", "Noto Sans Old Italic")]
    [InlineData("Twilight", "Twilight")]
    [InlineData("Black", "Black")]
    [InlineData("Copperplate Goldsmith", "Copperplate Goldsmith")]
    public void A_family_loses_its_words_of_style(string name, string family) =>
        Assert.Equal(family, Sitdown.Fonts.FamilyName.WithoutStyle(name));
}
