using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>A slip for each person, with a map of their room as they see it when they face the front.</summary>
internal sealed class Slips(PrintJob job, int room)
{
    public IEnumerable<PageDrawing> Pages() => CutSheets.Pages(job.ByName(job.In(room)), down: 4, NeedsId, Draw);

    // Slips are handed out before anyone is in a room, so a namesake in any room counts.
    private bool NeedsId(PrintedPerson person) => job.ShowsIds || job.Namesakes.Contains(person);

    private void Draw(PageCanvas canvas, Box slip, PrintedPerson person, bool withId)
    {
        var details = job.Details(person, PlanPages.Slips, withId);
        var words = job.Words;
        canvas.Write(job.Options.Title, new TextLook(8.5, IsMuted: true), slip.Part(0.06, 0.06, 0.88, 0.07));
        canvas.Write(person.Name, new TextLook(15, IsBold: true), slip.Part(0.06, 0.13, 0.88, 0.13));
        canvas.Write(details, new TextLook(9), slip.Part(0.06, 0.26, 0.88, 0.08));
        DrawRoomAndTable(canvas, slip, person.TableTitle);
        canvas.Write(words.Seat, new TextLook(8.5, IsMuted: true), slip.Part(0.06, 0.66, 0.29, 0.07));
        canvas.Write(person.Seat.Label, new TextLook(30, IsBold: true), slip.Part(0.06, 0.73, 0.29, 0.18));

        var description = $"{words.SeatingPlan}: {words.Seat} {person.Seat.Label}";
        canvas.DrawSeatLocator(job.Plan.Charts[room], person.Seat, slip.Part(0.39, 0.42, 0.55, 0.51), words.Front, description);
    }

    private void DrawRoomAndTable(PageCanvas canvas, Box slip, string tableTitle)
    {
        if (tableTitle.Length == 0)
        {
            canvas.Write(job.RoomName(room), new TextLook(12, IsBold: true), slip.Part(0.06, 0.44, 0.29, 0.17));
            return;
        }

        canvas.Write(job.RoomName(room), new TextLook(10, IsBold: true), slip.Part(0.06, 0.34, 0.88, 0.07));
        canvas.Write(job.Words.Table, new TextLook(8.5, IsMuted: true), slip.Part(0.06, 0.42, 0.29, 0.07));
        canvas.Write(tableTitle, new TextLook(14, IsBold: true), slip.Part(0.06, 0.49, 0.29, 0.16));
    }
}
