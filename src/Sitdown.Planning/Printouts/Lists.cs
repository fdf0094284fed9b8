using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>What each kind of list holds.</summary>
internal static class Lists
{
    public static IEnumerable<PageDrawing> RoomFinder(PrintJob job)
    {
        ListColumn[] columns =
        [
            NameColumn(job, 5.3),
            new(job.Words.Room, 3.4, person => job.RoomName(person.Room) ?? ""),
            .. TableColumn(job, job.People, 3.4),
            SeatColumn(job, 1.5),
        ];
        return new ListPages(job.ByName(job.People), columns) { Heading = job.Words.RoomFinder, Subheading = job.Options.Title }.Pages();
    }

    public static IEnumerable<PageDrawing> DoorList(PrintJob job, int room)
    {
        ListColumn[] columns = [NameColumn(job, 4), .. TableColumn(job, job.In(room), 3), SeatColumn(job, 1)];
        var list = new ListPages(job.ByName(job.In(room)), columns);
        return Headed(list, job, room, job.Words.DoorList).Pages();
    }

    public static IEnumerable<PageDrawing> SignatureSheet(PrintJob job, int room)
    {
        List<ListColumn> columns = [SeatColumn(job, 1), .. TableColumn(job, job.In(room), 2.6), NameColumn(job, 4)];
        if (job.ShowsIds)
        {
            columns.Add(new ListColumn(job.Words.Id, 1.6, person => person.Entry.Id));
        }

        columns.AddRange(job.Columns.Select(column => new ListColumn(column, 1.8, person => person.Entry.Cell(column))));
        columns.Add(new ListColumn(job.Words.Signature, 4, _ => ""));
        var list = new ListPages(job.BySeat(room), [.. columns]) { IsForSigning = true };
        return Headed(list, job, room, job.Words.SignatureSheet).Pages();
    }

    private static ListColumn NameColumn(PrintJob job, double share) => new(job.NameHeading, share, person => person.ListName);

    private static ListColumn SeatColumn(PrintJob job, double share) =>
        new(job.Words.Seat, share, person => person.Seat.Label, IsBold: true);

    /// <summary>A list has this column only if someone on it sits at a table with a title.</summary>
    private static ListColumn[] TableColumn(PrintJob job, IEnumerable<PrintedPerson> people, double share) =>
        people.Any(person => person.TableTitle.Length > 0) ? [new ListColumn(job.Words.Table, share, person => person.TableTitle)] : [];

    /// <summary>The room's name is the heading, if it has one.</summary>
    private static ListPages Headed(ListPages list, PrintJob job, int room, string kind) =>
        job.RoomName(room) is { } name
            ? list with
            {
                Heading = name,
                Subheading = PrintJob.Joined(kind, job.Options.Title),
            }
            : list with
            {
                Heading = kind,
                Subheading = job.Options.Title,
            };
}
