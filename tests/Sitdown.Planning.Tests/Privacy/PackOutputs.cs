using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Planning.Tests.Printouts;
using UglyToad.PdfPig;

namespace Sitdown.Planning.Tests.Privacy;

/// <summary>All the text that can be taken out of a plan's printouts, format by format.</summary>
internal static partial class PackOutputs
{
    public static Dictionary<string, string> Of(SeatingPlan plan, PrintoutOptions options)
    {
        var pack = plan.ToDocument(PrintedPack.EveryKind, options with { CountBy = "Paper" });
        var quiet = new ChartRenderOptions { Fonts = FontLibrary.Bundled, OnWarning = _ => { } };
        var outputs = OfPdf(pack.Render(quiet with { PdfStandard = PdfStandard.A3b }));
        outputs["HTML"] = OfMarkup(Encoding.UTF8.GetString(pack.Render(quiet with { Format = ChartFormat.Html })));

        using var folder = new ScratchFolder();
        pack.Render(folder.PathOf("page-{page}.svg"), quiet);
        outputs["SVG"] = OfMarkup(string.Concat(Directory.GetFiles(folder.Root).Select(File.ReadAllText)));

        plan.SaveCsv(folder.PathOf("seats.csv"), options);
        outputs["CSV"] = File.ReadAllText(folder.PathOf("seats.csv"));
        return outputs;
    }

    public static List<byte[]> AttachmentsOf(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return document.Advanced.TryGetEmbeddedFiles(out var files) ? [.. files.Select(file => file.Bytes.ToArray())] : [];
    }

    private static Dictionary<string, string> OfPdf(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        Assert.True(document.TryGetBookmarks(out var bookmarks));
        Assert.True(document.TryGetXmpMetadata(out var xmp));
        return new Dictionary<string, string>
        {
            ["PDF text"] = string.Join('\n', document.GetPages().Select(page => page.Text)),
            ["PDF metadata"] = $"{document.Information}\n{xmp.GetXDocument()}",
            ["PDF bookmarks"] = string.Join('\n', bookmarks.GetNodes().Select(node => node.Title)),
            ["PDF attachments"] = string.Join('\n', AttachmentsOf(pdf).Select(Encoding.UTF8.GetString)),
        };
    }

    /// <summary>An embedded font in Base64 could spell anything by chance.</summary>
    private static string OfMarkup(string markup) => WebUtility.HtmlDecode(Base64().Replace(markup, ""));

    [GeneratedRegex("base64,[A-Za-z0-9+/=]+")]
    private static partial Regex Base64();
}
