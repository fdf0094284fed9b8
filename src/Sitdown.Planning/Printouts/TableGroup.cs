namespace Sitdown.Printouts;

/// <summary>The people at one table, or all those of a room who have a desk with no title to themselves.</summary>
/// <param name="Name">What the table is called, or null for the single desks.</param>
/// <param name="People">In the order of their seats.</param>
internal sealed record TableGroup(string? Name, List<PrintedPerson> People)
{
    /// <summary>The tables at which anyone sits, in the order of their seats' labels, and then the single desks.</summary>
    public static List<TableGroup> In(PrintJob job, int room)
    {
        var isAlone = job.BySeat(room).ToLookup(person => person.Seat.Table is { Title: null, Seats.Count: 1 });
        var tables = isAlone[false].GroupBy(person => person.Seat.Table).ToList();
        var byTitle = tables.ToLookup(table => table.First().TableTitle, StringComparer.Ordinal);
        var groups = tables.ConvertAll(table => new TableGroup(NameOf(table.Key, table.First().TableTitle), [.. table]));
        if (isAlone[true].Any())
        {
            groups.Add(new TableGroup(null, [.. isAlone[true]]));
        }

        return groups;

        string NameOf(ChartTable table, string title)
        {
            if (title.Length == 0)
            {
                return $"{job.Words.Table} {RangeOf(table)}";
            }

            return byTitle[title].Count() > 1 ? $"{title} {RangeOf(table)}" : title;
        }
    }

    /// <summary>The number of a table whose seats are labelled by it, as 4-1 and 4-2 are; or null.</summary>
    public static string? NumberOf(ChartTable table)
    {
        var number = table.Seats[0].Label.Split('-')[0];
        var isNumbered = table.Seats.Select((seat, place) => seat.Label == $"{number}-{place + 1}").All(fits => fits);
        return isNumbered && table.Seats.Count > 1 ? number : null;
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
