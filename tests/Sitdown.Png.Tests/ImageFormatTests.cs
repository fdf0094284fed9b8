using UglyToad.PdfPig;

namespace Sitdown.Png.Tests;

/// <summary>Each kind of picture has its four quarters in the same places in every format.</summary>
public sealed class ImageFormatTests
{
    [SkippableTheory]
    [InlineData("JPEG", "", "RGBY")]
    [InlineData("PJPEG", "-sampling-factor 4:2:0", "RGBY")]
    [InlineData("JPEG", "-colorspace CMYK", "RGBY")]
    [InlineData("JPEG", "-colorspace Gray -threshold 50%", "KWKW")]
    [InlineData("PNG8", "", "RGBY")]
    [InlineData("PNG24", "-interlace PNG", "RGBY")]
    [InlineData("PNG48", "", "RGBY")]
    [InlineData("PNG8", "-transparent blue", "RGWY")]
    [InlineData("PNG32", "-transparent red", "WGBY")]
    [InlineData("PNG", "-colorspace Gray -threshold 50% -depth 1", "KWKW")]
    public void Every_kind_of_file_keeps_its_colours(string format, string arguments, string quarters) =>
        AssertQuarters(
            quarters,
            TestImages.Make(format, [.. TestImages.Quarters, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
        );

    [SkippableTheory]
    [InlineData(2, "GRYB")]
    [InlineData(3, "YBGR")]
    [InlineData(4, "BYRG")]
    [InlineData(5, "RBGY")]
    [InlineData(6, "BRYG")]
    [InlineData(7, "YGBR")]
    [InlineData(8, "GYRB")]
    public void A_photo_is_the_right_way_up(int orientation, string quarters) =>
        AssertQuarters(quarters, TestImages.WithExif(TestImages.Make("JPEG", TestImages.Quarters), orientation));

    [SkippableFact]
    public void A_photo_that_is_scaled_down_stays_the_right_way_up() =>
        AssertQuarters("BRYG", TestImages.WithExif(TestImages.Make("JPEG", [.. TestImages.Quarters, "-scale", "1500%"]), orientation: 6));

    [SkippableFact]
    public void A_large_photo_gets_300_pixels_to_the_inch_and_Inspect_has_no_complaint()
    {
        var file = TestImages.LargePhoto();
        var document = new ChartDocument().AddImage(ChartImage.FromBytes(file), block: new BlockStyle { Width = "1in" });

        using var pdf = PdfDocument.Open(document.Render());

        Assert.InRange(Assert.Single(pdf.GetPage(1).GetImages()).WidthInSamples, 300, 301);
        Assert.Empty(document.Inspect(new ChartRenderOptions()));
    }

    [SkippableFact]
    public void A_JPEG_without_Huffman_tables_or_an_end_marker_is_drawn()
    {
        AssertQuarters("RGBY", TestImages.WithoutHuffmanTables());
        AssertQuarters("RGBY", TestImages.Make("JPEG", TestImages.Quarters)[..^2]);
        AssertQuarters("RGBY", TestImages.Make("PJPEG", TestImages.Quarters)[..^2]);
    }

    [SkippableTheory]
    [InlineData(0.1)]
    [InlineData(0.99)]
    public void A_JPEG_that_ends_among_its_pixels_is_refused(double share)
    {
        var file = TestImages.LargePhoto();

        var error = Assert.Throws<SeatingChartException>(() => ChartImage.FromBytes(file.AsSpan(0, (int)(share * file.Length)), "cut"));

        Assert.Contains("the picture 'cut' is damaged: it ends before its last pixel", error.Message, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(6)]
    public void No_file_holds_the_people_whom_a_frame_crops_away(int orientation)
    {
        var seat = new SeatOptions { Photo = ChartImage.FromBytes(TestImages.WithExif(TestImages.ThreePeople(), orientation)) };
        var chart = SeatingChart.FloorPlan("ooo").Seat("A1", seat).Seat("A2", seat).Seat("A3", seat).Build();
        var square = new BlockStyle { Width = "2cm", Height = "1.8cm" };
        var document = orientation == 1 ? new ChartDocument().Add(chart) : new ChartDocument().AddImage(seat.Photo, block: square);

        Assert.All(PicturesIn(document), picture =>
        {
            var across = Enumerable.Range(0, picture.Width).Select(x => picture[x, picture.Height / 2]);
            Assert.All(across, pixel => Assert.True(pixel is { G: > 200, R: < 60, B: < 60 }, $"{pixel} is not lime"));
        });
    }

    [SkippableFact]
    public void No_file_holds_the_corners_that_a_circle_hides()
    {
        var photo = ChartImage.FromBytes(TestImages.Make("JPEG", "-size", "200x200", "xc:blue"));
        var circle = new BlockStyle
        {
            Width = "100pt",
            Height = "100pt",
            Radius = "50%",
            Clip = true,
        };

        var document = new ChartDocument().AddPage(page => page.Box(circle).Turned(90).Image(photo));

        Assert.All(PicturesIn(document), picture =>
        {
            Assert.True(picture[20, 20] is { R: > 240, G: > 240 });
            Assert.True(picture[36, 36] is { R: < 20, B: > 240 });
        });
    }

    [SkippableTheory]
    [InlineData("JPEG", "p3")]
    [InlineData("PNG24", "p3")]
    [InlineData("JPEG", "a98")]
    [InlineData("JPEG", "rommrgb")]
    [InlineData("JPEG", "default_cmyk")]
    [InlineData("JPEG", "srgb")]
    [InlineData("PNG24", "a98")]
    public void A_picture_with_a_colour_profile_has_its_colour_in_every_format(string format, string profile)
    {
        var document = EveryFormat.Page(60, 60).AddImage(ChartImage.FromBytes(TestImages.WithProfile(format, "#509a5a", profile)));

        Assert.All(EveryFormat.PicturesOf(document, FontLibrary.Bundled), shown =>
        {
            var (red, green, blue, _) = shown.Picture[60, 60];
            int[] errors = [red - 0x50, green - 0x9a, blue - 0x5a];
            Assert.True(errors.Max(Math.Abs) <= 8, $"{shown.Viewer} shows {red}, {green}, {blue}");
        });
    }

    /// <summary>The one JPEG that each of a PDF, an SVG and a web page holds.</summary>
    private static IEnumerable<Picture> PicturesIn(ChartDocument document)
    {
        using var pdf = PdfDocument.Open(document.Render());
        var inPdf = pdf.GetPage(1).GetImages().Select(image => Convert.ToBase64String(image.RawBytes)).Distinct();
        yield return new Picture(Convert.FromBase64String(Assert.Single(inPdf)));
        foreach (var format in new[] { ChartFormat.Svg, ChartFormat.Html })
        {
            yield return new Picture(Assert.Single(TestImages.In(document.Render(new ChartRenderOptions { Format = format }))));
        }
    }

    private static void AssertQuarters(string expected, byte[] file)
    {
        var document = EveryFormat
            .Page(60, 40)
            .AddImage(ChartImage.FromBytes(file), block: new BlockStyle { Width = "40pt", Height = "40pt" });

        Assert.All(EveryFormat.PicturesOf(document, FontLibrary.Bundled), shown =>
        {
            var picture = shown.Picture;
            var quarters = string.Concat(picture.ColorAt(3, 3), picture.ColorAt(37, 3), picture.ColorAt(3, 37), picture.ColorAt(37, 37));
            Assert.Equal((shown.Viewer, expected), (shown.Viewer, quarters));

            // It is cropped to its box.
            Assert.Equal('W', picture.ColorAt(43, 20));
        });
    }
}
