using Sitdown.Core;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>How many people have each value of <see cref="PrintoutOptions.CountBy"/>.</summary>
internal sealed class Counts(PrintJob job)
{
    private static readonly ColumnLook[] Columns = [new(LeastWidth: 9), new(Align: NameAlignment.End)];

    // Values that differ only in case are one, and are spelt alike everywhere.
    private readonly HashSet<string> _spellings = job
        .People.Select(person => job.CountBy is null ? "" : person.Entry.Cell(job.CountBy))
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>The whole plan, and each room.</summary>
    public ListPages OfRooms()
    {
        var rooms = job.UsedRooms.Select(room => SectionOf(job.RoomName(room)!, job.In(room)));
        return ListPages.OfPlan(job, Heading, ListOf([SectionOf(job.Words.Total, job.People), .. rooms]));
    }

    /// <summary>A room and each of its tables; or null if that would only repeat what <see cref="OfRooms"/> shows.</summary>
    public ListPages? OfTables(int room)
    {
        var groups = TableGroup.In(job, room);
        var hasTables = groups.Exists(table => table.Name is not null);
        if (!hasTables && job.UsedRooms.Count > 1)
        {
            return null;
        }

        var tables = hasTables ? groups.Select(table => SectionOf(table.Name ?? job.Words.SingleSeats, table.People)) : [];
        return ListPages.OfRoom(job, room, Heading, ListOf([SectionOf(job.Words.Total, job.In(room)), .. tables]));
    }

    /// <summary>Each value that any of these people have, in order, and how many have it. Blank cells come last.</summary>
    public IEnumerable<(string Value, int Count)> Among(IEnumerable<PrintedPerson> people)
    {
        if (job.CountBy is not { } column)
        {
            return [];
        }

        return people
            .GroupBy(person => SpellingOf(person.Entry.Cell(column)), StringComparer.Ordinal)
            .OrderBy(group => group.Key.Length == 0)
            .ThenBy(group => group.Key, NaturalOrder.Text)
            .Select(group => (group.Key.Length == 0 ? job.Words.NotStated : group.Key, group.Count()));
    }

    private string Heading => $"{job.Words.Counts}: {job.CountBy}";

    private static PrintedList ListOf(ListSection[] sections) => new(Columns, sections) { HasNamedSections = true };

    private string SpellingOf(string value) => _spellings.TryGetValue(value, out var first) ? first : value;

    private ListSection SectionOf(string name, IEnumerable<PrintedPerson> people)
    {
        var counts = Among(people).ToList();
        var rows = counts.Select(entry => new[] { entry.Value, MessageText.Number(entry.Count) });
        return new ListSection([name, MessageText.Number(counts.Sum(entry => entry.Count))], [.. rows]);
    }
}
