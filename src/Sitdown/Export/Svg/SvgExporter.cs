using Sitdown.Frames;

namespace Sitdown.Export.Svg;

/// <summary>Writes one page as an SVG file that needs no font.</summary>
internal sealed class SvgExporter(RenderJob job, RenderWorkQueue workQueue) : IExporter
{
    private readonly ByteWriter _output = new(32 * 1024);

    public void Add(PageFrame page)
    {
        _output.Bytes("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""u8);
        _output.Bytes(" width=\""u8).Number(page.Width).Bytes("pt\""u8);
        _output.Bytes(" height=\""u8).Number(page.Height).Bytes("pt\""u8);

        // Its size is that of the paper, unless a web page is narrower.
        _output.Bytes(" style=\"max-width:100%;height:auto\""u8);
        SvgWriter.ViewBox(_output, page).Attribute("xml:lang"u8, SafeText.Heading(job.Language)).Bytes(">\n"u8);
        if (SafeText.Heading(job.Title) is { } title)
        {
            _output.Bytes("<title>"u8).Text(SafeText.Escape(title)).Bytes("</title>\n"u8);
        }

        var writer = new SvgWriter(isForHtml: false) { FactsOfSeat = job.FactsOfSeat };
        var elements = writer.Write(page);
        _output.Bytes("<defs>\n"u8);
        writer.Definitions.MoveShapesTo(_output);
        writer.Definitions.WritePicturesTo(_output, workQueue);
        _output.Bytes("</defs>\n"u8).Bytes(elements).Bytes("</svg>\n"u8);
    }

    public ArraySegment<byte> Finish() => _output.Written;
}
