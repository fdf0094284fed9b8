namespace Sitdown.Printouts;

/// <summary>Cards that stand on a desk when folded. The far side repeats only the name and the seat.</summary>
internal sealed class DeskCards() : Printout(PlanPages.DeskCards, words => words.DeskCards)
{
    // As shares of the height of a face: the name, and the details under it, which take from it what a long note needs.
    private const double NameAlone = 0.58;
    private const double UsualDetails = 0.13;
    private const double MostDetails = 0.38;

    private static readonly ChartStroke Crease = "0.5pt dotted #b4b4b4";

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var namesakes = job.NamesakesAmong(job.In(room));
        var name = job.Looks.Legible(job.Looks.Bold(job.Options.Names == NameDisplay.Full ? 26 : 38, NameAlignment.Center));
        var seat = job.Looks.Bold(20);
        var table = job.Looks.Bold(13, NameAlignment.End);
        var note = job.Looks.Legible(job.Looks.Plain(10, NameAlignment.Center));
        var quiet = job.Looks.Muted(8.5, NameAlignment.End);
        string?[] occasion = [job.RoomName(room), job.Options.Title];
        return job.NewDocument().AddCards(job.BySeat(room), job.CutSheet(down: 3), Draw);

        void Draw(ChartCanvas piece, PrintedPerson person)
        {
            var withId = job.ShowsIds || namesakes.Contains(person);
            var card = piece.About(person.ToMention(withId ? person.Id : null));
            var face = card.Share(0, 0.5, 1, 0.5);
            var details = job.Details(person, Kind, withId);
            var height = Math.Clamp(face.HeightToRead(details, 0.88), UsualDetails, MostDetails);
            card.Line("6%", "50%", "94%", "50%", Crease);
            DrawNameAndSeat(face, person, details.Length > 0 ? NameAlone - height - 0.01 : NameAlone);
            face.Share(0.06, 0.68 - height, 0.88, height).Text(details, note);
            DrawOccasion(face, isBelowTitle: person.TableTitle.Length > 0);
            DrawNameAndSeat(card.Turned(180).Decoration().Share(0, 0.5, 1, 0.5), person, NameAlone);
        }

        void DrawNameAndSeat(ChartCanvas face, PrintedPerson person, double nameHeight)
        {
            face.Share(0.06, 0.1, 0.88, nameHeight).Text(person.Name, name);
            face.Share(0.06, 0.73, 0.24, 0.19).Text(person.Seat.Label, seat);
            face.Share(0.32, 0.69, 0.62, 0.16).Text(person.TableTitle, table);
        }

        void DrawOccasion(ChartCanvas face, bool isBelowTitle)
        {
            if (isBelowTitle)
            {
                face.Share(0.32, 0.86, 0.62, 0.08).Text(PrintJob.Joined(occasion), quiet);
                return;
            }

            face.Share(0.32, 0.73, 0.62, 0.19).Text(string.Join('\n', occasion.Where(line => !string.IsNullOrWhiteSpace(line))), quiet);
        }
    }
}
