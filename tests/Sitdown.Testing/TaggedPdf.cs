using Xunit;

namespace Sitdown.Testing;

/// <summary>Reads tagged PDFs with outside programs.</summary>
public static class TaggedPdf
{
    /// <summary>Asserts that veraPDF passes each file under a standard such as <c>ua1</c>.</summary>
    public static void AssertValid(string flavour, params byte[][] files)
    {
        using var folder = new ScratchFolder();
        var paths = files.Select((file, index) => folder.Write($"{(char)('a' + index)}.pdf", file)).ToList();
        var (_, report, _) = Needs.Tool("verapdf").TryRun(["--flavour", flavour, "--format", "text", "--verbose", .. paths]);
        Assert.Equal(string.Concat(paths.Select(path => $"PASS {path} {flavour}\n")), report);
    }

    /// <summary>The tags in reading order, as Poppler reads them: their types, and their texts in quotes.</summary>
    public static string Outline(byte[] pdf)
    {
        using var folder = new ScratchFolder();
        var lines = Needs.Tool("pdfinfo").Run("-struct-text", folder.Write("a.pdf", pdf)).Split('\n', StringSplitOptions.TrimEntries);
        var parts = lines.Where(line => line.Length > 0 && line[0] != '/');
        return string.Join(' ', parts.Select(line => line[0] == '"' ? line : line.Split(' ', ':')[0]));
    }
}
