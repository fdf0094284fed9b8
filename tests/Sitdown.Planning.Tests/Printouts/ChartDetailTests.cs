using UglyToad.PdfPig;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>The notes, badges and photos that the charts take from a roster.</summary>
public class ChartDetailTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    // One grey pixel.
    private static readonly ChartImage Portrait = ChartImage.FromBytes(
        Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==")
    );

    private static readonly Roster Pupils = Roster.From([
        new RosterEntry("s1", "Siobhán Walsh").With("Say", "shiv-AWN").With("EAL", "no").With("Time", "25%"),
        new RosterEntry("s2", "Linh Nguyen").With("Say", "").With("EAL", "Yes").With("Time", "10%"),
        new RosterEntry("s3", "Max Keller").With("Say", "twin of Linh").With("EAL", "").With("Time", ""),
    ]);

    private static readonly PrintoutOptions WithDetails = new() { NoteColumn = "say", BadgeColumns = ["eal", "Time"] };

    [Theory]
    [InlineData(PlanPages.ChartFromFront, NameDisplay.Full)]
    [InlineData(PlanPages.ChartFromBack, NameDisplay.Given)]
    public void Each_seat_shows_the_note_and_the_badges_of_who_sits_there(PlanPages view, NameDisplay names)
    {
        var plan = SeatingPlan.Create(Hall(3, 1), Pupils);

        var page = PdfSheet.Read(plan.ToDocument(view, WithDetails with { Names = names }).Render(Bundled));

        Assert.Equal(["shiv-AWN", "25%"], TextsUnder("Siobhán", page));
        Assert.Equal(["EAL", "10%"], TextsUnder("Linh", page));
        Assert.Equal(["twin of Linh"], TextsUnder("Max", page));
    }

    [Fact]
    public void A_seat_keeps_its_own_badges_and_its_note_where_the_roster_has_none()
    {
        var room = SeatingChart.FloorPlan("ooo").Seat("A1", new SeatOptions { Note = "socket", Badges = ["PC"] }).Build();
        var plan = SeatingPlan.Create(room, Pupils, [SeatingRule.At("s2", "A1")]);

        var page = PdfSheet.Read(plan.ToDocument(PlanPages.ChartFromFront, WithDetails).Render(Bundled));

        Assert.Equal(["socket", "PC", "EAL", "10%"], TextsUnder("Linh", page));
    }

    [Fact]
    public void A_photo_is_asked_for_once_and_lies_in_its_owners_seat_on_the_charts_alone()
    {
        var asked = new List<string>();
        ChartImage? PhotoOf(RosterEntry person)
        {
            asked.Add(person.Id);
            return person.Id == "s3" ? Portrait : null;
        }

        var pdf = SeatingPlan.Create(Hall(3, 1), Pupils).ToDocument(options: new PrintoutOptions { Photo = PhotoOf }).Render(Bundled);

        using var document = PdfDocument.Open(pdf);
        Assert.Equal(["s1", "s2", "s3"], asked.Order(StringComparer.Ordinal));
        Assert.Equal([1, 1, 0, 0, 0, 0], document.GetPages().Select(page => page.NumberOfImages));
        Assert.All(document.GetPages().Zip(PdfSheet.ReadAll(pdf)).Take(2), page =>
            Assert.Equal(page.Second["Max Keller"].Ink.CenterX, page.First.GetImages().Single().BoundingBox.Centroid.X, 3.0)
        );
    }

    [Fact]
    public void A_column_that_the_roster_lacks_is_named()
    {
        var plan = SeatingPlan.Create(Hall(3, 1), Pupils);

        Assert.All([new PrintoutOptions { NoteColumn = "Sey" }, new PrintoutOptions { BadgeColumns = ["Sey"] }], options =>
            Assert.Contains(
                "'Sey'",
                Assert.Throws<SeatingPlanException>(() => plan.ToDocument(options: options)).Message,
                StringComparison.Ordinal
            )
        );
    }

    private static IEnumerable<string> TextsUnder(string givenName, PdfSheet page)
    {
        var name = page.Phrases.Single(phrase => phrase.Text.StartsWith(givenName, StringComparison.Ordinal));
        var seat = page.Outlines.Single(outline => outline.Contains(name.Ink));
        return page.Phrases.Where(phrase => seat.Contains(phrase.Ink) && phrase.Baseline > name.Baseline).Select(phrase => phrase.Text);
    }
}
