using System.Globalization;

namespace Sitdown.Png.Tests;

/// <summary>Outside programs that turn a file into a picture. Pages count from 1.</summary>
internal static class Rasterisers
{
    /// <summary>PDFium must not be called from two threads at once.</summary>
    public static readonly Lock PdfiumLock = new();

    private static readonly string Dpi = Picture.Dpi.ToString(CultureInfo.InvariantCulture);

    public static Picture MuPdf(string pdf) => Run("mutool", pdf + ".png", "draw", "-q", "-r", Dpi, "-o", pdf + ".png", pdf);

    public static Picture Poppler(string pdf, int page = 1) =>
        Run("pdftocairo", pdf + ".png", "-png", "-singlefile", "-f", page.ToString(CultureInfo.InvariantCulture), "-r", Dpi, pdf, pdf);

    public static Picture Rsvg(string svg) => Run("rsvg-convert", svg + ".png", "--dpi-x", Dpi, "--dpi-y", Dpi, "-o", svg + ".png", svg);

    public static Picture Pdfium(string pdf)
    {
        using var turn = PdfiumLock.EnterScope();
        using var png = new MemoryStream();
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() || OperatingSystem.IsWindows())
        {
            PDFtoImage.Conversion.SavePng(png, File.ReadAllBytes(pdf), page: 0, options: new PDFtoImage.RenderOptions(Dpi: Picture.Dpi));
        }

        return new Picture(png.ToArray());
    }

    private static Picture Run(string tool, string output, params string[] arguments)
    {
        Needs.Tool(tool).Run(arguments);
        return new Picture(File.ReadAllBytes(output));
    }
}
