namespace Sitdown.Printouts;

/// <summary>A sign for each table at which anyone sits. It stands when its sheet is folded in half.</summary>
internal sealed class TableSigns() : Printout(PlanPages.TableSigns, words => words.TableSigns)
{
    public override ChartDocument? OfRoom(PrintJob job, int room)
    {
        var names = job.Tables.In(room).Select(table => table.Name).OfType<string>().ToList();
        var whole = new ChartSheet
        {
            Paper = job.Options.Paper,
            Left = "0",
            Top = "0",
            Folded = true,
        };
        var sheet = job.Options.Sheet is { Folded: true } tents ? tents : whole;
        return names.Count == 0 ? null : job.Cards.Of(names, sheet, Draw);

        void Draw(ChartCanvas face, string name) =>
            CardFace.Draw(
                job,
                face,
                person: null,
                new(name, 26, job.Looks.Heading),
                StackedText.FlourishOf(job.Theme, 9),
                new(job.Options.Title, 8, job.Looks.Quiet),
                new(job.HasSeveralRooms ? job.RoomName(room) : null, 7, job.Looks.Quiet)
            );
    }
}
