using Sitdown.Core;
using Sitdown.Export.Html;
using Sitdown.Export.Pdf;
using Sitdown.Export.Svg;

namespace Sitdown.Export;

/// <summary>Picks a format and its exporter.</summary>
internal static class Formats
{
    public static ChartFormat OfPath(string path, ChartFormat? asked)
    {
        var extension = Path.GetExtension(path);
        var name = OutputPath.FormatOf(extension) ?? throw OutputError.Create($"{OutputPath.NoFormat(Path.GetFileName(path))}");
        var format = Enum.Parse<ChartFormat>(name);
        if (asked is { } other && other != format)
        {
            throw OutputError.Create($"{OutputPath.OtherFormat(extension, other.ToString())}");
        }

        return format;
    }

    public static bool HoldsOnePage(ChartFormat format) => format is ChartFormat.Svg or ChartFormat.Png;

    public static IExporter CreateExporter(ChartFormat format, RenderJob job, ChartRenderOptions options, RenderWorkQueue workQueue) =>
        format switch
        {
            ChartFormat.Pdf => new PdfExporter(job, options, workQueue),
            ChartFormat.Svg => new SvgExporter(job, workQueue),
            ChartFormat.Html => new HtmlExporter(job, workQueue),
            ChartFormat.Png => CreatePngExporter(options.Dpi),
            _ => throw OutputError.Create($"Format is {format}, which is not a ChartFormat; use Pdf, Svg, Html or Png"),
        };

    // The name is a constant, so trimming and Native AOT keep the type whenever the package is referenced.
    private static IExporter CreatePngExporter(double dpi)
    {
        var type = Type.GetType("Sitdown.Png.PngExporter, Sitdown.Png") ?? throw OutputError.Create($"{OutputPath.PngNeedsPackage}");

        if (dpi is not (>= 1 and <= 10_000))
        {
            throw OutputError.Create($"Dpi is {dpi}; it must be from 1 to 10000");
        }

        return (IExporter)Activator.CreateInstance(type, dpi)!;
    }
}
