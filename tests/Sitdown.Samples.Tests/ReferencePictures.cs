using System.Globalization;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace Sitdown.Samples.Tests;

/// <summary>Compares the pages of PDF files with the pictures in one folder of <c>Pictures</c>.</summary>
internal static partial class ReferencePictures
{
    // Of a longer file, only the first page and the first page under each bookmark title are kept.
    private const int MaxPagesKeptInFull = 4;

    private static bool IsAccepting => Environment.GetEnvironmentVariable("SITDOWN_ACCEPT_PICTURES") == "1";

    public static void Verify(string group, IReadOnlyCollection<string> pdfFiles)
    {
        Assert.NotEmpty(pdfFiles);
        var references = Directory.CreateDirectory(Repo.PathOf($"tests/Sitdown.Samples.Tests/Pictures/{group}")).FullName;
        var failures = Repo.PathOf($"artifacts/pictures/{group}");
        if (Directory.Exists(failures))
        {
            Directory.Delete(failures, recursive: true);
        }

        List<string> messages = [];
        var unused = Directory.GetFiles(references, "*.png").ToHashSet(StringComparer.Ordinal);
        foreach (var pdf in pdfFiles)
        {
            foreach (var (page, name) in PagesToKeep(pdf))
            {
                var reference = Path.Combine(references, name + ".png");
                unused.Remove(reference);
                Compare(PagePicture.Draw(pdf, page), reference, Path.Combine(failures, name), messages);
            }
        }

        foreach (var reference in unused)
        {
            if (IsAccepting)
            {
                File.Delete(reference);
            }
            else
            {
                messages.Add($"No page is drawn for {reference}.");
            }
        }

        Assert.True(messages.Count == 0, string.Join('\n', [.. messages, "If the change is meant, run tools/accept-pictures.sh."]));
    }

    private static void Compare(PagePicture actual, string reference, string failureStem, List<string> messages)
    {
        var isNew = !File.Exists(reference);
        var difference = isNew ? actual : actual.DifferenceFrom(PagePicture.Load(reference));
        if (difference is null)
        {
            return;
        }

        if (IsAccepting)
        {
            actual.Save(reference);
            return;
        }

        actual.Save(failureStem + ".actual.png");
        if (isNew)
        {
            messages.Add($"{failureStem}.actual.png has no reference picture.");
            return;
        }

        difference.Save(failureStem + ".difference.png");
        messages.Add($"{failureStem}.difference.png shows in red where the page differs from {reference}.");
    }

    /// <summary>The name of each picture, by its page. In a long file it comes from the bookmark, so it outlasts added pages.</summary>
    private static Dictionary<int, string> PagesToKeep(string pdf)
    {
        var stem = Path.GetFileNameWithoutExtension(pdf);
        using var document = PdfDocument.Open(File.ReadAllBytes(pdf));
        var names = new Dictionary<int, string> { [1] = stem };
        if (document.NumberOfPages <= MaxPagesKeptInFull || !document.TryGetBookmarks(out var bookmarks))
        {
            for (var page = 2; page <= Math.Min(document.NumberOfPages, MaxPagesKeptInFull); page++)
            {
                names[page] = string.Create(CultureInfo.InvariantCulture, $"{stem}.{page}");
            }

            return names;
        }

        var nodes = bookmarks.GetNodes().OfType<DocumentBookmarkNode>().OrderBy(node => node.PageNumber);
        foreach (var node in nodes.DistinctBy(node => node.Title))
        {
            var title = NotAlphanumeric().Replace(node.Title, "-").Trim('-').ToLowerInvariant();
            names.TryAdd(node.PageNumber, $"{stem}.{title}");
        }

        return names;
    }

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotAlphanumeric();
}
