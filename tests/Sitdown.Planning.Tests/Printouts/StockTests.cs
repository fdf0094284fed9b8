using System.Text;
using UglyToad.PdfPig;
using static Sitdown.Planning.Tests.Printouts.Banquets;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Cards on sheets that shops sell, their codes and logos, and printing on both sides.</summary>
public class StockTests
{
    private const double Millimeter = 72 / 25.4;
    private const PlanPages EveryCard =
        PlanPages.DeskCards | PlanPages.PlaceCards | PlanPages.Slips | PlanPages.EscortCards | PlanPages.Badges;

    private static readonly SeatingPlan Plan = Of(12);

    // In millimetres: the middle of the first face, and the steps to the next.
    [Theory]
    [InlineData("Avery 5160", 3, 38.1, 25.4, 69.85, 25.4)]
    [InlineData("Avery 5371", 2, 63.5, 38.1, 88.9, 50.8)]
    [InlineData("Avery 5395", 2, 60.33, 44.45, 95.25, 63.5)]
    [InlineData("Avery L7160", 3, 38.96, 34.2, 66.04, 38.1)]
    [InlineData("Avery L7163", 2, 54.2, 34.2, 101.6, 38.1)]
    public void An_escort_card_lies_in_the_middle_of_its_piece_with_no_marks_and_no_scaling(
        string name,
        int across,
        double x,
        double y,
        double stepX,
        double stepY
    )
    {
        var options = new PrintoutOptions { Sheet = ChartSheet.Named(name), Theme = PlanTheme.Formal };

        var pdf = Plan.ToDocument(PlanPages.EscortCards, options).Render(Bundled);

        var page = PdfSheet.ReadAll(pdf)[0];
        var widest = page.Outlines.Max(area => area.Width);
        var frames = page.Outlines.Where(area => area.Width > widest - 0.1).ToList();
        Assert.True(frames.Count >= 8);
        Assert.All(frames, (frame, index) =>
        {
            Assert.Equal(x + (index % across * stepX), frame.CenterX / Millimeter, 0.5);
            Assert.Equal(y + (index / across * stepY), frame.CenterY / Millimeter, 0.5);
        });
        Assert.All(page.Outlines.Concat(page.Phrases.Select(phrase => phrase.Ink)), ink =>
            Assert.Contains(frames, frame => frame.Contains(ink))
        );
        Assert.Contains("/PrintScaling/None", Encoding.Latin1.GetString(pdf), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Avery 5160")]
    [InlineData("Avery 5305")]
    [InlineData("Avery L7162")]
    [InlineData("Avery C32011")]
    public void Every_kind_of_card_fits_the_stock_with_a_long_name(string name)
    {
        var options = new PrintoutOptions { Title = "Amara and Jonas, 20 June", Sheet = ChartSheet.Named(name) };

        var pages = Of(Roster.FromNames(LongName)).Print(EveryCard, options);

        Assert.Equal(5, pages.Count);
        Assert.All(pages, page =>
        {
            Assert.Contains("Bergerdorff", page.Upright(), StringComparison.Ordinal);
            Assert.All(page.Phrases, phrase => Assert.Single(page.Phrases, other => other.Ink.Overlaps(phrase.Ink)));
            Assert.All(page.Phrases, phrase => Assert.True(phrase.Size >= 6));
            Assert.DoesNotContain(page.Shapes, shape => shape.IsDashed);
        });
    }

    [Fact]
    public void Only_the_first_sheet_of_a_pack_has_lost_pieces()
    {
        var options = new PrintoutOptions { Sheet = ChartSheet.Named("Avery L7163") with { Skip = 10 } };

        var pages = Plan.Print(PlanPages.EscortCards | PlanPages.Badges, options);

        Assert.Equal([4, 8, 12], pages.Select(NamesOn));
    }

    [Fact]
    public void On_both_sides_each_part_starts_a_sheet_and_cards_have_an_empty_back()
    {
        var pages = Plan.Print(PlanPages.Poster | PlanPages.EscortCards | PlanPages.DoorList, new PrintoutOptions { Duplex = true });

        Assert.Equal([12, 0, 10, 0, 2, 0, 12, 0], pages.Select(NamesOn));
        Assert.All(pages.Where((_, index) => index % 2 == 1), back => Assert.Equal(0, back.Phrases.Count + back.Shapes.Count));
    }

    [SkippableTheory]
    [InlineData(EveryCard, null, "https://example.org/guests/")]
    [InlineData(EveryCard, "Avery 5160", "https://example.org/")]
    [InlineData(PlanPages.Badges, "Avery 5395", "Zoë Dvořák 山田, with enough words after her name to need a much larger code: ")]
    public void Zbar_reads_every_code_at_200_dpi(PlanPages kinds, string? sheet, string prefix)
    {
        using var folder = new ScratchFolder();
        var plan = Of(5);
        var options = new PrintoutOptions { Sheet = sheet is null ? null : ChartSheet.Named(sheet), Code = person => prefix + person.Id };
        plan.ToDocument(kinds, options).Render(folder.PathOf("cards.pdf"), Bundled);

        Needs.Tool("pdftoppm").Run("-gray", "-r", "200", folder.PathOf("cards.pdf"), folder.PathOf("page"));

        var expected = plan.Roster.People.Select(person => prefix + person.Id).Order(StringComparer.Ordinal);
        Assert.All(Directory.GetFiles(folder.Root, "*.pgm"), picture =>
        {
            var read = Needs.Tool("zbarimg").Run("--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", picture);
            Assert.Equal(expected, read.Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct().Order(StringComparer.Ordinal));
        });
    }

    [Fact]
    public void A_code_is_a_shape_with_four_white_modules_round_it()
    {
        var page = PdfSheet.Read(new ChartDocument().AddPage(page => page.Part(0, 0, 290, 400).QrCode("4009")).Render(Bundled));

        var white = Assert.Single(page.Shapes, shape => shape.Fill == "#ffffff").Area;
        var black = Assert.Single(page.Shapes, shape => shape.Fill == "#000000").Area;
        Assert.Equal(
            [290, 290, 210, 210, 40, 40],
            new[] { white.Width, white.Height, black.Width, black.Height, black.X - white.X, black.Y - white.Y }.Select(size =>
                Math.Round(size)
            )
        );
    }

    [Theory]
    [InlineData(200, "to be read")]
    [InlineData(4000, "too long for a QR code")]
    public void A_code_that_could_not_be_read_is_an_error(int letters, string cause)
    {
        var document = new ChartDocument().AddPage(page => page.Part(0, 0, 50, 50).QrCode(new string('x', letters)));

        Assert.Contains(cause, Assert.Throws<SeatingPlanException>(() => document.Render(Bundled)).Message, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_logo_is_on_every_page_and_card_and_covers_no_text(bool isFormal)
    {
        var logo = ChartImage.FromBytes(TestImages.Make("PNG24", TestImages.Quarters));
        var options = new PrintoutOptions
        {
            Title = "Dinner",
            Logo = logo,
            Theme = isFormal ? PlanTheme.Formal : PlanTheme.Plain,
        };
        var pdf = Of(4).ToDocument(PrintedPack.EveryKind & ~PlanPages.Counts, options).Render(Bundled);

        using var document = PdfDocument.Open(pdf);

        Assert.All(document.GetPages().Zip(PdfSheet.ReadAll(pdf)), page =>
        {
            var logos = page.First.GetImages().Select(image => PdfSheet.AreaOf(image.BoundingBox, page.First)).ToList();
            Assert.NotEmpty(logos);
            Assert.DoesNotContain(page.Second.Phrases, phrase => logos.Exists(phrase.Ink.Overlaps));
        });
    }

    private static int NamesOn(PdfSheet page) => page.Texts.Count(text => text.Contains("Gi", StringComparison.Ordinal));
}
