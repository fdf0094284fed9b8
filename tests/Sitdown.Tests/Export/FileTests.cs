using System.Runtime.Versioning;
using System.Text;
using Sitdown.Export;

namespace Sitdown.Tests.Export;

public sealed class FileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private IEnumerable<string> Files =>
        Directory.GetFileSystemEntries(_folder.Root).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.pdf", "%PDF-1.7")]
    [InlineData("a.svg.PDF", "%PDF-1.7")]
    [InlineData("a.Svg", "<svg ")]
    [InlineData("a.html", "<!DOCTYPE html>")]
    public void The_extension_picks_the_format(string name, string start)
    {
        Renderer.ToFile(Jobs.Numbered(1), _folder.Write(name, new byte[100_000]), null);

        Assert.StartsWith(start, File.ReadAllText(_folder.PathOf(name)));
        Assert.NotEqual(0, File.ReadAllBytes(_folder.PathOf(name))[^1]);
        Assert.Equal([name], Files);
    }

    [Theory]
    [InlineData("a.jpg", null, 1, "end the path in .pdf, .svg, .html or .png")]
    [InlineData("a", ChartFormat.Pdf, 1, "end the path in .pdf, .svg, .html or .png")]
    [InlineData("a.pdf", ChartFormat.Svg, 1, "ends in .pdf, but Format is Svg")]
    [InlineData("a.svg", null, 2, "a path with {page} in it")]
    [InlineData("a{page}.pdf", null, 2, "take {page} out of the path")]
    public void A_path_that_does_not_suit_is_refused(string name, ChartFormat? format, int pages, string advice)
    {
        Assert.Contains(advice, Jobs.Refusal(() => Renderer.ToFile(Jobs.Numbered(pages), _folder.PathOf(name), new() { Format = format })));
        Assert.Empty(Files);
    }

    [Fact]
    public void Each_page_gets_a_file_of_its_own()
    {
        Renderer.ToFile(Jobs.Numbered(3), _folder.PathOf("room-{page}.svg"), null);

        Assert.Equal(["room-1.svg", "room-2.svg", "room-3.svg"], Files);
        var third = Renderer.ToBytes(Jobs.Of(Jobs.Page(Jobs.NumberedText(2))), Jobs.As(ChartFormat.Svg));
        var file = File.ReadAllBytes(_folder.PathOf("room-3.svg"));
        Assert.Equal(third, file[..third.Length]);
        Assert.Matches("^<!-- Sitdown page 3 [0-9A-F]{64} -->\n$", Encoding.UTF8.GetString(file[third.Length..]));
    }

    [Theory]
    [InlineData("old1.pdf", "old1.pdf")]
    [InlineData("old1.svg", "old{page}.svg")]
    public void A_render_that_fails_half_way_changes_nothing(string old, string path)
    {
        _folder.Write(old, "old");
        var job = Jobs.Of(Jobs.Page("a"), Jobs.Page("b"), _ => throw new InvalidOperationException());

        Assert.Throws<InvalidOperationException>(() => Renderer.ToFile(job, _folder.PathOf(path), null));

        Assert.Equal([old], Files);
        Assert.Equal("old", File.ReadAllText(_folder.PathOf(old)));
    }

    [Theory]
    [InlineData("lab.pdf", "Save writes JSON, but the path ends in .pdf; end it in .json, or call Render")]
    [InlineData("lab.CSV", "end it in .json")]
    public void A_room_is_not_saved_under_the_extension_of_another_format(string name, string advice)
    {
        Assert.EndsWith(advice, Jobs.Refusal(() => Jobs.Desks("Ada").Save(_folder.PathOf(name))));
        Assert.Empty(Files);
    }

    [Fact]
    public void A_missing_folder_is_told_before_any_work()
    {
        var job = Jobs.Of(_ => throw new InvalidOperationException());
        var thrown = Assert.Throws<DirectoryNotFoundException>(() =>
            Renderer.ToFile(job, Path.Combine(_folder.PathOf("out"), "a.pdf"), null)
        );
        Assert.Contains($"the folder '{_folder.PathOf("out")}' does not exist", thrown.Message);
    }

    [Fact]
    public void A_folder_and_a_read_only_file_are_not_replaced()
    {
        var locked = new FileInfo(_folder.Write("locked", "old")) { IsReadOnly = true };

        Assert.Contains("it is a folder", Assert.Throws<IOException>(() => OutputFile.Write(_folder.Root, [])).Message);
        Assert.Contains("it is read-only", Assert.Throws<UnauthorizedAccessException>(() => OutputFile.Write(locked.FullName, [])).Message);

        Assert.Equal("old", File.ReadAllText(locked.FullName));
        locked.IsReadOnly = false;
    }

    [Fact]
    public void A_name_may_be_as_long_as_the_system_allows()
    {
        OutputFile.Write(_folder.Write(new string('n', 255), "old"), [1]);
        Assert.Equal([new string('n', 255)], Files);
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_symbolic_link_is_written_through(bool targetExists)
    {
        Skip.If(OperatingSystem.IsWindows(), "Symbolic links need a privilege on Windows.");
        var target = targetExists ? _folder.Write("target", "old") : _folder.PathOf("target");
        File.CreateSymbolicLink(_folder.PathOf("link"), "target");

        OutputFile.Write(_folder.PathOf("link"), [.. "new"u8]);

        Assert.Equal("new", File.ReadAllText(target));
        Assert.Equal("target", new FileInfo(_folder.PathOf("link")).LinkTarget);
    }

    [SkippableTheory]
    [InlineData("600")]
    [InlineData("666")]
    [UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_permissions(string octal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no file modes.");
        var (path, mode) = (_folder.Write("old", "old"), (UnixFileMode)Convert.ToInt32(octal, 8));
        File.SetUnixFileMode(path, mode);

        OutputFile.Write(path, [.. "new"u8]);

        Assert.Equal(mode, File.GetUnixFileMode(path));
    }
}
