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

    private Dictionary<ChartTable, string?> NamesIn(SeatingChart room)
    {
        var tables = room
            .Seats.Select(seat => seat.Table)
            .Distinct()
            .ToLookup(table => Folding.Tidy(table.Title ?? ""), StringComparer.Ordinal);
        return tables.SelectMany(alike => alike).ToDictionary(table => table, NameOf);

        string? NameOf(ChartTable table)
        {
            var title = Folding.Tidy(table.Title ?? "");
            if (title.Length == 0)
            {
                return table.Seats.Count == 1 ? null : $"{job.Words.Table} {RangeOf(table)}";
            }

            var name = title.All(char.IsAsciiDigit) ? $"{job.Words.Table} {title}" : title;
            return tables[title].Skip(1).Any() ? $"{name} {RangeOf(table)}" : name;
        }
    }

    private static string RangeOf(ChartTable table)
    {
        if (NumberOf(table) is { } number)
        {
            return number;
        }

        var labels = table.Seats.Select(seat => seat.Label).Order(ChartOrder.Labels).ToList();
        return labels.Count == 1 ? labels[0] : $"{labels[0]} – {labels[^1]}";
    }
}
