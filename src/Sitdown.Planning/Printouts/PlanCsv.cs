using System.Buffers;
using System.Text;

namespace Sitdown.Printouts;

/// <summary>Writes who sits where for a spreadsheet.</summary>
internal static class PlanCsv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(Stream stream, PrintJob job)
    {
        var words = job.Words;
        (string Header, Func<Guest, string> Cell)[] names = job.Options.Names switch
        {
            NameDisplay.Id => [],
            NameDisplay.Full => [(words.GivenName, guest => guest.Person.GivenName), (words.FamilyName, guest => guest.Person.FamilyName)],
            _ => [(words.Name, guest => guest.Name)],
        };
        (string Header, Func<Guest, string> Cell)[] columns =
        [
            (words.Room, guest => job.RoomName(guest.Room) ?? ""),
            (words.Seat, guest => guest.Seat.Label),
            (words.Id, guest => guest.Person.Id),
            .. names,
            .. job.Columns.Select(column => (column, (Func<Guest, string>)(guest => guest.Person.Cell(column)))),
        ];

        // Excel reads UTF-8 only after a byte-order mark.
        stream.Write(Encoding.UTF8.Preamble);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\r\n" };
        var rows = Enumerable
            .Range(0, job.Plan.Charts.Count)
            .SelectMany(job.BySeat)
            .Select(guest => columns.Select(column => column.Cell(guest)));
        foreach (var row in rows.Prepend(columns.Select(column => column.Header)))
        {
            writer.WriteLine(string.Join(job.Options.CsvSeparator, row.Select(Cell)));
        }
    }

    /// <summary>An apostrophe keeps a spreadsheet from taking the text for a formula.</summary>
    private static string Cell(string text)
    {
        var safe = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + text : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
