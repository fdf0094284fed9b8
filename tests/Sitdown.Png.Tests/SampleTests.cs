using UglyToad.PdfPig;

namespace Sitdown.Png.Tests;

public sealed class SampleTests
{
    public static TheoryData<string> Names => [.. Gallery.Samples.All.Select(sample => sample.Name)];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void Every_page_of_a_sample_looks_like_its_PDF_in_SVG_and_PNG(string name)
    {
        using var folder = new ScratchFolder();
        var sample = Gallery.Samples.All.Single(sample => sample.Name == name);
        foreach (var file in (string[])["all.pdf", "{page}.svg", "{page}.png"])
        {
            sample.Render(folder.PathOf(file), new ChartRenderOptions { Fonts = FontLibrary.Bundled, Dpi = Picture.Dpi });
        }

        using var pdf = PdfDocument.Open(File.ReadAllBytes(folder.PathOf("all.pdf")));
        Assert.Equal(1 + (2 * pdf.NumberOfPages), Directory.GetFiles(folder.Root).Length);
        for (var page = 1; page <= pdf.NumberOfPages; page++)
        {
            var expected = Rasterisers.Poppler(folder.PathOf("all.pdf"), page);
            Rasterisers.Rsvg(folder.PathOf($"{page}.svg")).AssertLike(expected, $"page {page} in SVG");
            new Picture(File.ReadAllBytes(folder.PathOf($"{page}.png"))).AssertLike(expected, $"page {page} in PNG");
        }
    }
}
