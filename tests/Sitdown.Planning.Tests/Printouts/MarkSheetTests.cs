using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

public class MarkSheetTests
{
    private const string BoxInk = "#666666";

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [Theory]
    [InlineData("en", "Mark sheet", "Mon Tue Wed Thu Fri")]
    [InlineData("de", "Strichliste", "Mo Di Mi Do Fr")]
    public void Each_seat_has_its_person_and_a_box_for_each_column(string language, string title, string days)
    {
        var plan = SeatingPlan.Create(Hall(6, 5, "7b"), RealNames.People(28));
        var words = language == "de" ? PrintoutHeadings.German : PrintoutHeadings.English;

        var page = Assert.Single(Pages(plan, new PrintoutOptions { Headings = words, MarkColumns = days.Split(' ') }));

        Assert.Contains(title, page.Texts);
        var desks = page.Shapes.Where(shape => shape.Stroke == "#000000").Select(shape => shape.Area).ToList();
        foreach (var (seat, desk) in plan.Charts[0].Seats.Zip(desks))
        {
            var texts = page.Phrases.Where(phrase => desk.Contains(phrase.Ink)).Select(phrase => phrase.Text);
            var expected = seat.Name is null ? "" : seat.Name + days;
            Assert.Equal(WithoutSpaces(expected), WithoutSpaces(string.Concat(texts.Where(text => text != seat.Label))));
            Assert.Equal(seat.Name is null ? 0 : 5, page.Shapes.Count(shape => shape.Stroke == BoxInk && desk.Contains(shape.Area)));
        }

        Assert.Equal(30, desks.Count);
    }

    [Fact]
    public void Long_headings_are_numbered_and_explained_on_every_page()
    {
        var plan = SeatingPlan.Create(Hall(20, 12, "Gym"), RealNames.People(240));

        var pages = Pages(plan, new PrintoutOptions { MarkColumns = ["Homework", "Book"] });

        Assert.InRange(pages.Count, 2, 4);
        Assert.All(pages, page => Assert.Contains("1Homework·2Book", WithoutSpaces(string.Concat(page.Texts)), StringComparison.Ordinal));
        var inBoxes = pages.SelectMany(page => page.Phrases).Where(phrase => phrase.Fill == BoxInk).Select(phrase => phrase.Text);
        Assert.Equal(string.Concat(Enumerable.Repeat("12", 240)), WithoutSpaces(string.Concat(inBoxes)));
    }

    [Fact]
    public void Without_columns_there_are_five_plain_boxes()
    {
        var page = Assert.Single(Pages(SeatingPlan.Create(Hall(2, 2), RealNames.People(3)), new PrintoutOptions()));

        Assert.Equal(15, page.Shapes.Count(shape => shape.Stroke == BoxInk));
        Assert.DoesNotContain(page.Phrases, phrase => phrase.Fill == BoxInk);
    }

    [SkippableFact]
    public void VeraPdf_accepts_it_as_a_chart_and_as_a_list()
    {
        var plan = SeatingPlan.Create([Hall(3, 2, "Lab"), Hall(20, 7, "Gym")], RealNames.People(146));
        var english = new PrintoutOptions { MarkColumns = ["Homework", "Book"] };
        var german = new PrintoutOptions { MarkColumns = ["Mo", "Di", "Mi"], Headings = PrintoutHeadings.German };

        TaggedPdf.AssertValid("ua1", Tagged(english), Tagged(german));

        byte[] Tagged(PrintoutOptions options) => plan.ToDocument(PlanPages.MarkSheet, options).Render(Bundled with { Accessible = true });
    }

    private static IReadOnlyList<PdfSheet> Pages(SeatingPlan plan, PrintoutOptions options) =>
        PdfSheet.ReadAll(plan.ToDocument(PlanPages.MarkSheet, options).Render(Bundled));

    private static string WithoutSpaces(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
