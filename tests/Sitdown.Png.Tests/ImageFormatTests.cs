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
