using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>The people at one table, or all those of a room who have a desk with no title to themselves.</summary>
/// <param name="Name">What the table is called, or null for the single desks.</param>
/// <param name="People">In the order of their seats.</param>
internal sealed record TableGroup(string? Name, List<PrintedPerson> People);

/// <summary>Names the tables of a plan, and sorts its people by them.</summary>
internal sealed class TableGroups(PrintJob job)
{
    private readonly Dictionary<ChartTable, string?>?[] _names = new Dictionary<ChartTable, string?>?[job.Plan.Charts.Count];

    /// <summary>The tables at which anyone sits, in the order of their seats' labels, and then the single desks.</summary>
    public List<TableGroup> In(int room)
    {
        var tables = job.BySeat(room).GroupBy(NameOf, StringComparer.Ordinal).OrderBy(table => table.Key is null);
        return [.. tables.Select(table => new TableGroup(table.Key, [.. table]))];
    }

    /// <summary>Where a guest is sent: to a table, or else to a seat.</summary>
    public string PlaceOf(PrintedPerson person) => NameOf(person) ?? $"{job.Words.Seat} {person.Seat.Label}";

    /// <summary>Null for a single desk with no title.</summary>
    public string? NameOf(PrintedPerson person) => (_names[person.Room] ??= NamesIn(job.Plan.Charts[person.Room]))[person.Seat.Table];

    /// <summary>The number of a table whose seats are labelled by it, as 4-1 and 4-2 are; or null.</summary>
    public static string? NumberOf(ChartTable table)
    {
        var number = table.Seats[0].Label.Split('-')[0];
        var isNumbered = table.Seats.Select((seat, place) => seat.Label == $"{number}-{place + 1}").All(fits => fits);
        return isNumbered && table.Seats.Count > 1 ? number : null;
    }

    /// <summary>Tables of one name are told apart by their numbers or their seats.</summary>
    private Dictionary<ChartTable, string?> NamesIn(SeatingChart room)
    {
        var names = new Dictionary<ChartTable, string?>();
        foreach (var alike in room.Seats.Select(seat => seat.Table).Distinct().GroupBy(OwnNameOf, StringComparer.Ordinal))
        {
            var isShared = alike.Key is not null && alike.Skip(1).Any();
            foreach (var table in alike)
            {
                names.Add(table, isShared ? Qualified(alike.Key!, table) : alike.Key);
            }
        }

        return names;

        static string Qualified(string name, ChartTable table) =>
            char.IsAsciiDigit(name[^1]) ? $"{name} ({SeatsOf(table)})" : $"{name} {NumberOf(table) ?? SeatsOf(table)}";
    }

    private string? OwnNameOf(ChartTable table)
    {
        var title = Folding.Tidy(table.Title ?? "");
        if (title.Length == 0)
        {
            return table.Seats.Count == 1 ? null : $"{job.Words.Table} {NumberOf(table) ?? SeatsOf(table)}";
        }

        return title.All(char.IsAsciiDigit) ? $"{job.Words.Table} {title}" : title;
    }

    private static string SeatsOf(ChartTable table)
    {
        var labels = table.Seats.Select(seat => seat.Label).Order(ChartOrder.Labels).ToList();
        return labels.Count == 1 ? labels[0] : $"{labels[0]} – {labels[^1]}";
    }
}
