namespace Sitdown.Printouts;

/// <summary>Cards that stand on a desk when folded. The far side repeats only the name and the seat.</summary>
internal sealed class DeskCards() : Printout(PlanPages.DeskCards, words => words.DeskCards)
{
    // In points: that of a face which is cut from A4.
    private const double UsualHeight = 110;

    private static readonly TextStyle Seat = TextLooks.Bold(20);
    private static readonly ChartStroke Crease = "0.5pt dotted #b4b4b4";

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var namesakes = job.NamesakesAmong(job.In(room));
        var strong = job.Looks.Emphasis with { Align = NameAlignment.End };
        var quiet = job.Looks.Quiet with { Align = NameAlignment.End };
        var sheet = job.Cards.Sheet(down: 3, isFolded: true);

        // The faces differ, since a note is for the one who sits there.
        return job.Cards.Of(job.BySeat(room), sheet with { Folded = false }, Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            var withId = job.ShowsIds || namesakes.Contains(person);
            var card = piece.About(person.ToMention(withId ? person.Id : null));
            var table = new StackedText(person.TableTitle, 13, strong);
            if (sheet is { Folded: true, CutMarks: true })
            {
                card.Line("6%", "50%", "94%", "50%", Crease);
            }

            var corner = new TextStack(table, new(job.RoomName(room), 8.5, quiet), new(job.Options.Title, 8.5, quiet));
            DrawFace(CardFace.WithPictures(job, FaceOf(card), person), person, job.Details(person, Kind, withId), corner);
            if (sheet.Folded)
            {
                DrawFace(CardFace.WithPictures(job, FaceOf(card.Turned(180).Decoration()), person: null), person, "", new TextStack(table));
            }
        }

        ChartCanvas FaceOf(ChartCanvas card) => sheet.Folded ? card.Share(0.06, 0.54, 0.88, 0.43) : card.Share(0.06, 0.07, 0.88, 0.86);

        void DrawFace(ChartCanvas face, PrintedPerson person, string details, TextStack corner)
        {
            var scale = Math.Max(1, face.Height / UsualHeight);
            var foot = Math.Clamp(corner.LeastShareOf(face.Share(0.3, 0, 0.7, 1)), 0.3, 0.6);
            var name = new StackedText(person.Name, job.Options.Names == NameDisplay.Full ? 26 : 38, job.Looks.Emphasis);
            new TextStack(name, new(details, 10, TextLooks.Usual)).Draw(face.Share(0, 0, 1, 1 - foot), scale);
            face.Share(0, 1 - foot, 0.28, foot).Text(person.Seat.Label, Seat);
            corner.Draw(face.Share(0.3, 1 - foot, 0.7, foot), scale);
        }
    }
}
