using System.Text;
using UglyToad.PdfPig;

namespace Sitdown.Planning.Tests.Privacy;

/// <summary>The notes, badges and photos of an anonymous pack.</summary>
public class AnonymousDetailTests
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

    [Fact]
    public void An_anonymous_pack_has_no_photo_and_no_note_that_names_anyone()
    {
        var room = SeatingChart
            .FloorPlan("ooo\nooo")
            .Seat(
                "A1",
                new SeatOptions
                {
                    Name = "Max Keller",
                    Note = "KEL-er",
                    Photo = Portrait,
                }
            )
            .Seat("A2", new SeatOptions { Name = "Aide", Note = "for Siobhán" })
            .Seat("A3", new SeatOptions { Blocked = true, Badges = ["Walsh"] })
            .Seat("B1", new SeatOptions { Name = "Guest", Photo = Portrait })
            .Build();
        var plan = SeatingPlan.Create(room, Roster.From(Pupils.People.Select(person => person.With("Paper", "Physics"))));
        var options = WithDetails with { Names = NameDisplay.Id, Photo = _ => throw new InvalidOperationException("It was asked.") };

        var outputs = PackOutputs.Of(plan, options);
        var pdf = plan.ToDocument(options: options).Render(Bundled with { PdfStandard = PdfStandard.A3b });

        using var document = PdfDocument.Open(pdf);
        var attachment = Assert.Single(PackOutputs.AttachmentsOf(pdf));
        Assert.All(outputs.Values, text => Assert.DoesNotMatch("Siobh|Walsh|Linh|Keller|KEL-er|data:image", text));
        Assert.All(document.GetPages(), page => Assert.Equal(0, page.NumberOfImages));
        Assert.DoesNotContain("photo", Encoding.UTF8.GetString(attachment), StringComparison.Ordinal);
        Assert.Contains("25%", outputs["PDF text"], StringComparison.Ordinal);
    }
}
