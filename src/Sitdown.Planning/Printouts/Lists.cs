using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>What each kind of list of people holds.</summary>
internal sealed class Lists(PrintJob job)
{
    private static readonly ColumnLook Signature = new(LeastWidth: 15);

    private PrintoutHeadings Words => job.Words;

    private PersonColumn RoomColumn => new(Words.Room, person => job.RoomName(person.Room) ?? "");

    private PersonColumn SeatColumn => new(Words.Seat, person => person.Seat.Label, ColumnLook.Bold);

    public ListPages RoomFinder()
    {
        var people = job.ByName(job.People);
        PersonColumn[] columns = [NameColumn(people), RoomColumn, .. TableColumn(people), SeatColumn, .. Asked(PlanPages.RoomFinder)];
        return ListPages.OfPlan(job, Words.RoomFinder, PersonColumn.ListOf(people, columns));
    }

    /// <summary>A guest looks for a table, so only those whose table has no title are told their seat.</summary>
    public ListPages Poster()
    {
        var people = job.ByName(job.People);
        var namesakes = job.Namesakes;
        List<PersonColumn> columns =
        [
            new(job.NameHeading, person => namesakes.CanTellById(person) ? namesakes.ListNameOf(person) : person.ListName),
        ];
        if (job.UsedRooms.Count > 1)
        {
            columns.Add(RoomColumn);
        }

        columns.AddRange(TableColumn(people).Select(column => column with { Look = ColumnLook.Bold }));
        if (people.Exists(person => person.TableTitle.Length == 0))
        {
            columns.Add(SeatColumn with { Cell = person => person.TableTitle.Length == 0 ? person.Seat.Label : "" });
        }

        var list = PersonColumn.ListOf(people, [.. columns, .. Asked(PlanPages.Poster)]) with { Purpose = ListPurpose.Poster };
        return ListPages.OfPlan(job, Words.Poster, list);
    }

    public ListPages DoorList(int room)
    {
        var people = job.ByName(job.In(room));
        PersonColumn[] columns = [NameColumn(people), .. TableColumn(people), SeatColumn, .. Asked(PlanPages.DoorList)];
        return ListPages.OfRoom(job, room, Words.DoorList, PersonColumn.ListOf(people, columns));
    }

    public ListPages SignatureSheet(int room)
    {
        var people = job.BySeat(room);
        PersonColumn[] columns = [.. BySeatColumns(people), .. Asked(PlanPages.SignatureSheet), new(Words.Signature, _ => "", Signature)];
        var list = PersonColumn.ListOf(people, columns) with { Purpose = ListPurpose.Writing };
        return ListPages.OfRoom(job, room, Words.SignatureSheet, list);
    }

    /// <summary>The people who have anything in the columns that the cover sheet shows, or null if nobody has.</summary>
    public ListPages? InvigilatorsNotes(int room)
    {
        var asked = Asked(PlanPages.CoverSheet);
        var everyone = job.BySeat(room);
        var people = everyone.FindAll(person => Array.Exists(asked, column => column.Cell(person).Length > 0));
        var list = PersonColumn.ListOf(people, [.. BySeatColumns(everyone), .. asked]);
        return people.Count == 0 ? null : ListPages.OfRoom(job, room, Words.CoverSheet, list);
    }

    public ListPages TableList(int room)
    {
        PersonColumn[] afterName = [SeatColumn with { Look = ColumnLook.Plain }, .. Asked(PlanPages.TableList)];
        var sections = TableGroup
            .In(job, room)
            .ConvertAll(table =>
            {
                var namesakes = job.NamesakesAmong(table.People);
                return PersonColumn.SectionOf(
                    table.People,
                    [new(table.Name ?? job.NameHeading, namesakes.NameOf) { IsSearched = true }, .. afterName]
                );
            });
        var list = new PrintedList([ColumnLook.Plain, .. PersonColumn.LooksOf(afterName)], sections) { HasNamedSections = true };
        return ListPages.OfRoom(job, room, Words.TableList, list);
    }

    /// <summary>Where all ids are shown, a namesake's is not repeated after the name.</summary>
    private PersonColumn[] BySeatColumns(List<PrintedPerson> people)
    {
        if (!job.ShowsIds)
        {
            return [SeatColumn, .. TableColumn(people), NameColumn(people)];
        }

        return
        [
            SeatColumn,
            .. TableColumn(people),
            new(Words.Name, person => person.ListName),
            new(Words.Id, person => person.Id) { IsSearched = true },
        ];
    }

    private PersonColumn NameColumn(List<PrintedPerson> people) =>
        new(job.NameHeading, job.NamesakesAmong(people).ListNameOf) { IsSearched = true };

    /// <summary>A list has this column only if someone on it sits at a table with a title.</summary>
    private PersonColumn[] TableColumn(List<PrintedPerson> people) =>
        people.Exists(person => person.TableTitle.Length > 0) ? [new PersonColumn(Words.Table, person => person.TableTitle)] : [];

    private PersonColumn[] Asked(PlanPages kind) =>
        Array.ConvertAll(job.ColumnsOn(kind), column => new PersonColumn(column, person => person.Entry.Cell(column)));
}
