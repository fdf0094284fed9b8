namespace Sitdown.Printouts;

/// <summary>Cards that stand on a desk when folded. The far side repeats only the name and the seat.</summary>
internal sealed class DeskCards() : Printout(PlanPages.DeskCards, words => words.DeskCards)
{
    private static readonly TextStyle Seat = TextLooks.Bold(20);
    private static readonly ChartStroke Crease = "0.5pt dotted #b4b4b4";

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var namesakes = job.NamesakesAmong(job.In(room));
        var strong = TextLooks.Strong with { Align = NameAlignment.End };
        var quiet = job.Looks.Quiet with { Align = NameAlignment.End };
        return job.NewDocument().AddCards(job.BySeat(room), job.CutSheet(down: 3), Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            var withId = job.ShowsIds || namesakes.Contains(person);
            var card = piece.About(person.ToMention(withId ? person.Id : null));
            var table = new StackedText(person.TableTitle, 13, strong);
            card.Line("6%", "50%", "94%", "50%", Crease);
            DrawFace(
                card,
                person,
                job.Details(person, Kind, withId),
                new TextStack(table, new(job.RoomName(room), 8.5, quiet), new(job.Options.Title, 8.5, quiet))
            );
            DrawFace(card.Turned(180).Decoration(), person, "", new TextStack(table));
        }

        void DrawFace(ChartCanvas card, PrintedPerson person, string details, TextStack corner)
        {
            var face = card.Share(0.06, 0.54, 0.88, 0.43);
            var foot = Math.Clamp(corner.LeastShareOf(face.Share(0.3, 0, 0.7, 1)), 0.3, 0.6);
            var name = new StackedText(person.Name, job.Options.Names == NameDisplay.Full ? 26 : 38, TextLooks.Strong);
            new TextStack(name, new(details, 10, TextLooks.Usual)).Draw(face.Share(0, 0, 1, 1 - foot));
            face.Share(0, 1 - foot, 0.28, foot).Text(person.Seat.Label, Seat);
            corner.Draw(face.Share(0.3, 1 - foot, 0.7, foot));
        }
    }
}
