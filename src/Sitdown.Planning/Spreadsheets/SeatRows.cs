using Sitdown.Printouts;

namespace Sitdown.Spreadsheets;

/// <summary>Puts who sits where into a table.</summary>
internal static class SeatRows
{
    public static PlanTable Of(PrintJob job)
    {
        var assignments = new Dictionary<PrintedPerson, SeatAssignment>(ReferenceEqualityComparer.Instance);
        foreach (var (person, assignment) in job.Everyone.Zip(job.Plan.Assignments))
        {
            assignments.Add(person, assignment);
        }

        var columns = ColumnsOf(job, assignments);
        PlanTableRow RowOf(PrintedPerson person) => new(columns.Select(column => column.Cell(person))) { Assignment = assignments[person] };

        var people = Enumerable.Range(0, job.Plan.Charts.Count).SelectMany(job.BySeat);
        return new PlanTable(columns.Select(column => column.Header), people.Select(RowOf)) { CsvSeparator = job.Options.CsvSeparator };
    }

    private static List<Column> ColumnsOf(PrintJob job, Dictionary<PrintedPerson, SeatAssignment> assignments)
    {
        var words = job.Words;
        List<Column> columns = [new(words.Room, person => job.RoomName(person.Room) ?? "")];

        // The rooms decide this, and not who sits where, so that every plan of them has the same columns.
        if (job.Plan.Charts.Any(chart => chart.Tables.Any(table => table.Title is not null)))
        {
            columns.Add(new Column(words.Table, person => person.TableTitle));
        }

        columns.Add(new Column(words.Seat, person => person.Seat.Label));
        columns.Add(new Column(words.Id, person => person.Id));
        if (job.Options.Names == NameDisplay.Full)
        {
            columns.Add(new Column(words.GivenName, person => person.Entry.GivenName));
            columns.Add(new Column(words.FamilyName, person => person.Entry.FamilyName));
        }
        else if (job.Options.Names != NameDisplay.Id)
        {
            columns.Add(new Column(words.Name, person => person.Name));
        }

        if (job.Plan.Versions.Count > 0)
        {
            columns.Add(new Column(words.Version, person => assignments[person].Version!));
        }

        columns.AddRange(job.Columns.Select(column => new Column(column, person => person.Entry.Cell(column))));
        return columns;
    }

    private sealed record Column(string Header, Func<PrintedPerson, string> Cell);
}
