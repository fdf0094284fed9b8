using Sitdown.Core;
using Sitdown.Export.Reading;
using Sitdown.Export.Svg;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes all pages into one web page that loads nothing: each as a picture, followed by its text and its seats.</summary>
internal sealed class HtmlExporter(RenderJob job, RenderWorkQueue workQueue) : IExporter
{
    private readonly List<HtmlSheet> _sheets = [];
    private readonly ByteWriter _picture = new(32 * 1024);
    private readonly SvgWriter _svg = new(isForHtml: true);
    private readonly ChartWords _words = job.Words;
    private readonly PageReader _reader = new(job.Words);
    private readonly List<(double Width, double Height)> _papers = [];
    private readonly ByteWriter _paperRules = new();

    private static ReadOnlySpan<byte> UnseenPicture => "<svg class=\"spoken\" aria-hidden=\"true\"><defs>\n"u8;

    public void Add(PageFrame page)
    {
        var number = _sheets.Count + 1;
        var heading = SafeText.Heading(page.Bookmarks.FirstOrDefault()?.Title);
        var spokenHeading = SafeText.Escape(heading ?? MessageText.Text($"{_words.Page} {number}"));
        var start = new ByteWriter().Bytes("<section class=\"paper"u8).Fixed(PaperNumber(page)).Bytes("\" id=\"page"u8).Fixed(number);
        start.Text($"\">\n<h2 class=\"spoken\">{spokenHeading}</h2>\n");

        _picture.Clear();
        _picture.Bytes("<svg aria-hidden=\"true\""u8);
        SvgWriter.ViewBox(_picture, page).Bytes(">\n"u8).Bytes(_svg.Write(page)).Bytes("</svg>"u8);

        // A page brings its new glyphs along, so that it can be read before the rest of the file has arrived.
        var definitions = new ByteWriter().Bytes(UnseenPicture);
        _svg.Definitions.MoveShapesTo(definitions);
        definitions.Bytes("</defs></svg>\n"u8);

        var end = new ByteWriter();
        new PageTranscript(end, _words, _svg.Seats).Write(_reader.Read(page), heading ?? job.Title);
        end.Bytes("</section>\n"u8);
        _sheets.Add(new HtmlSheet(start.Written, [.. _picture.Written], definitions.Written, end.Written));
    }

    public ArraySegment<byte> Finish()
    {
        var title = SafeText.Escape(SafeText.Heading(job.Title) ?? _words.SeatingChart);
        var output = Head(title);
        WriteHeader(output, title);
        WriteMentions(output);

        // The script comes before the pages, so that the search works on those that have arrived.
        output.Bytes("<main>\n<script>\n"u8).Bytes(EmbeddedFile.Read("page.js")).Bytes("</script>\n"u8);
        HtmlSheets.Write(output, _sheets, workQueue);
        output.Bytes("</main>\n"u8).Bytes(UnseenPicture);
        _svg.Definitions.WritePicturesTo(output, workQueue);
        return output.Bytes("</defs></svg>\n</body>\n</html>\n"u8).Written;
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

    private void WriteHeader(ByteWriter output, string title)
    {
        output.Text($"<body>\n<header>\n<h1 dir=\"auto\">{title}</h1>\n");
        output.Bytes("<form role=\"search\" hidden"u8).Attribute("lang"u8, _words.Language);
        output.Attribute("data-nobody"u8, _words.NobodyFound).Attribute("data-page"u8, _words.Page).Bytes(">\n"u8);
        output.Bytes("<input type=\"search\" dir=\"auto\""u8);
        output.Attribute("aria-label"u8, _words.Search).Attribute("placeholder"u8, _words.Search);
        output.Bytes(" autocomplete=\"off\" spellcheck=\"false\">\n<output aria-live=\"polite\"></output>\n"u8);
        output.Text($"<button type=\"button\" hidden>{SafeText.Escape(_words.WholePage)}</button>\n</form>\n</header>\n");
    }

    private void WriteMentions(ByteWriter output)
    {
        foreach (var person in job.Mentions)
        {
            output.Bytes("<template"u8);
            SearchAttributes.Write(output, person);
            output.Bytes("></template>\n"u8);
        }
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
