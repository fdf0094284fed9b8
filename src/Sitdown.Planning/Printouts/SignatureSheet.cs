namespace Sitdown.Printouts;

/// <summary>A room's people by seat, with space to sign.</summary>
internal sealed class SignatureSheet() : Printout(PlanPages.SignatureSheet, words => words.SignatureSheet)
{
    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var people = job.BySeat(room);
        var columns = new PersonColumns(job, people);
        var signature = new PersonColumn(job.Words.Signature, _ => "", new ColumnLook(LeastWidth: 15));
        var list = PersonColumn.ListOf(people, [.. columns.BySeat(), .. columns.AskedOn(Kind), signature]);
        return ListPages.OfRoom(job, room, NameIn(job), list with { Purpose = ListPurpose.Writing });
    }
}
