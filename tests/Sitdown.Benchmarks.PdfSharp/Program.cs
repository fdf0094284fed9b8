using System.Globalization;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using Sitdown.Benchmarks.Worker;

// Arguments: the number of pages, the file, and the folder of the fonts.
GlobalFontSettings.FontResolver = new FolderFonts(args[2]);
var title = new XFont("Noto Sans", 28, XFontStyleEx.Bold);
var name = new XFont("Noto Sans", 10);
var outline = new XPen(XColors.Black, 2);
using var document = new PdfDocument();
for (var number = 0; number < int.Parse(args[0], CultureInfo.InvariantCulture); number++)
{
    var page = document.AddPage();
    page.Width = XUnit.FromMillimeter(297);
    page.Height = XUnit.FromMillimeter(210);
    using var graphics = XGraphics.FromPdfPage(page);
    graphics.DrawString(
        FormattableString.Invariant($"Room {number}"),
        title,
        XBrushes.Black,
        new XRect(42.5, 42.5, 757, 25),
        XStringFormats.Center
    );
    foreach (var (desk, names) in Names.Of(number, 32, Names.European).Chunk(2).Index())
    {
        var box = new XRect(42.5 + (desk % 4 * 189.7), 70 + (desk / 4 * 121.2), 187.7, 119.2);
        var seat = new XRect(box.X, box.Y, box.Width / 2, box.Height);
        graphics.DrawRectangle(outline, box);
        graphics.DrawString(names[0], name, XBrushes.Black, seat, XStringFormats.Center);
        seat.Offset(seat.Width, 0);
        graphics.DrawString(names[1], name, XBrushes.Black, seat, XStringFormats.Center);
    }
}

document.Save(args[1]);

internal sealed class FolderFonts(string folder) : IFontResolver
{
    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? "NotoSans-Bold" : "NotoSans-Regular");

    public byte[] GetFont(string faceName) => File.ReadAllBytes(Path.Combine(folder, faceName + ".ttf"));
}
