using System.Text.RegularExpressions;
using System.Xml.Linq;
using PdfSharpCore.Drawing;
using Sitdown.Export;
using Sitdown.Export.Pdf;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace Sitdown.Tests.Export;

public sealed class GroupTests
{
    private const string MapText = "Map: <your> seat is Ä1";

    // "Ada" twice, the second upside down; a figure that holds a seat; and a seat in a plain group.
    private static readonly PendingPage Card = typesetter =>
    {
        var page = new PageFrame(300, 100);
        page.Items.AddRange(Words(typesetter, "Ada"));
        page.Items.Add(new GroupItem(Transform.Rotation(180, 150, 50), Words(typesetter, "Ada")) { Role = GroupRole.Decoration });
        page.Items.Add(
            new GroupItem(Transform.Identity, [Seat("M1"), .. Words(typesetter, "Front")])
            {
                Role = GroupRole.Figure,
                AlternativeText = MapText,
            }
        );
        page.Items.Add(new GroupItem(Transform.Rotation(90, 40, 40), [Seat("B2"), .. Words(typesetter, "Side")]));
        return page;
    };

    [Theory]
    [InlineData(0, 13, 24)]
    [InlineData(90, 6, 23)]
    [InlineData(180, 7, 16)]
    [InlineData(270, 14, 17)]
    [InlineData(-90, 14, 17)]
    [InlineData(810, 6, 23)]
    public void Quarter_turns_are_exact_and_clockwise(double degrees, double x, double y) =>
        Assert.Equal((x, y), Transform.Rotation(degrees, 10, 20).Apply(13, 24));

    [Fact]
    public void Other_angles_agree_with_the_system()
    {
        for (var degrees = -400.0; degrees < 400; degrees += 1.7)
        {
            var rotation = Transform.Rotation(degrees, 0, 0);
            Assert.Equal(double.CosPi(degrees / 180), rotation.A, tolerance: 1e-14);
            Assert.Equal(double.SinPi(degrees / 180), rotation.B, tolerance: 1e-14);
        }
    }

    [Fact]
    public void Turned_text_is_real_text_in_a_PDF()
    {
        using var pdf = PdfDocument.Open(Renderer.ToBytes(Jobs.Of(Card), null), ParsingOptions.LenientParsingOff);

        AssertTurnedAboutTheMiddle(pdf.GetPage(1));
    }

    [Fact]
    public void Turned_text_is_real_text_in_someone_elses_PDF()
    {
        using var typesetter = new Typesetter(FontLibrary.Bundled);
        using var document = new PdfSharpCore.Pdf.PdfDocument();
        var page = document.AddPage();
        page.Width = 300;
        page.Height = 100;
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            PdfFormPainter.Paint(Card(typesetter), document, graphics, new XRect(0, 0, 300, 100));
        }

        using var pdf = PdfDocument.Open(PdfSaver.Save(document, 0).ToArray());

        AssertTurnedAboutTheMiddle(pdf.GetPage(1));
    }

    [Fact]
    public void A_PDF_marks_decorations_and_describes_figures()
    {
        using var pdf = PdfDocument.Open(Renderer.ToBytes(Jobs.Of(Card), null));
        var marked = pdf.GetPage(1).GetMarkedContents();

        Assert.Equal(["Ada", "Front"], marked.Select(content => string.Concat(content.Letters.Select(letter => letter.Value))));
        Assert.Equal([true, false], marked.Select(content => content.IsArtifact));
        Assert.Equal(MapText, Assert.IsType<HexToken>(marked[1].Properties.Data["Alt"]).Data);
    }

    [Fact]
    public void An_SVG_labels_only_what_is_to_be_read()
    {
        var svg = XDocument.Parse(Render(ChartFormat.Svg));

        Assert.Equal(["Ada", MapText, "Side"], ValuesOf("aria-label"));
        Assert.Equal(["true"], ValuesOf("aria-hidden"));
        Assert.Equal(["B2"], ValuesOf("data-seat"));
        Assert.Contains("matrix(-1 0 0 -1 300 100)", ValuesOf("transform"));

        IEnumerable<string> ValuesOf(string name) => svg.Descendants().Attributes(name).Select(attribute => attribute.Value);
    }

    [Fact]
    public void The_transcript_has_a_name_once_and_a_figure_in_words()
    {
        var html = Render(ChartFormat.Html);

        Assert.Equal(["Ada", "Map: &lt;your&gt; seat is Ä1", "Side"], Captures("<p dir=[^>]*>(.*)</p>"));
        Assert.Equal(["Empty seats: 1"], Captures("<p class=\"empty\">(.*)</p>"));
        Assert.Equal(["B2"], Captures("<g data-seat=\"(\\w*)\""));

        IEnumerable<string> Captures(string pattern) => Regex.Matches(html, pattern).Select(match => match.Groups[1].Value);
    }

    [Fact]
    public void An_archive_refuses_a_missing_glyph_inside_a_group()
    {
        var job = Jobs.Of(typesetter => new PageFrame(300, 100) { Items = { new GroupItem(Transform.Identity, Words(typesetter, "王")) } });
        var options = new ChartRenderOptions { PdfStandard = PdfStandard.A2b, Fonts = FontLibrary.Bundled };

        Assert.StartsWith("no font has '王'", Jobs.Refusal(() => Renderer.ToBytes(job, options)), StringComparison.Ordinal);
    }

    private static void AssertTurnedAboutTheMiddle(UglyToad.PdfPig.Content.Page page)
    {
        Assert.Equal("AdaAdaFrontSide", page.Text);
        for (var i = 0; i < "Ada".Length; i++)
        {
            var upright = page.Letters[i].StartBaseLine;
            var turned = page.Letters[i + "Ada".Length].StartBaseLine;
            Assert.Equal(300 - upright.X, turned.X, tolerance: 0.01);
            Assert.Equal(100 - upright.Y, turned.Y, tolerance: 0.01);
        }
    }

    private static string Render(ChartFormat format) =>
        System.Text.Encoding.UTF8.GetString(Renderer.ToBytes(Jobs.Of(Card), Jobs.As(format)));

    private static SeatItem Seat(string label) => new(label, null, false, new Box(0, 0, 10, 10), []);

    private static List<FrameItem> Words(Typesetter typesetter, string text)
    {
        var items = new List<FrameItem>();
        typesetter.Shape(text, TextFormat.Default).Layout().Draw(items, 20, 10, 100);
        return items;
    }
}
