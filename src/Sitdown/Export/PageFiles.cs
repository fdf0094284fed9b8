using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Core;
using Sitdown.Export.Saving;

namespace Sitdown.Export;

/// <summary>The files of a path with <c>{page}</c> in it. None is written before all pages are drawn.</summary>
internal sealed class PageFiles(string pattern, ChartFormat format)
{
    private readonly List<byte[]> _pages = [];

    public void Add(ReadOnlySpan<byte> page)
    {
        var number = _pages.Count + 1;
        SaveErrors.RequirePlace(PathOf(number));
        _pages.Add(PageStamp.Add(page, number, format));
    }

    public void Write()
    {
        for (var written = 0; written < _pages.Count; written++)
        {
            try
            {
                OutputFile.Write(PathOf(written + 1), _pages[written]);
            }
            catch (Exception failure) when (written > 0 && SaveErrors.IsFileError(failure))
            {
                var progress = MessageText.Text($"only the first {written} of {_pages.Count} pages were written");
                throw new IOException($"{failure.Message}; {progress}", failure.InnerException) { HResult = failure.HResult };
            }
        }

        // Left over from a longer render, they would pass for pages of this one.
        foreach (var number in NumbersInFolder().Where(number => number > _pages.Count && IsOurs(number)))
        {
            Remove(PathOf(number));
        }
    }

    private static void Remove(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw new IOException(
                $"all pages were written, but '{path}' is left from an earlier render and cannot be removed; delete it",
                cause
            );
        }
    }

    private string PathOf(int number) => pattern.Replace(OutputPath.PageMark, MessageText.Number(number), StringComparison.Ordinal);

    /// <summary>The mark may stand in the name of a file or of a folder.</summary>
    private List<int> NumbersInFolder()
    {
        var name = Path.GetFullPath(pattern);
        var folder = Path.GetDirectoryName(name)!;
        while (folder.Contains(OutputPath.PageMark, StringComparison.Ordinal))
        {
            name = folder;
            folder = Path.GetDirectoryName(name)!;
        }

        var parts = Path.GetFileName(name).Split(OutputPath.PageMark).Select(Regex.Escape);
        var numbered = new Regex($"^{string.Join("([0-9]{1,9})", parts)}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        var entries = Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 });
        var matches = entries.Select(entry => numbered.Match(Path.GetFileName(entry))).Where(match => match.Success);
        return [.. matches.Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];
    }

    private bool IsOurs(int number)
    {
        var file = new FileInfo(PathOf(number));
        try
        {
            // A link is the user's own, and a pipe, which has no length, would never be read to its end.
            return file is { Exists: true, LinkTarget: null, Length: > 0 }
                && PageStamp.IsOn(File.ReadAllBytes(file.FullName), number, format);
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            return false;
        }
    }
}
