using System.Text;
using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace Sitdown.Tests.Export;

public sealed class PdfStructureTests
{
    public const string Awkward = "a\0b\u2028c\u0085d <&> \"(\\) {0} */ ]]> 𠮷 שרה";

    [Fact]
    public void Metadata_and_bookmarks_hold_any_text()
    {
        var text = Awkward + '\uD800';
        var job = Jobs.Of(Jobs.Page("x", page => page.Bookmarks.Add(new Bookmark(text, 0)))) with
        {
            Title = text,
            Author = "O'Brien (Ms) \\",
            Language = "de-CH",
        };

        var bytes = Renderer.ToBytes(job, null);

        const string Expected = "a\uFFFDb c d <&> \"(\\) {0} */ ]]> 𠮷 שרה\uFFFD";
        using var pdf = PdfDocument.Open(bytes, ParsingOptions.LenientParsingOff);
        Assert.Equal(Expected, pdf.Information.Title);
        Assert.Equal("O'Brien (Ms) \\", pdf.Information.Author);
        Assert.Equal("(de-CH)", pdf.Structure.Catalog.CatalogDictionary.Data["Lang"].ToString());
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(Expected, Assert.Single(bookmarks.Roots).Title);
    }

    [Fact]
    public void Bookmarks_nest_by_level_and_point_at_their_place()
    {
        var job = Jobs.Of(
            Jobs.Page("x", page => page.Bookmarks.AddRange([new("orphan", 0, 2), new("A", 10), new(" ", 15), new("A1", 20, 1)])),
            Jobs.Page("x", page => page.Bookmarks.AddRange([new("A1a", 0, 3), new("A2", 30, 1), new("B", 40)]))
        );

        using var pdf = PdfDocument.Open(Renderer.ToBytes(job, null));

        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal("orphan 1:100 [] A 1:90 [A1 1:80 [A1a 2:100 []] A2 2:70 []] B 2:60 []", Describe(bookmarks.Roots));

        static string Describe(IEnumerable<BookmarkNode> nodes) =>
            string.Join(
                ' ',
                nodes
                    .Cast<DocumentBookmarkNode>()
                    .Select(node =>
                        FormattableString.Invariant(
                            $"{node.Title} {node.PageNumber}:{node.Destination.Coordinates.Top} [{Describe(node.Children)}]"
                        )
                    )
            );
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_bytes_do_not_depend_on_the_culture(string culture)
    {
        var job = Jobs.Of(Jobs.Page("Ida", page =>
            {
                page.Items.Add(new BoxItem(new Box(-1.5, -2.5, 30.25, 40), new Rgba(1, 2, 3, 99), new Pen(0.5, Rgba.Black, Dash.Dotted)));
                page.Bookmarks.AddRange([new("below the page", 200), new("child", 0, 1)]);
            })) with { Title = "Ida" };
        var options = new ChartRenderOptions
        {
            PdfStandard = PdfStandard.A2b,
            CreationDate = new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.FromHours(-3.5)),
        };
        var expected = RenderAll();

        using (new CultureScope(culture))
        {
            Assert.Equal(expected, RenderAll());
        }

        Assert.Contains("(D:20260304050607-03'30')", Encoding.Latin1.GetString(expected[0]));

        byte[][] RenderAll() =>
            [
                .. ((ChartFormat[])[ChartFormat.Pdf, ChartFormat.Svg, ChartFormat.Html]).Select(format =>
                    Renderer.ToBytes(job, options with { Format = format })
                ),
            ];
    }

    [Fact]
    public void There_is_no_date_unless_one_is_given() =>
        Assert.DoesNotContain("Date", Encoding.Latin1.GetString(Renderer.ToBytes(Jobs.Numbered(1), null)));

    [Fact]
    public void Different_documents_have_different_ids()
    {
        RenderJob[] jobs = [Jobs.Of(Jobs.Page("1")), Jobs.Of(Jobs.Page("2")), Jobs.Of(Jobs.Page("2")) with { Title = "T" }];
        Assert.Distinct(jobs.Select(job => Encoding.Latin1.GetString(Renderer.ToBytes(job, null)).Split("/ID")[^1].Split(']')[0]));
    }

    [Fact]
    public void A_font_is_embedded_once_for_all_pages() =>
        Assert.Equal(1, Renderer.ToBytes(Jobs.Numbered(50), null).AsSpan().Count("/FontFile2"u8));

    [Fact]
    public void Shapes_and_glyphs_stand_where_the_frame_has_them()
    {
        var runs = new List<GlyphRunItem>();
        var job = Jobs.Of(Jobs.Page(string.Concat(Enumerable.Repeat("AVATAR To ", 30)), page =>
            {
                runs.AddRange(page.Items.OfType<GlyphRunItem>());
                page.Items.Add(new BoxItem(new Box(10.123, 20.456, 30.789, 40.012), default, new Pen(2, Rgba.Black)));
            }));

        using var pdf = PdfDocument.Open(Renderer.ToBytes(job, null));

        var box = Assert.Single(pdf.GetPage(1).Paths).GetBoundingRectangle()!.Value;
        Assert.All([box.Left - 10.123, 100 - box.Top - 20.456, box.Width - 30.789, box.Height - 40.012], error =>
            Assert.InRange(error, -0.011, 0.011)
        );
        var places = runs.SelectMany(run => run.Glyphs.Select(glyph => (X: run.X + glyph.X, Y: 100 - run.Y))).ToList();
        Assert.Equal(places.Count, pdf.GetPage(1).Letters.Count);
        Assert.All(places.Zip(pdf.GetPage(1).Letters), pair =>
        {
            Assert.Equal(pair.First.X, pair.Second.StartBaseLine.X, 0.011);
            Assert.Equal(pair.First.Y, pair.Second.StartBaseLine.Y, 0.011);
        });
    }

    [Fact]
    public void A_face_with_more_codes_than_a_font_holds_gets_a_second_font()
    {
        var texts = Enumerable
            .Range(0, 2)
            .Select(plane => string.Concat(Enumerable.Range(0, 40_000).Select(index => char.ConvertFromUtf32(((2 + plane) << 16) + index))))
            .ToList();
        var job = Jobs.Of(
            texts.Select(text =>
                Jobs.Page("x", page =>
                    page.Items[0] = (GlyphRunItem)page.Items[0] with
                    {
                        Text = text,
                        Glyphs =
                        [
                            .. Enumerable.Range(0, 40_000).Select(index => new Glyph((ushort)(5 + (index % 2000)), index, 0, 2 * index, 2)),
                        ],
                    }
                )
            )
        );

        Assert.Equal(texts, Jobs.PageTexts(Renderer.ToBytes(job, null)));
    }

    [SkippableFact]
    public void Qpdf_finds_no_fault()
    {
        using var folder = new ScratchFolder();
        var blank = (PendingPage)(_ => new PageFrame(100, 100));
        var marked = Enumerable.Range(0, 1500).Select(_ => Jobs.Page("q\u0307(\\)", page => page.Bookmarks.Add(new(Awkward, 0))));
        Renderer.ToFile(Jobs.Of(marked.Prepend(blank)) with { Title = Awkward }, folder.PathOf("a.pdf"), null);

        Assert.Contains("No syntax or stream encoding errors", Needs.Tool("qpdf").Run("--check", folder.PathOf("a.pdf")));
    }
}
