using Sitdown.Core;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>The form that goes back to the exam office on top of a room's scripts.</summary>
internal static class CoverSheet
{
    // In rows.
    private const int MostAbsent = 12;
    private const int Invigilators = 3;

    private static readonly ColumnLook[] Columns = [new(LeastWidth: 17), new(LeastWidth: 7), new(LeastWidth: 17)];

    public static ListPages Of(PrintJob job, Counts counts, int room)
    {
        var words = job.Words;
        var expected = job.In(room).Count();
        var papers = counts.Among(job.In(room)).Append((Value: words.Total, Count: expected));
        ListSection[] sections =
        [
            new(
                [job.CountBy ?? words.Room, words.Expected, words.Collected],
                [.. papers.Select(paper => new[] { paper.Value, MessageText.Number(paper.Count), "" })]
            ),
            new([words.Absent, words.Seat, words.Remarks], BlankRows(Math.Min(expected, MostAbsent))),
            new([words.Invigilator, words.Time, words.Signature], BlankRows(Invigilators)),
        ];
        var form = new PrintedList(Columns, sections) { Purpose = ListPurpose.Writing, HasNamedSections = true };
        return ListPages.OfRoom(job, room, words.CoverSheet, form);
    }

    private static string[][] BlankRows(int count) => [.. Enumerable.Repeat<string[]>(["", "", ""], count)];
}
