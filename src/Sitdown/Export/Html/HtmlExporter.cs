using Sitdown.Core;
using Sitdown.Export.Reading;
using Sitdown.Export.Svg;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes all pages into one web page that loads nothing: each as a picture, followed by its text and its seats.</summary>
internal sealed class HtmlExporter(RenderJob job, RenderWorkQueue workQueue) : IExporter
{
    // A browser takes a minute to build the pictures of a large pack, so the script shows the later ones only as they are reached.
    private const int MostBytesDrawnAtOnce = 2_000_000;

    private readonly ByteWriter _sections = new(32 * 1024);
    private readonly SvgWriter _svg = new(isForHtml: true);
    private readonly ChartWords _words = job.Words;
    private readonly PageReader _reader = new(job.Words);
    private readonly List<(double Width, double Height)> _papers = [];
    private readonly ByteWriter _paperRules = new();
    private int _pages;

    public void Add(PageFrame page)
    {
        _pages++;
        var heading = SafeText.Heading(page.Bookmarks.FirstOrDefault()?.Title);
        var spokenHeading = SafeText.Escape(heading ?? MessageText.Text($"{_words.Page} {_pages}"));
        _sections.Bytes("<section class=\"paper"u8).Fixed(PaperNumber(page)).Bytes("\" id=\"page"u8).Fixed(_pages);
        _sections.Text($"\">\n<h2 class=\"spoken\">{spokenHeading}</h2>\n");

        var isDeferred = _sections.Length > MostBytesDrawnAtOnce;
        _sections.Bytes("<div class=\"sheet\">"u8).Bytes(isDeferred ? "<template>"u8 : ""u8).Bytes("<svg aria-hidden=\"true\""u8);
        SvgWriter.ViewBox(_sections, page).Bytes(">\n"u8).Bytes(_svg.Write(page));
        _sections.Bytes("</svg>"u8).Bytes(isDeferred ? "</template>"u8 : ""u8).Bytes("</div>\n"u8);

        new PageTranscript(_sections, _words, _svg.Seats).Write(_reader.Read(page), heading ?? job.Title);
        _sections.Bytes("</section>\n"u8);
    }

    public ArraySegment<byte> Finish()
    {
        var title = SafeText.Escape(SafeText.Heading(job.Title) ?? _words.SeatingChart);
        var tail = new ByteWriter().Bytes("</main>\n<svg class=\"spoken\" aria-hidden=\"true\">\n"u8);
        _svg.Definitions.WriteTo(tail, workQueue);
        tail.Bytes("</svg>\n<script>\n"u8).Bytes(EmbeddedFile.Read("page.js")).Bytes("</script>\n</body>\n</html>\n"u8);
        var head = Head(title).Bytes(Header(title).Written).Written;
        return new ByteWriter(head.Count + _sections.Length + tail.Length).Bytes(head).Bytes(_sections.Written).Bytes(tail.Written).Written;
    }

    private ByteWriter Head(string title)
    {
        var output = new ByteWriter().Bytes("<!DOCTYPE html>\n<html"u8).Attribute("lang"u8, SafeText.Heading(job.Language) ?? "en");
        output.Bytes(">\n<head>\n<meta charset=\"utf-8\">\n"u8);
        output.Bytes("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"u8);
        if (SafeText.Heading(job.Author) is { } author)
        {
            output.Bytes("<meta name=\"author\""u8).Attribute("content"u8, author).Bytes(">\n"u8);
        }

        output.Text($"<title>{title}</title>\n<link rel=\"icon\" href=\"data:,\">\n");
        return output.Bytes("<style>\n"u8).Bytes(EmbeddedFile.Read("page.css")).Bytes(_paperRules.Written).Bytes("</style>\n</head>\n"u8);
    }

    private ByteWriter Header(string title)
    {
        var output = new ByteWriter().Text($"<body>\n<header>\n<h1 dir=\"auto\">{title}</h1>\n");
        output.Bytes("<form role=\"search\" hidden"u8).Attribute("lang"u8, _words.Language);
        output.Attribute("data-nobody"u8, _words.NobodyFound).Attribute("data-page"u8, _words.Page).Bytes(">\n"u8);
        output.Bytes("<input type=\"search\" dir=\"auto\""u8);
        output.Attribute("aria-label"u8, _words.Search).Attribute("placeholder"u8, _words.Search);
        output.Bytes(" autocomplete=\"off\" spellcheck=\"false\">\n<output aria-live=\"polite\"></output>\n"u8);
        return output.Text($"<button type=\"button\" hidden>{SafeText.Escape(_words.WholePage)}</button>\n</form>\n</header>\n<main>\n");
    }

    // Printed, each page gets a sheet of its own size.
    private int PaperNumber(PageFrame page)
    {
        var (width, height) = (page.Width, page.Height);
        if (!_papers.Contains((width, height)))
        {
            var name = MessageText.Text($"paper{_papers.Count}");
            _paperRules.Text(MessageText.Text($"@page {name} {{ size: {width:0.##}pt {height:0.##}pt; margin: 0; }}\n"));
            _paperRules.Text(MessageText.Text($".{name} {{ page: {name}; --shape: {width / height:0.####}; }}\n"));
            _papers.Add((width, height));
        }

        return _papers.IndexOf((width, height));
    }
}
