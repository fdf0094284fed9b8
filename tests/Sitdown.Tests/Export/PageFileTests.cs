using Sitdown.Export;

namespace Sitdown.Tests.Export;

/// <summary>What becomes of the pages of an earlier, longer render.</summary>
public sealed class PageFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private IEnumerable<string> Files =>
        Directory
            .GetFiles(_folder.Root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(_folder.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("r-{page}.svg", "r-1.svg")]
    [InlineData(".r ({page})+{page}0.svg", ".r (1)+10.svg")]
    [InlineData("{page}/r.svg", "1/r.svg")]
    public void Later_pages_are_removed_even_behind_a_gap(string pattern, string first)
    {
        Array.ForEach(["1", "2", "3", "4"], name => Directory.CreateDirectory(_folder.PathOf(name)));
        Render(4, pattern);
        File.Delete(_folder.PathOf(pattern.Replace("{page}", "2", StringComparison.Ordinal)));

        Render(1, pattern);

        Assert.Equal([first], Files);
    }

    [Fact]
    public void Nobody_elses_file_is_removed()
    {
        Render(3, "r{page}.svg");
        File.WriteAllText(_folder.PathOf("r2.svg"), File.ReadAllText(_folder.PathOf("r2.svg")).Replace("<g", "<g class=\"edited\""));
        File.Copy(_folder.PathOf("r3.svg"), _folder.PathOf("r03.svg"));
        File.Copy(_folder.PathOf("r3.svg"), _folder.PathOf("r4.svg"));
        _folder.Write("r5.svg", "<svg/>");
        Render(1, "r6.svg");
        Render(2, "r1{page}.svg");

        Render(1, "r{page}.svg");

        Assert.Equal(["r03.svg", "r1.svg", "r11.svg", "r12.svg", "r2.svg", "r4.svg", "r5.svg", "r6.svg"], Files);
    }

    [Fact]
    public void A_render_that_fails_removes_nothing()
    {
        Render(3, "r{page}.svg");
        var job = Jobs.Of(Jobs.Page("a"), _ => throw new InvalidOperationException());

        Assert.Throws<InvalidOperationException>(() => Renderer.ToFile(job, _folder.PathOf("r{page}.svg"), null));

        Assert.Equal(["r1.svg", "r2.svg", "r3.svg"], Files);
    }

    [Fact]
    public void A_locked_page_is_told_with_how_many_were_written()
    {
        using var viewer = new FileStream(_folder.Write("r2.svg", "old"), FileMode.Open, FileAccess.Read, FileShare.None);

        var thrown = Assert.Throws<IOException>(() => Render(3, "r{page}.svg"));

        Assert.EndsWith("only the first 1 of 3 pages were written", thrown.Message);
        Assert.Equal(["r1.svg", "r2.svg"], Files);
    }

    private void Render(int pages, string path) => Renderer.ToFile(Jobs.Numbered(pages), _folder.PathOf(path), null);
}
