using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Sitdown.Tests.Images;

public sealed class ImageTests
{
    private const string Place = "48.137N 11.575E";

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [SkippableTheory]
    [InlineData("JPEG")]
    [InlineData("PNG")]
    public void No_metadata_reaches_any_file(string format)
    {
        var file = TestImages.Make(format, [.. TestImages.Quarters, "-set", "comment", Place, "-define", "png:compression-level=0"]);
        file = format == "JPEG" ? TestImages.WithExif(file, orientation: 6, Place) : file;
        var chart = WithPhotos(ChartImage.FromBytes([.. file, .. Encoding.ASCII.GetBytes(Place)], name: "ada-lovelace.jpg"));
        using var room = new MemoryStream();
        chart.Save(room);

        Assert.Contains(Place, Encoding.Latin1.GetString(file), StringComparison.Ordinal);
        Assert.All([chart.Render(Bundled), Render(chart, ChartFormat.Svg), Render(chart, ChartFormat.Html), room.ToArray()], output =>
            Assert.DoesNotMatch($"{Place}|lovelace", Decoded(output))
        );
    }

    [SkippableFact]
    public void A_picture_is_in_a_file_once_however_often_it_is_loaded_and_drawn()
    {
        var file = TestImages.LargePhoto();
        var chart = WithPhotos(ChartImage.FromBytes(file), ChartImage.FromBytes(file));
        var document = new ChartDocument().Add(chart).Add(chart).AddImage(ChartImage.FromBytes(file));

        Assert.InRange(document.Render(Bundled with { PdfStandard = PdfStandard.A3b }).Length, 0.9 * file.Length, 1.2 * file.Length);
        Assert.Equal(1, Regex.Count(Encoding.UTF8.GetString(document.Render(Bundled with { Format = ChartFormat.Html })), "base64"));
    }

    [SkippableFact]
    public void Inspect_says_that_large_photos_are_not_scaled_down()
    {
        var large = ChartImage.FromBytes(TestImages.LargePhoto(), "17.jpg");
        var small = ChartImage.FromBytes(TestImages.Make("JPEG", TestImages.Quarters));

        var found = Assert.Single(WithPhotos(small, large).Inspect(Bundled));

        Assert.Equal("SIT113", found.Id);
        Assert.Matches(@"^the picture '17\.jpg' has far more pixels .* reference the package Sitdown\.Png", found.Message);
        Assert.Empty(WithPhotos(small).Inspect(Bundled));
    }

    [Theory]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0mif1heic", "is in the format HEIC")]
    [InlineData("RIFF\0\0\0\0WEBPVP8 ", "is in the format WebP")]
    [InlineData("GIF89a", "is in the format GIF")]
    [InlineData("Name,Class", "is in an unknown format")]
    [InlineData("", "is damaged: it is empty")]
    public void Another_format_is_named_with_its_file(string content, string cause)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("17.jpg", Encoding.Latin1.GetBytes(content));

        var error = Assert.Throws<SeatingChartException>(() => ChartImage.Load(path)).Diagnostics[0];

        Assert.Equal("SIT112", error.Id);
        Assert.StartsWith($"the picture '{path}' {cause}", error.Message, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("JPEG")]
    [InlineData("PJPEG")]
    [InlineData("PNG")]
    public void A_file_that_is_cut_short_anywhere_in_its_pixels_is_refused(string format)
    {
        var file = TestImages.Make(format, [.. TestImages.Quarters, "-strip"]);

        Assert.All(Enumerable.Range(8, file.Length - 24), length =>
            Assert.Contains(
                "the picture 'cut' is damaged",
                Assert.Throws<SeatingChartException>(() => ChartImage.FromBytes(file.AsSpan(0, length), "cut")).Message,
                StringComparison.Ordinal
            )
        );
    }

    [SkippableFact]
    public void A_picture_that_claims_to_be_huge_is_refused_before_it_is_decoded()
    {
        var file = TestImages.Make("JPEG", TestImages.Quarters);
        var size = file.AsSpan(file.AsSpan().IndexOf([(byte)0xFF, (byte)0xC0]) + 5);
        BinaryPrimitives.WriteUInt32BigEndian(size, (20_000u << 16) | 20_000u);

        var error = Assert.Throws<SeatingChartException>(() => ChartImage.FromBytes(file, "poster.jpg"));

        Assert.Contains("the picture 'poster.jpg' is 20000 by 20000 pixels", error.Message, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData(null, null, 90, 60)]
    [InlineData("300pt", null, 300, 200)]
    [InlineData(null, "100pt", 150, 100)]
    [InlineData("100pt", "100pt", 150, 100)]
    public void An_added_picture_keeps_its_proportions(string? width, string? height, double drawnWidth, double drawnHeight)
    {
        var block = new BlockStyle { Width = width ?? "auto", Height = height ?? "auto" };
        var image = ChartImage.FromBytes(TestImages.Make("PNG", TestImages.Quarters));

        using var pdf = PdfDocument.Open(new ChartDocument().AddImage(image, block: block).AddText("After").Render(Bundled));

        var drawn = Assert.Single(pdf.GetPage(1).GetImages()).BoundingBox;
        Assert.Equal(drawnWidth, drawn.Width, 0.05);
        Assert.Equal(drawnHeight, drawn.Height, 0.05);
        Assert.True(pdf.GetPage(1).Letters[0].Location.Y < drawn.Bottom);
    }

    [SkippableFact]
    public void A_picture_that_is_higher_than_a_page_gets_the_next_one_and_shrinks_to_it()
    {
        var tall = ChartImage.FromBytes(TestImages.Make("PNG", "-size", "100x2000", "xc:red"));

        using var pdf = PdfDocument.Open(new ChartDocument().AddText("Before").AddImage(tall).Render(Bundled));

        var drawn = Assert.Single(pdf.GetPage(2).GetImages()).BoundingBox;
        Assert.InRange(drawn.Height, 0.7 * pdf.GetPage(2).Height, pdf.GetPage(2).Height);
        Assert.Equal(20, drawn.Height / drawn.Width, 0.05);
    }

    private static SeatingChart WithPhotos(params ChartImage[] photos)
    {
        var room = SeatingChart.FloorPlan("oooooo\noooooo\noooooo").Build();
        return room.WithSeats(
            room.Seats.Zip(photos).ToDictionary(pair => pair.First.Label, pair => new SeatOptions { Photo = pair.Second })
        );
    }

    private static byte[] Render(SeatingChart chart, ChartFormat format) => chart.Render(Bundled with { Format = format });

    /// <summary>A file as text, followed by whatever it holds in Base64.</summary>
    private static string Decoded(byte[] file)
    {
        var text = Encoding.Latin1.GetString(file);
        var inner = Regex.Matches(text, "(?<=[,\"])[A-Za-z0-9+/]{100,}=*").Select(match => Convert.FromBase64String(match.Value));
        return text + string.Concat(inner.Select(Encoding.Latin1.GetString));
    }
}
