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
    private int _pages;

    public void Add(PageFrame page)
    {
        _pages++;
        var heading = SafeText.Heading(page.Bookmarks.FirstOrDefault()?.Title);
        var spokenHeading = SafeText.Escape(heading ?? MessageText.Text($"{_words.Page} {_pages}"));
        _sections.Bytes("<section class=\"paper"u8).Fixed(PaperNumber(page)).Byte('"');
        _sections.Bytes(" id=\"page"u8).Fixed(_pages).Bytes("\">\n"u8);
        _sections.Bytes("<h2 class=\"spoken\">"u8).Text(spokenHeading).Bytes("</h2>\n"u8);
        WritePicture(page);
        new PageTranscript(_sections, _words, _svg.Seats).Write(_reader.Read(page), heading ?? job.Title);
        _sections.Bytes("</section>\n"u8);
    }

    public ArraySegment<byte> Finish()
    {
        var style = EmbeddedFile.Read("page.css");
        var script = EmbeddedFile.Read("page.js");
        var title = SafeText.Escape(SafeText.Heading(job.Title) ?? _words.SeatingChart);
        var output = new ByteWriter(_sections.Length + _svg.DefinitionsLength + style.Length + script.Length + 2048);
        output.Bytes("<!DOCTYPE html>\n<html"u8).Attribute("lang"u8, SafeText.Heading(job.Language) ?? "en").Bytes(">\n"u8);
        WriteHead(output, title, style);
        output.Bytes("<body>\n"u8);
        WriteHeader(output, title);
        output.Bytes("<main>\n"u8).Bytes(_sections.Written).Bytes("</main>\n"u8);
        output.Bytes("<svg class=\"spoken\" aria-hidden=\"true\">\n"u8);
        _svg.WriteDefinitions(output, workQueue);
        output.Bytes("</svg>\n"u8);
        output.Bytes("<script>\n"u8).Bytes(script).Bytes("</script>\n"u8);
        output.Bytes("</body>\n</html>\n"u8);
        return output.Written;
    }

    private void WritePicture(PageFrame page)
    {
        var isDeferred = _sections.Length > MostBytesDrawnAtOnce;
        _sections.Bytes("<div class=\"sheet\">"u8).Bytes(isDeferred ? "<template>"u8 : ""u8).Bytes("<svg aria-hidden=\"true\""u8);
        SvgWriter.ViewBox(_sections, page).Bytes(">\n"u8);
        _svg.Write(_sections, page);
        _sections.Bytes("</svg>"u8).Bytes(isDeferred ? "</template>"u8 : ""u8).Bytes("</div>\n"u8);
    }

    private void WriteHeader(ByteWriter output, string title)
    {
        output.Bytes("<header>\n<h1 dir=\"auto\">"u8).Text(title).Bytes("</h1>\n"u8);
        output.Bytes("<form role=\"search\" hidden"u8).Attribute("lang"u8, _words.Language);
        output.Attribute("data-nobody"u8, _words.NobodyFound).Attribute("data-page"u8, _words.Page).Bytes(">\n"u8);
        output.Bytes("<input type=\"search\" dir=\"auto\""u8);
        output.Attribute("aria-label"u8, _words.Search).Attribute("placeholder"u8, _words.Search);
        output.Bytes(" autocomplete=\"off\" spellcheck=\"false\">\n"u8);
        output.Bytes("<output aria-live=\"polite\"></output>\n"u8);
        output.Bytes("<button type=\"button\" hidden>"u8).Text(SafeText.Escape(_words.WholePage)).Bytes("</button>\n"u8);
        output.Bytes("</form>\n</header>\n"u8);
    }

    private void WriteHead(ByteWriter output, string title, byte[] style)
    {
        output.Bytes("<head>\n<meta charset=\"utf-8\">\n"u8);
        output.Bytes("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"u8);
        if (SafeText.Heading(job.Author) is { } author)
        {
            output.Bytes("<meta name=\"author\""u8).Attribute("content"u8, author).Bytes(">\n"u8);
        }

        output.Bytes("<title>"u8).Text(title).Bytes("</title>\n"u8);
        output.Bytes("<link rel=\"icon\" href=\"data:,\">\n"u8);
        output.Bytes("<style>\n"u8).Bytes(style);
        WritePapers(output);
        output.Bytes("</style>\n</head>\n"u8);
    }

    private int PaperNumber(PageFrame page)
    {
        var paper = (page.Width, page.Height);
        if (!_papers.Contains(paper))
        {
            _papers.Add(paper);
        }

        return _papers.IndexOf(paper);
    }

    // Printed, each page gets a sheet of its own size.
    private void WritePapers(ByteWriter output)
    {
        for (var number = 0; number < _papers.Count; number++)
        {
            var (width, height) = _papers[number];
            output.Text(MessageText.Text($"@page paper{number} {{ size: {width:0.##}pt {height:0.##}pt; margin: 0; }}\n"));
            output.Text(MessageText.Text($".paper{number} {{ page: paper{number}; --shape: {width / height:0.####}; }}\n"));
        }
    }
}
