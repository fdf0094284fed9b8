using System.Buffers.Binary;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Png.Tests;

public sealed class EmojiTests
{
    private static readonly TextStyle Large = new() { Size = "40pt" };

    private static FontLibrary WithBitmaps => FontLibrary.FromPaths(Needs.Font("DejaVuSans.ttf"), Needs.Font("NotoColorEmoji.ttf"));

    [SkippableTheory]
    [InlineData("🟥", 'R')]
    [InlineData("💙", 'B')]
    [InlineData("❤\uFE0F", 'R')]
    [InlineData("❤", 'K')]
    [InlineData("⬛\uFE0E", 'K')]
    public void A_bitmap_is_drawn_in_every_format_where_colour_is_meant(string emoji, char color)
    {
        var document = EveryFormat.Page(60, 60).AddText(emoji, Large, new BlockStyle { Inset = "10pt 0pt" });

        var pictures = EveryFormat.PicturesOf(document, WithBitmaps);

        Assert.All(pictures, shown => Assert.Equal((shown.Viewer, color), (shown.Viewer, shown.Picture.ColorAt(20, 26))));
        Assert.All(pictures, shown => shown.Picture.AssertLike(pictures[0].Picture, shown.Viewer));
    }

    [SkippableFact]
    public void Layers_are_drawn_in_their_colours_and_in_that_of_the_text()
    {
        var style = Large with { Font = "DejaVu Sans", Fill = "blue" };
        var document = EveryFormat.Page(60, 60).AddText("😀", style, new BlockStyle { Inset = "10pt 0pt" });

        Assert.All(EveryFormat.PicturesOf(document, FontLibrary.FromBytes(WithLayers())), shown =>
            Assert.Equal((shown.Viewer, 'R', 'B'), (shown.Viewer, shown.Picture.ColorAt(4, 45), shown.Picture.ColorAt(13, 25)))
        );
    }

    [SkippableTheory]
    [InlineData("Ada 👩🏽‍🚀 Bo")]
    [InlineData("🇩🇪🇫🇷")]
    [InlineData("1\uFE0F\u20E3st")]
    public void An_emoji_is_one_picture_and_can_be_copied(string name)
    {
        using var folder = new ScratchFolder();
        var pdf = folder.PathOf("a.pdf");
        SeatingChart.FloorPlan("o").Build().WithNames([name]).Render(pdf, new ChartRenderOptions { Fonts = WithBitmaps });
        using var document = UglyToad.PdfPig.PdfDocument.Open(pdf);

        Assert.Equal(name.Replace(" ", "", StringComparison.Ordinal), string.Concat(Needs.Tool("pdftotext").Run(pdf, "-").Split()));
        Assert.Equal(name.StartsWith("🇩", StringComparison.Ordinal) ? 2 : 1, document.GetPage(1).NumberOfImages);
    }

    [SkippableFact]
    public void Colour_is_wanted_for_just_the_symbols_that_Unicode_shows_as_emoji()
    {
        var ranges = File.ReadLines(Needs.DataFile("/usr/share/unicode/emoji/emoji-data.txt"))
            .Select(line => line.Split(';', '#'))
            .Where(fields => fields is [not "", var property, ..] && property.Trim() == "Emoji_Presentation")
            .Select(fields => Array.ConvertAll(fields[0].Trim().Split(".."), hex => Convert.ToInt32(hex, 16)));
        var emoji = ranges.SelectMany(range => Enumerable.Range(range[0], range[^1] - range[0] + 1)).ToList();

        Assert.All(emoji, codePoint => Assert.True(Emoji.WantsColor(char.ConvertFromUtf32(codePoint))));
        Assert.Equal(
            emoji.Where(codePoint => codePoint < 0xD800),
            Enumerable.Range(0, 0xD800).Where(unit => Emoji.WantsColor([(char)unit]))
        );
    }

    /// <summary>DejaVu Sans in which 😀 is a red block under a bullet in the colour of the text.</summary>
    private static byte[] WithLayers()
    {
        var font = File.ReadAllBytes(Needs.Font("DejaVuSans.ttf"));
        var face = FontCollection.FromBytes([font]).Faces[0].Open(Text.TextFormat.Default.Font)!;
        int[] layers = [0, 1, 0, 14, 0, 20, 2, face.GlyphOf(0x1F600), 0, 2, face.GlyphOf('█'), 0, face.GlyphOf('•'), 0xFFFF];
        int[] palette = [0, 1, 1, 1, 0, 14, 0, 0x0000, 0xFFFF];
        return Replace(Replace(font, "FFTM", "COLR", layers), "GDEF", "CPAL", palette);
    }

    private static byte[] Replace(byte[] font, string oldTag, string tag, int[] words)
    {
        var record = font.AsSpan(font.AsSpan().IndexOf(Encoding.ASCII.GetBytes(oldTag)));
        Encoding.ASCII.GetBytes(tag).CopyTo(record);
        BinaryPrimitives.WriteInt32BigEndian(record[8..], font.Length);
        BinaryPrimitives.WriteInt32BigEndian(record[12..], 2 * words.Length);
        return [.. font, .. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];
    }
}
