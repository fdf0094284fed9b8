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
    public void A_file_that_is_cut_short_is_refused_wherever_its_markers_show_it(string format)
    {
        var file = TestImages.Make(format, [.. TestImages.Quarters, "-strip"]);
        var lastScan = file.AsSpan().LastIndexOf([(byte)0xFF, (byte)0xDA]);
        var longest = format == "PNG" ? file.Length - 16 : lastScan + 2 + file[lastScan + 3];

        Assert.All(Enumerable.Range(8, longest - 7), length =>
            Assert.Contains(
                "the picture 'cut' is damaged",
                Assert.Throws<SeatingChartException>(() => ChartImage.FromBytes(file.AsSpan(0, length), "cut")).Message,
                StringComparison.Ordinal
            )
        );
    }

    [SkippableTheory]
    [InlineData("JPEG")]
    [InlineData("PJPEG")]
    public void A_JPEG_that_lacks_only_its_end_marker_is_the_same_picture(string format)
    {
        var file = TestImages.Make(format, TestImages.Quarters);

        Assert.Equal(ChartImage.FromBytes(file), ChartImage.FromBytes(file.AsSpan(..^2)));
    }

    [SkippableTheory]
    [InlineData("8%", 0.95)]
    [InlineData("50%", 0.75)]
    public void Without_a_decoder_a_photo_of_another_shape_is_shown_whole_in_its_frame(string radius, double leastWidth)
    {
        var frame = new BlockStyle { Stroke = "1pt #0000cc", Radius = radius };
        var seat = new SeatOptions { Photo = ChartImage.FromBytes(TestImages.ThreePeople()) };
        var file = SeatingChart.FloorPlan("o").Seat("A1", seat).BlockStyle(ChartPart.Photo, frame).Build().Render(Bundled);

        using var pdf = PdfDocument.Open(file);
        var drawn = PdfSheet.AreaOf(Assert.Single(pdf.GetPage(1).GetImages()).BoundingBox, pdf.GetPage(1));
        var outline = Assert.Single(PdfSheet.Read(file).Shapes, shape => shape.Stroke == "#0000cc").Area;
        Assert.True(outline.Contains(drawn));
        Assert.Equal(3, drawn.Width / drawn.Height, 0.01);
        Assert.InRange(drawn.Width / outline.Width, leastWidth, 1.001);
    }

    [SkippableFact]
    public void Without_a_decoder_a_square_photo_keeps_its_corners_inside_a_circle()
    {
        var square = ChartImage.FromBytes(TestImages.Make("JPEG", "-size", "90x90", "xc:red"));
        var circle = new BlockStyle
        {
            Width = "100pt",
            Height = "100pt",
            Radius = "50%",
            Clip = true,
        };

        using var pdf = PdfDocument.Open(new ChartDocument().AddPage(page => page.Box(circle).Image(square)).Render(Bundled));

        Assert.InRange(Assert.Single(pdf.GetPage(1).GetImages()).BoundingBox.Width, 70, 77);
    }

    [SkippableTheory]
    [InlineData("JPEG", "p3")]
    [InlineData("PNG24", "p3")]
    [InlineData("JPEG", "a98")]
    [InlineData("JPEG", "rommrgb")]
    [InlineData("JPEG", "default_cmyk")]
    [InlineData("PNG24", "a98")]
    [InlineData("PNG8", "a98")]
    public void Without_a_decoder_a_picture_keeps_its_colour_profile(string format, string profile)
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("source", TestImages.WithProfile(format, "#509a5a", profile));
        var document = new ChartDocument().AddImage(ChartImage.Load(file));
        var archive = document.Render(Bundled with { PdfStandard = PdfStandard.A2b });
        var inSvg = Assert.Single(TestImages.In(document.Render(Bundled with { Format = ChartFormat.Svg })));

        Needs.Tool("pdftoppm").Run("-png", "-singlefile", "-r", "72", folder.Write("a.pdf", archive), folder.PathOf("page"));

        // Poppler compensates for the black of inks, so the others do too.
        string[] toSrgb = ["-intent", "relative", "-black-point-compensation", "-profile", "/usr/share/color/icc/ghostscript/srgb.icc"];
        var expected = FirstPixel([file, .. toSrgb]);
        AssertNear(expected, FirstPixel([folder.PathOf("page.png"), "-crop", "1x1+60+60"]));
        AssertNear(expected, FirstPixel([folder.Write("picture", inSvg), .. toSrgb]));
        if (format == "PNG8" || profile == "default_cmyk")
        {
            TaggedPdf.AssertValid("2b", archive);
        }

        static byte[] FirstPixel(string[] arguments) => TestImages.Make("RGB", [.. arguments, "-depth", "8"])[..3];

        static void AssertNear(byte[] expected, byte[] found) =>
            Assert.All(expected.Zip(found), channel => Assert.InRange(channel.First - channel.Second, -3, 3));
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
    [InlineData("120pt", "100pt", 120, 80)]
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
