namespace Sitdown.Printouts;

/// <summary>
/// Everyone by name, on one sheet. A guest looks for a table, so only those whose table has no title are told their seat.
/// </summary>
internal sealed class Poster() : Printout(PlanPages.Poster, words => words.Poster)
{
    public override ChartDocument OfPlan(PrintJob job)
    {
        var people = job.ByName(job.People);
        var columns = new PersonColumns(job, people);
        List<PersonColumn> shown = [new(job.NameHeading, NameOf)];
        if (job.UsedRooms.Count > 1)
        {
            shown.Add(columns.Room);
        }

        shown.AddRange(columns.Table.Select(column => column with { Look = new ColumnLook(IsBold: true) }));
        if (people.Exists(person => person.TableTitle.Length == 0))
        {
            shown.Add(columns.Seat with { Cell = person => person.TableTitle.Length == 0 ? person.Seat.Label : "" });
        }

        var list = PersonColumn.ListOf(people, [.. shown, .. columns.AskedOn(Kind)]);
        return ListPages.OfPlan(job, NameIn(job), list with { Purpose = ListPurpose.Poster });

        string NameOf(PrintedPerson person) => job.Namesakes.CanTellById(person) ? job.Namesakes.ListNameOf(person) : person.ListName;
    }
}
