namespace Sitdown.Png.Tests;

public sealed class PngTests
{
    private static readonly SeatingChart Chart = SeatingChart
        .FloorPlan("o")
        .Fill("#ff000080")
        .Page(
            new PageSetup
            {
                Width = "2in",
                Height = "1in",
                Margin = "10pt",
            }
        )
        .Build();

    [SkippableTheory]
    [InlineData(null, "288 144 144 srgb")]
    [InlineData(300.0, "600 300 300 srgb")]
    [InlineData(1.0, "2 1 1 srgb")]
    public void The_file_knows_its_size_on_paper(double? dpi, string expected)
    {
        using var folder = new ScratchFolder();
        Chart.Render(folder.PathOf("a.png"), dpi is null ? null : new ChartRenderOptions { Dpi = dpi.Value });

        var facts = Needs
            .Tool("identify")
            .Run(
                "-regard-warnings",
                "-units",
                "PixelsPerInch",
                "-format",
                "%w %h %[fx:round(resolution.x)] %[channels]",
                folder.PathOf("a.png")
            );

        Assert.StartsWith(expected, facts);
        Assert.DoesNotContain("srgba", facts);
    }

    [Fact]
    public void Colours_are_mixed_on_white_paper()
    {
        var picture = new Picture(Render(Chart, 72));
        Assert.Equal([(255, 255, 255, 255), (0, 0, 0, 255), (255, 127, 127, 255)], [picture[2, 2], picture[10, 36], picture[72, 36]]);
    }

    [Fact]
    public void Threads_get_the_same_bytes()
    {
        var chart = Chart.WithNames(["Ada"]);
        var serial = Render(chart, 144);
        Assert.All(ParallelEnumerable.Range(0, 32).Select(_ => Render(chart, 144)), png => Assert.Equal(serial, png));
    }

    [Fact]
    public void Several_pages_need_a_number_in_the_path()
    {
        using var folder = new ScratchFolder();
        var document = new ChartDocument().Add(Chart).Add(Chart.WithPage(new PageSetup { Paper = "a6" }));

        Assert.Contains("{page}", Assert.Throws<SeatingChartException>(() => document.Render(folder.PathOf("a.png"))).Message);
        document.Render(folder.PathOf("a{page}.png"));

        Assert.Equal(
            [288, 839],
            Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal).Select(path => new Picture(File.ReadAllBytes(path)).Width)
        );
    }

    [Fact]
    public void Later_pages_of_an_earlier_render_are_removed_and_no_other_picture()
    {
        using var folder = new ScratchFolder();
        new ChartDocument().AddRange([Chart, Chart]).Render(folder.PathOf("a{page}.png"));
        Chart.Render(folder.PathOf("a3.png"));

        Chart.Render(folder.PathOf("a{page}.png"));

        Assert.Equal(["a1.png", "a3.png"], Directory.GetFiles(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("100in", "100in", 123, "12300 by 12300 pixels", "set Dpi to 122 or less")]
    [InlineData("200in", "2in", 164, "32800 by 328 pixels", "set Dpi to 163 or less")]
    [InlineData("200in", "200in", 10_000, "2000000 by 2000000 pixels", "set Dpi to 61 or less")]
    public void A_picture_past_the_limit_is_refused(string width, string height, double dpi, string size, string advice)
    {
        var message = Assert
            .Throws<SeatingChartException>(() => Render(Chart.WithPage(new PageSetup { Width = width, Height = height }), dpi))
            .Message;
        Assert.Contains(size, message);
        Assert.Contains(advice, message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-72)]
    [InlineData(10_001)]
    [InlineData(double.NaN)]
    public void A_resolution_out_of_range_is_refused(double dpi) =>
        Assert.Contains("from 1 to 10000", Assert.Throws<SeatingChartException>(() => Render(Chart, dpi)).Message);

    private static byte[] Render(SeatingChart chart, double dpi) =>
        chart.Render(new ChartRenderOptions { Format = ChartFormat.Png, Dpi = dpi });
}
