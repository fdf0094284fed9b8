namespace Sitdown.Printouts;

/// <summary>A slip for each person, with a map of their room as they see it when they face the front.</summary>
internal sealed class Slips() : Printout(PlanPages.Slips, words => words.Slips)
{
    // In points. A lower slip, such as an address label, has no room for a map.
    private const double LeastHeightForMap = 110;

    private static readonly TextStyle Plain = new() { Align = NameAlignment.Start };

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var strong = job.Looks.Emphasis with { Align = NameAlignment.Start };
        var quiet = job.Looks.Quiet with { Align = NameAlignment.Start };

        // As shares of a slip. A code and a logo stand beside its head.
        var (headWidth, leastTop) = job.Options is { Code: null, Logo: null } ? (1, 0.36) : (0.55, 0.42);
        return job.Cards.Of(job.ByName(job.In(room)), job.Cards.Sheet(down: 4), Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            // Slips are handed out before anyone is in a room, so a namesake in any room counts.
            var withId = job.ShowsIds || job.Namesakes.Contains(person);
            var slip = piece.About(person.ToMention(withId ? person.Id : null)).Share(0.06, 0.06, 0.88, 0.88);
            var details = job.Details(person, Kind, withId);
            var head = new TextStack(
                new(job.Options.Title, 8.5, quiet),
                new(person.Name, 15, strong),
                new(details, 9, Plain),
                new(person.RoomName, 12, strong)
            );

            var table = new StackedText(person.TableTitle.Length > 0 ? job.Words.Table : null, 8.5, quiet);
            var place = new TextStack(
                table,
                new(person.TableTitle, 14, strong),
                new(job.Words.Seat, 8.5, quiet),
                new(person.Seat.Label, 30, strong)
            );
            if (slip.Height < LeastHeightForMap)
            {
                var rest = CardFace.WithPictures(job, slip, person);
                head.Draw(rest.Share(0, 0, 0.62, 1));
                place.Draw(rest.Share(0.65, 0, 0.35, 1));
                return;
            }

            var top = Math.Clamp(head.LeastShareOf(slip.Share(0, 0, headWidth, 1)) + 0.1, leastTop, 0.65);
            head.Draw(CardFace.WithPictures(job, slip.Share(0, 0, 1, top), person));
            place.Draw(slip.Share(0, top, 0.33, 1 - top));
            slip.Share(0.36, top, 0.64, 1 - top).Locator(job.Plan.Charts[room], person.Seat);
        }
    }
}
