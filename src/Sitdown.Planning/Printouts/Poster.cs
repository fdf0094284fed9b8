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
        if (job.HasSeveralRooms)
        {
            shown.Add(columns.Room);
        }

        shown.AddRange(job.Theme.ShowSeats ? TableOrSeat(columns, people) : columns.Place);

        var list = PersonColumn.ListOf(people, [.. shown, .. columns.AskedOn(Kind)]);
        return ListPages.OfPlan(job, NameIn(job), list with { Purpose = ListPurpose.Poster });

        string NameOf(PrintedPerson person) => job.Namesakes.CanTellById(person) ? job.Namesakes.ListNameOf(person) : person.ListName;
    }

    private static IEnumerable<PersonColumn> TableOrSeat(PersonColumns columns, List<PrintedPerson> people)
    {
        var table = columns.Table.Select(column => column with { Look = new ColumnLook(IsBold: true) });
        var seat = columns.Seat with { Cell = person => person.TableTitle.Length == 0 ? person.Seat.Label : "" };
        return people.Exists(person => person.TableTitle.Length == 0) ? table.Append(seat) : table;
    }
}
