using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using PdfSharpCore.Pdf.IO;
using UglyToad.PdfPig.Content;

namespace Sitdown.Tests.Export;

public sealed class DrawTests
{
    private const double PageHeight = 600;

    private static readonly SeatingChart Chart = Jobs.Desks("Ada");

    [Theory]
    [InlineData(XGraphicsUnit.Point, 1)]
    [InlineData(XGraphicsUnit.Inch, 72)]
    [InlineData(XGraphicsUnit.Millimeter, 72 / 25.4)]
    public void The_chart_fills_the_rectangle_in_any_unit(XGraphicsUnit unit, double points)
    {
        var page = DrawOnPage(graphics => Chart.Draw(graphics, new XRect(100 / points, 50 / points, 300 / points, 60 / points)), unit);

        AssertTable(page, left: 100, top: 50, width: 300, height: 60);
        Assert.Equal("Ada", page.Text);
        Assert.All(page.Letters, letter => Assert.Equal(20, letter.PointSize, 0.01));
    }

    [Fact]
    public void The_callers_transform_applies()
    {
        var page = DrawOnPage(graphics =>
        {
            graphics.TranslateTransform(400, 100);
            graphics.RotateTransform(90);
            graphics.ScaleTransform(0.5);
            Chart.Draw(graphics, new XRect(20, 40, 300, 200));
        });

        AssertTable(page, left: 280, top: 110, width: 100, height: 150);
    }

    [Fact]
    public void The_callers_order_and_pen_are_kept()
    {
        var pen = new XPen(XColors.Red, 7) { DashStyle = XDashStyle.Dash };
        var page = DrawOnPage(graphics =>
        {
            graphics.DrawRectangle(pen, 0, 0, 10, 10);
            Chart.Draw(graphics, new XRect(0, 0, 300, 200));
            graphics.DrawRectangle(pen, 0, 0, 10, 10);
        });

        Assert.Equal(
            [(7, 1, true), (2, 0, false), (7, 1, true)],
            page.Paths.Select(path => (path.LineWidth, path.StrokeColor!.ToRGBValues().r, path.LineDashPattern?.Array.Count > 0))
        );
    }

    [Fact]
    public void It_draws_on_a_page_of_an_opened_file_and_keeps_its_text()
    {
        using var document = PdfReader.Open(new MemoryStream(Jobs.Desks("Before").Render()), PdfDocumentOpenMode.Modify);
        using (var graphics = XGraphics.FromPdfPage(document.Pages[0]))
        {
            Chart.Draw(graphics, new XRect(0, 0, 300, 200));
        }

        Assert.Equal(["BeforeAda"], Jobs.PageTexts(Save(document)));
    }

    [Fact]
    public void It_draws_into_a_form()
    {
        var page = DrawOnPage(graphics =>
        {
            using var form = new XForm(graphics.PdfPage.Owner, new XSize(400, 300));
            using (var inner = XGraphics.FromForm(form))
            {
                Chart.Draw(inner, new XRect(10, 20, 300, 200));
            }

            graphics.DrawImage(form, 100, 100);
        });

        AssertTable(page, left: 110, top: 120, width: 300, height: 200);
        Assert.Equal("Ada", page.Text);
    }

    [Fact]
    public void Charts_in_one_document_share_a_font_even_across_saves_and_encryption()
    {
        using var document = new PdfDocument();
        string[] names = ["Ada", "Łucja", "Олег"];
        foreach (var name in names)
        {
            using (var graphics = XGraphics.FromPdfPage(document.AddPage()))
            {
                Jobs.Desks(name).Draw(graphics, new XRect(0, 0, 300, 200));
            }

            Assert.Equal(1, Save(document).AsSpan().Count("/FontFile2"u8));
        }

        document.SecuritySettings.OwnerPassword = "owner";
        Assert.Equal(names, Jobs.PageTexts(Save(document)));
    }

    [Fact]
    public void A_faulty_chart_draws_nothing_unless_warnings_are_allowed()
    {
        var warnings = new List<ChartDiagnostic>();
        var options = new ChartRenderOptions { Fonts = FontLibrary.Bundled };
        var page = DrawOnPage(graphics =>
        {
            Assert.Throws<SeatingChartException>(() => Jobs.Desks("王").Draw(graphics, new XRect(0, 0, 300, 200), options));
            Jobs.Desks("芳").Draw(graphics, new XRect(0, 0, 300, 200), options with { OnWarning = warnings.Add });
        });

        Assert.Equal(("芳", "SIT101"), (page.Text, Assert.Single(warnings).Id));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        using var measure = XGraphics.CreateMeasureContext(new XSize(100, 100), XGraphicsUnit.Point, XPageDirection.Downwards);
        Assert.Throws<ArgumentException>("graphics", () => Chart.Draw(measure, new XRect(0, 0, 100, 100)));
        DrawOnPage(graphics =>
            Assert.All(
                [XRect.Empty, new XRect(0, 0, 0, 10), new XRect(double.NaN, 0, 10, 10), new XRect(0, 0, double.PositiveInfinity, 10)],
                box => Assert.Throws<ArgumentOutOfRangeException>("rectangle", () => Chart.Draw(graphics, box))
            )
        );
    }

    private static void AssertTable(Page page, double left, double top, double width, double height)
    {
        var corners = Assert
            .Single(page.Paths)
            .SelectMany(part => part.Commands)
            .OfType<UglyToad.PdfPig.Core.PdfSubpath.Line>()
            .Select(line => line.To)
            .ToList();
        Assert.Equal(left, corners.Min(corner => corner.X), 0.05);
        Assert.Equal(left + width, corners.Max(corner => corner.X), 0.05);
        Assert.Equal(top, PageHeight - corners.Max(corner => corner.Y), 0.05);
        Assert.Equal(top + height, PageHeight - corners.Min(corner => corner.Y), 0.05);
    }

    private static Page DrawOnPage(Action<XGraphics> draw, XGraphicsUnit unit = XGraphicsUnit.Point)
    {
        using var document = new PdfDocument();
        var page = document.AddPage();
        (page.Width, page.Height) = (800, PageHeight);
        using (var graphics = XGraphics.FromPdfPage(page, unit))
        {
            draw(graphics);
        }

        using var read = UglyToad.PdfPig.PdfDocument.Open(Save(document));
        return read.GetPage(1);
    }

    private static byte[] Save(PdfDocument document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return stream.ToArray();
    }
}
