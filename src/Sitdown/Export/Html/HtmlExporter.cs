using Sitdown.Core;
using Sitdown.Export.Svg;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes all pages into one web page that loads nothing: each as a picture, followed by its text and its seats.</summary>
internal sealed class HtmlExporter(RenderJob job) : IExporter
{
    private readonly ByteWriter _sections = new(32 * 1024);
    private readonly SvgWriter _svg = new();
    private readonly List<(double Width, double Height)> _papers = [];
    private int _pages;

    public void Add(PageFrame page)
    {
        if (!_papers.Contains((page.Width, page.Height)))
        {
            _papers.Add((page.Width, page.Height));
        }

        _pages++;
        var heading = SafeText.Heading(page.Bookmarks.FirstOrDefault()?.Title);
        _sections
            .Bytes("<section class=\"paper"u8)
            .Fixed(_papers.IndexOf((page.Width, page.Height)))
            .Bytes("\" id=\"page"u8)
            .Fixed(_pages)
            .Byte('"')
            .Attribute("data-title"u8, heading)
            .Bytes(">\n<h2 class=\"spoken\">"u8)
            .Text(SafeText.Escape(heading ?? "Page " + MessageText.Number(_pages)))
            .Bytes("</h2>\n<svg aria-hidden=\"true\""u8);
        SvgWriter.ViewBox(_sections, page).Bytes(">\n"u8);
        _svg.Write(_sections, page);
        _sections.Bytes("</svg>\n"u8);
        PageTranscript.Write(_sections, page, heading ?? job.Title);
        _sections.Bytes("</section>\n"u8);
    }

    public ArraySegment<byte> Finish()
    {
        var (style, script) = (EmbeddedFile.Read("page.css"), EmbeddedFile.Read("page.js"));
        var title = SafeText.Escape(SafeText.Heading(job.Title) ?? "Seating chart");
        var output = new ByteWriter(_sections.Length + style.Length + script.Length + 2048)
            .Bytes("<!DOCTYPE html>\n<html"u8)
            .Attribute("lang"u8, SafeText.Heading(job.Language) ?? "en")
            .Bytes(">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"u8);
        if (SafeText.Heading(job.Author) is { } author)
        {
            output.Bytes("<meta name=\"author\""u8).Attribute("content"u8, author).Bytes(">\n"u8);
        }

        output.Bytes("<title>"u8).Text(title).Bytes("</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>\n"u8).Bytes(style);
        WritePapers(output);
        return output
            .Bytes("</style>\n</head>\n<body>\n<header>\n<h1 dir=\"auto\">"u8)
            .Text(title)
            .Bytes("</h1>\n"u8)
            .Bytes(
                """
                <form role="search" lang="en" hidden>
                <input type="search" dir="auto" aria-label="Find a name or a seat" placeholder="Find a name or a seat" autocomplete="off" spellcheck="false">
                <output aria-live="polite"></output>
                </form>
                </header>
                <main>

                """u8
            )
            .Bytes(_sections.Written)
            .Bytes("</main>\n<script>\n"u8)
            .Bytes(script)
            .Bytes("</script>\n</body>\n</html>\n"u8)
            .Written;
    }

    // Printed, each page gets a sheet of its own size.
    private void WritePapers(ByteWriter output)
    {
        foreach (var (number, (width, height)) in _papers.Select((paper, number) => (number, paper)))
        {
            output
                .Text(MessageText.Text($"@page paper{number} {{ size: {width:0.##}pt {height:0.##}pt; margin: 0; }}\n"))
                .Text(MessageText.Text($".paper{number} {{ page: paper{number}; --shape: {width / height:0.####}; }}\n"));
        }
    }
}
