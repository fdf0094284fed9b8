using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Png.Tests;

public sealed class GroupTests
{
    [SkippableFact]
    public void Nested_groups_look_alike_everywhere()
    {
        using var folder = new ScratchFolder();
        var png = new Picture(File.ReadAllBytes(Render("a.png")));
        var pdf = Render("a.pdf");

        // A quarter turn takes the red square from the top left to the top right. The blue one comes after the group, and stays.
        Assert.Equal((255, 0, 0, 255), png[3 * 185, 3 * 15]);
        Assert.Equal((255, 255, 255, 255), png[3 * 15, 3 * 15]);
        Assert.Equal((0, 0, 255, 255), png[3 * 15, 3 * 185]);
        Rasterisers.Rsvg(Render("a.svg")).AssertLike(png, "the SVG");
        Rasterisers.MuPdf(pdf).AssertLike(png, "the PDF in MuPDF");
        Rasterisers.Poppler(pdf).AssertLike(png, "the PDF in Poppler");
        Rasterisers.Pdfium(pdf).AssertLike(png, "the PDF in PDFium");
        PdfJs.Read(pdf).Picture.AssertLike(png, "the PDF in pdf.js");

        string Render(string name)
        {
            Renderer.ToFile(new RenderJob(_ => [Page]), folder.PathOf(name), new ChartRenderOptions { Dpi = Picture.Dpi });
            return folder.PathOf(name);
        }
    }

    private static PageFrame Page(Typesetter typesetter)
    {
        var words = new List<FrameItem>();
        typesetter.Shape("Ada Lovelace", TextFormat.Default).Layout().Draw(words, 30, 60, 140);
        var slanted = new GroupItem(Transform.Rotation(-35, 80, 120), words) { Role = GroupRole.Decoration };
        var red = new BoxItem(new Box(10, 10, 10, 10), Rgba.FromRgb(0xFF0000), null);
        var page = new PageFrame(200, 200);
        page.Items.Add(
            new GroupItem(Transform.Rotation(90, 100, 100), [red, slanted]) { Role = GroupRole.Figure, AlternativeText = "Map" }
        );
        page.Items.AddRange(words);
        page.Items.Add(new BoxItem(new Box(10, 180, 10, 10), Rgba.FromRgb(0x0000FF), null));
        return page;
    }
}
