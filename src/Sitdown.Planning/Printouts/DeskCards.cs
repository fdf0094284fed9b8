using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>Cards that stand on a desk when folded, and read from both sides.</summary>
internal sealed class DeskCards(PrintJob job, int room)
{
    // The height of the name, as a share of a face of the card.
    private const double NameAlone = 0.58;
    private const double NameAboveDetails = 0.44;

    private readonly Namesakes _namesakes = job.NamesakesAmong(job.In(room));

    public IEnumerable<PageDrawing> Pages() => CutSheets.Pages(job.BySeat(room), down: 3, NeedsId, Draw);

    private bool NeedsId(PrintedPerson person) => job.ShowsIds || _namesakes.Contains(person);

    private void Draw(PageCanvas canvas, Box card, PrintedPerson person, bool withId)
    {
        var face = CutSheets.Fold(canvas, card);
        var details = job.Details(person, PlanPages.DeskCards, withId);
        DrawNameAndSeat(canvas, face, person, details.Length > 0 ? NameAboveDetails : NameAlone);
        canvas.Write(details, new TextLook(10, NameAlignment.Center), face.Part(0.06, 0.55, 0.88, 0.13));
        DrawOccasion(canvas, face, isBelowTitle: person.TableTitle.Length > 0);
        canvas.RepeatUpsideDown(card, () => DrawNameAndSeat(canvas, face, person, NameAlone));
    }

    private void DrawOccasion(PageCanvas canvas, Box face, bool isBelowTitle)
    {
        var look = new TextLook(8.5, NameAlignment.End, IsMuted: true);
        string?[] occasion = [job.RoomName(room), job.Options.Title];
        if (isBelowTitle)
        {
            canvas.Write(PrintJob.Joined(occasion), look, face.Part(0.32, 0.86, 0.62, 0.08));
            return;
        }

        var lines = string.Join('\n', occasion.Where(line => !string.IsNullOrWhiteSpace(line)));
        canvas.Write(lines, look, face.Part(0.32, 0.73, 0.62, 0.19));
    }

    private void DrawNameAndSeat(PageCanvas canvas, Box face, PrintedPerson person, double nameHeight)
    {
        var size = job.Options.Names == NameDisplay.Full ? 26 : 38;
        canvas.Write(person.Name, new TextLook(size, NameAlignment.Center, IsBold: true), face.Part(0.06, 0.1, 0.88, nameHeight));
        canvas.Write(person.Seat.Label, new TextLook(20, IsBold: true), face.Part(0.06, 0.73, 0.24, 0.19));
        canvas.Write(person.TableTitle, new TextLook(13, NameAlignment.End, IsBold: true), face.Part(0.32, 0.69, 0.62, 0.16));
    }
}
