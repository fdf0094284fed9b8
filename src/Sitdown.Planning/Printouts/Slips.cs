namespace Sitdown.Printouts;

/// <summary>A slip for each person, with a map of their room as they see it when they face the front.</summary>
internal sealed class Slips() : Printout(PlanPages.Slips, words => words.Slips)
{
    // As shares of the height of a slip: the details, which take from what is under them what a long note needs.
    private const double UsualDetails = 0.08;
    private const double MostDetails = 0.26;

    // What a map needs round it, for its walls and for the word that marks the front.
    private static readonly ChartSides AroundMap = "-13pt -2.5pt -2.5pt";

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var looks = job.Looks;
        var caption = looks.Muted(8.5);
        var name = looks.Legible(looks.Bold(15));
        var note = looks.Legible(looks.Plain(9));
        var roomAlone = looks.Bold(12);
        var roomAbove = looks.Bold(10);
        var table = looks.Bold(14);
        var seat = looks.Bold(30);
        return job.NewDocument().AddCards(job.ByName(job.In(room)), job.CutSheet(down: 4), Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            // Slips are handed out before anyone is in a room, so a namesake in any room counts.
            var withId = job.ShowsIds || job.Namesakes.Contains(person);
            var slip = piece.About(person.ToMention(withId ? person.Id : null));
            var details = job.Details(person, Kind, withId);
            var height = Math.Clamp(slip.HeightToRead(details, 0.88), UsualDetails, MostDetails);
            slip.Share(0.06, 0.06, 0.88, 0.07).Text(job.Options.Title, caption);
            slip.Share(0.06, 0.13, 0.88, 0.13).Text(person.Name, name);
            slip.Share(0.06, 0.26, 0.88, height).Text(details, note);
            DrawPlace(slip.Share(0.06, 0.26 + height, 0.88, 0.67 - height), person);
        }

        void DrawPlace(ChartCanvas place, PrintedPerson person)
        {
            if (person.TableTitle.Length == 0)
            {
                place.Share(0, 0.1695, 0.33, 0.288).Text(person.RoomName, roomAlone);
            }
            else
            {
                place.Share(0, 0, 1, 0.119).Text(person.RoomName, roomAbove);
                place.Share(0, 0.136, 0.33, 0.119).Text(job.Words.Table, caption);
                place.Share(0, 0.254, 0.33, 0.271).Text(person.TableTitle, table);
            }

            place.Share(0, 0.542, 0.33, 0.119).Text(job.Words.Seat, caption);
            place.Share(0, 0.661, 0.33, 0.305).Text(person.Seat.Label, seat);
            place.Share(0.375, 0.1356, 0.625, 0.8644).Inset(AroundMap).Locator(job.Plan.Charts[room], person.Seat);
        }
    }
}
