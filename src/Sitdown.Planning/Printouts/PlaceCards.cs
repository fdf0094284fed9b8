using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>Folded cards for a laid table, in the order in which they are put out. Both sides are alike.</summary>
internal sealed class PlaceCards(PrintJob job, int room)
{
    public IEnumerable<PageDrawing> Pages()
    {
        var tables = TableGroup.In(job, room);

        // Namesakes at different tables are told apart by the titles on their cards.
        var byTitle = job.In(room).GroupBy(TableOf, StringComparer.Ordinal);
        var namesakes = byTitle.ToDictionary(people => people.Key, job.NamesakesAmong, StringComparer.Ordinal);
        return CutSheets.Pages([.. tables.SelectMany(table => table.People)], down: 3, IsNamesake, Draw);

        bool IsNamesake(PrintedPerson person) => namesakes[TableOf(person)].CanTellById(person);
    }

    /// <summary>The title of a person's table, or else its number, or nothing.</summary>
    private string TableOf(PrintedPerson person) =>
        person.TableTitle.Length == 0 && TableGroup.NumberOf(person.Seat.Table) is { } number
            ? $"{job.Words.Table} {number}"
            : person.TableTitle;

    private void Draw(PageCanvas canvas, Box card, PrintedPerson person, bool withId)
    {
        var details = job.Details(person, PlanPages.PlaceCards, withId);
        var face = CutSheets.Fold(canvas, card);
        DrawFace();
        canvas.RepeatUpsideDown(card, DrawFace);

        void DrawFace()
        {
            var size = job.Options.Names == NameDisplay.Full ? 24 : 34;
            canvas.Write(person.Name, new TextLook(size, NameAlignment.Center), face.Part(0.08, 0.16, 0.84, 0.46));
            canvas.Write(TableOf(person), new TextLook(12, NameAlignment.Center, IsMuted: true), face.Part(0.08, 0.64, 0.84, 0.16));
            canvas.Write(details, new TextLook(8.5, NameAlignment.Center, IsMuted: true), face.Part(0.08, 0.81, 0.84, 0.12));
        }
    }
}
