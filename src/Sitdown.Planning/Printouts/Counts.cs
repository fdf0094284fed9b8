namespace Sitdown.Printouts;

/// <summary>How many people have each value of <see cref="PrintoutOptions.CountBy"/>.</summary>
internal sealed class Counts() : Printout(PlanPages.Counts, words => words.Counts)
{
    private static readonly ColumnLook[] Columns = [new(LeastWidth: 9), new(IsCount: true)];

    /// <summary>The whole plan and each room, if there are several.</summary>
    public override ChartDocument? OfPlan(PrintJob job)
    {
        if (job.CountBy is null)
        {
            throw new SeatingPlanException("PlanPages.Counts has nothing to count; set PrintoutOptions.CountBy to a column of the roster");
        }

        if (job.UsedRooms.Count == 1)
        {
            return null;
        }

        var rooms = job.UsedRooms.Select(room => SectionOf(job, job.RoomName(room)!, job.In(room)));
        return ListPages.OfPlan(job, HeadingIn(job), ListOf([SectionOf(job, job.Words.Total, job.People), .. rooms]));
    }

    /// <summary>A room and each of its tables, unless that would only repeat what the page of the plan shows.</summary>
    public override ChartDocument? OfRoom(PrintJob job, int room)
    {
        var groups = TableGroup.In(job, room);
        var hasTables = groups.Exists(table => table.Name is not null);
        if (!hasTables && job.UsedRooms.Count > 1)
        {
            return null;
        }

        var tables = hasTables ? groups.Select(table => SectionOf(job, table.Name ?? job.Words.SingleSeats, table.People)) : [];
        return ListPages.OfRoom(job, room, HeadingIn(job), ListOf([SectionOf(job, job.Words.Total, job.In(room)), .. tables]));
    }

    private static string HeadingIn(PrintJob job) => $"{job.Words.Counts}: {job.CountBy}";

    private static PrintedList ListOf(ListSection[] sections) => new(Columns, sections) { HasNamedSections = true };

    private static ListSection SectionOf(PrintJob job, string name, IEnumerable<PrintedPerson> people)
    {
        var counts = job.Tally!.Among(people).ToList();
        var rows = counts.Select(entry => new[] { entry.Value, $"{entry.Count}" });
        return new ListSection([name, $"{counts.Sum(entry => entry.Count)}"], [.. rows]);
    }
}
