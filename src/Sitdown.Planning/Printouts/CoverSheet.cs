namespace Sitdown.Printouts;

/// <summary>The form that goes back to the exam office on top of a room's scripts, and behind it the notes for the invigilators.</summary>
internal sealed class CoverSheet() : Printout(PlanPages.CoverSheet, words => words.CoverSheet)
{
    // In rows.
    private const int MostAbsent = 12;
    private const int Invigilators = 3;

    private static readonly ColumnLook[] Columns = [new(LeastWidth: 17), new(LeastWidth: 7), new(LeastWidth: 17)];

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var form = ListPages.OfRoom(job, room, NameIn(job), FormOf(job, room));
        return NotesOf(job, room) is { } notes ? form.Add(ListPages.OfRoom(job, room, NameIn(job), notes)) : form;
    }

    private static PrintedList FormOf(PrintJob job, int room)
    {
        var words = job.Words;
        var expected = job.In(room).Count();
        var papers = (job.Tally?.Among(job.In(room)) ?? []).Select(paper => RowOf(paper.Value, paper.People.Count));
        var total = RowOf(words.Total, job.Tally?.TotalOf(job.In(room)) ?? expected);
        ListSection[] sections =
        [
            new([job.CountHeading ?? words.Room, words.Expected, words.Collected], [.. papers, total]),
            new([words.Absent, words.Seat, words.Remarks], BlankRows(Math.Min(expected, MostAbsent))),
            new([words.Invigilator, words.Time, words.Signature], BlankRows(Invigilators)),
        ];
        return new PrintedList(Columns, sections) { Purpose = ListPurpose.Writing, HasNamedSections = true };

        static string[] RowOf(string paper, int count) => [paper, $"{count}", ""];
    }

    private static string[][] BlankRows(int count) => [.. Enumerable.Repeat<string[]>(["", "", ""], count)];

    /// <summary>The people who have anything in the columns that the cover sheet shows, or null if nobody has.</summary>
    private PrintedList? NotesOf(PrintJob job, int room)
    {
        var everyone = job.BySeat(room);
        var columns = new PersonColumns(job, everyone);
        var asked = columns.AskedOn(Kind);
        var people = everyone.FindAll(person => Array.Exists(asked, column => column.Cell(person).Length > 0));
        return people.Count == 0 ? null : PersonColumn.ListOf(people, [.. columns.BySeat(), .. asked]);
    }
}
