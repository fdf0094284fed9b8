namespace Sitdown.Png.Tests;

/// <summary>Draws one page in each format, and has outside programs turn the files into pictures.</summary>
internal static class EveryFormat
{
    public static List<(string Viewer, Picture Picture)> PicturesOf(ChartDocument document, FontLibrary fonts)
    {
        using var folder = new ScratchFolder();
        var pdf = Render("a.pdf");
        return
        [
            ("PNG", new Picture(File.ReadAllBytes(Render("a.png")))),
            ("SVG", Rasterisers.Rsvg(Render("a.svg"))),
            ("MuPDF", Rasterisers.MuPdf(pdf)),
            ("Poppler", Rasterisers.Poppler(pdf)),
            ("PDFium", Rasterisers.Pdfium(pdf)),
        ];

        string Render(string name)
        {
            document.Render(folder.PathOf(name), new ChartRenderOptions { Dpi = Picture.Dpi, Fonts = fonts });
            return folder.PathOf(name);
        }
    }

    /// <summary>A document whose page has this size in points, and no margin.</summary>
    public static ChartDocument Page(int width, int height) =>
        new ChartDocument().WithPage(
            new PageSetup
            {
                Width = ChartLength.FromPoints(width),
                Height = ChartLength.FromPoints(height),
                Margin = "0pt",
            }
        );

    /// <summary>The initial of the nearest of red, green, blue, yellow, white and black (K), at a point of the page.</summary>
    public static char ColorAt(this Picture picture, double x, double y)
    {
        var (red, green, blue, _) = picture[(int)(x * Picture.Dpi / 72), (int)(y * Picture.Dpi / 72)];
        var brightest = Math.Max(red, Math.Max(green, blue));
        return brightest < 80 ? 'K' : "?BG?R?YW"[(Bit(red) << 2) | (Bit(green) << 1) | Bit(blue)];

        int Bit(int channel) => channel > 0.7 * brightest ? 1 : 0;
    }
}
