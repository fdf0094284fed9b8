namespace Sitdown.Printouts;

/// <summary>The usual columns of a list of these people.</summary>
internal sealed class PersonColumns(PrintJob job, List<PrintedPerson> people)
{
    public PersonColumn Name => new(job.NameHeading, job.NamesakesAmong(people).ListNameOf) { IsSearched = true };

    public PersonColumn Room => new(job.Words.Room, person => person.RoomName ?? "");

    public PersonColumn Seat => new(job.Words.Seat, person => person.Seat.Label, new ColumnLook(IsBold: true));

    /// <summary>A list has this column only if someone on it sits at a table with a title.</summary>
    public PersonColumn[] Table =>
        people.Exists(person => person.TableTitle.Length > 0) ? [new PersonColumn(job.Words.Table, person => person.TableTitle)] : [];

    /// <summary>Where a guest is sent.</summary>
    public PersonColumn[] Place =>
        job.Theme.ShowSeats ? [.. Table, Seat] : [new(job.Words.Table, job.Tables.PlaceOf, new ColumnLook(IsAtEnd: true))];

    /// <summary>Where all ids are shown, a namesake's is not repeated after the name.</summary>
    public PersonColumn[] BySeat()
    {
        if (!job.ShowsIds)
        {
            return [Seat, .. Table, Name];
        }

        var id = new PersonColumn(job.Words.Id, person => person.Id) { IsSearched = true };
        return [Seat, .. Table, new PersonColumn(job.Words.Name, person => person.ListName), id];
    }

    /// <summary>The further columns that a kind of page shows.</summary>
    public PersonColumn[] AskedOn(PlanPages kind) =>
        Array.ConvertAll(job.ColumnsOn(kind), column => new PersonColumn(column.Heading, person => column.Cell(person.Entry)));
}
