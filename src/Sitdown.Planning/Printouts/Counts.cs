using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>How many people have each value of <see cref="PrintoutOptions.CountBy"/>.</summary>
internal sealed class Counts() : Printout(PlanPages.Counts, words => words.Counts)
{
    private static readonly ColumnLook[] Columns = [new(LeastWidth: 9), new(IsAtEnd: true)];

    /// <summary>The whole plan and each room, if there are several.</summary>
    public override ChartDocument? OfPlan(PrintJob job)
    {
        if (job.Tally is null)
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

    /// <summary>A room and each of its tables, unless that would only repeat the page of the plan; and then the names.</summary>
    public override ChartDocument? OfRoom(PrintJob job, int room)
    {
        var groups = job.Tables.In(room);
        var hasTables = groups.Exists(table => table.Name is not null);
        var named = NamesOf(job, room);
        if (!hasTables && job.UsedRooms.Count > 1)
        {
            return named;
        }

        var tables = hasTables ? groups.Select(table => SectionOf(job, table.Name ?? job.Words.SingleSeats, table.People)) : [];
        var counts = ListPages.OfRoom(job, room, HeadingIn(job), ListOf([SectionOf(job, job.Words.Total, job.In(room)), .. tables]));
        return named is null ? counts : counts.Add(named);
    }

    private static string HeadingIn(PrintJob job) =>
        Stationery.Joined($"{job.Words.Counts}: {job.CountHeading ?? job.Words.Version}", job.ThenCountBy);

    private static PrintedList ListOf(ListSection[] sections) => new(Columns, sections) { HasNamedSections = true };

    /// <summary>Each value of a person is in one row, so that the rows add up.</summary>
    private static ListSection SectionOf(PrintJob job, string name, IEnumerable<PrintedPerson> people)
    {
        var rows =
            from first in job.Tally!.Among(people)
            from second in first
                .People.GroupBy(person => SecondOf(job, person), StringComparer.OrdinalIgnoreCase)
                .OrderBy(second => second.Key, ChartOrder.Text)
            select new[] { second.Key.Length == 0 ? first.Value : $"{first.Value} ({job.ThenCountBy}: {second.Key})", $"{second.Count()}" };
        return new ListSection([name, $"{job.Tally!.TotalOf(people)}"], [.. rows]);
    }

    /// <summary>Those who have anything in the second column, table by table; or null if nobody has.</summary>
    private static ChartDocument? NamesOf(PrintJob job, int room)
    {
        var people = job.BySeat(room).FindAll(person => SecondOf(job, person).Length > 0);
        if (people.Count == 0)
        {
            return null;
        }

        var columns = new PersonColumns(job, job.BySeat(room));
        PersonColumn[] first = job.CountBy is { } counted ? [new(counted, person => person.Entry.Cell(counted))] : [];
        var second = new PersonColumn(job.ThenCountBy!, person => SecondOf(job, person), new ColumnLook(IsBold: true));
        return ListPages.OfRoom(job, room, second.Header, PersonColumn.ListOf(people, [columns.Name, .. first, second, .. columns.Place]));
    }

    private static string SecondOf(PrintJob job, PrintedPerson person)
    {
        var cell = job.ThenCountBy is null ? "" : Folding.Tidy(person.Entry.Cell(job.ThenCountBy));
        return BadgeColumn.SaysNothing(cell) ? "" : cell;
    }
}
