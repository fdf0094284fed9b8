using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Printouts;

namespace Sitdown.Spreadsheets;

/// <summary>Writes who sits where for a spreadsheet.</summary>
internal static partial class PlanCsv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(Stream stream, PrintJob job)
    {
        var columns = ColumnsOf(job);

        // Excel reads UTF-8 only after a byte-order mark.
        stream.Write(Encoding.UTF8.Preamble);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\r\n" };
        WriteRow(columns.Select(column => column.Header));
        foreach (var person in Enumerable.Range(0, job.Plan.Charts.Count).SelectMany(job.BySeat))
        {
            WriteRow(columns.Select(column => column.Cell(person)));
        }

        void WriteRow(IEnumerable<string> cells) => writer.WriteLine(string.Join(job.Options.CsvSeparator, cells.Select(Escape)));
    }

    private static List<Column> ColumnsOf(PrintJob job)
    {
        var words = job.Words;
        List<Column> columns = [new(words.Room, person => job.RoomName(person.Room) ?? "")];

        // The rooms decide this, and not who sits where, so that every plan of them has the same columns.
        if (job.Plan.Charts.Any(chart => chart.Tables.Any(table => table.Title is not null)))
        {
            columns.Add(new Column(words.Table, person => person.TableTitle));
        }

        columns.Add(new Column(words.Seat, person => person.Seat.Label));
        columns.Add(new Column(words.Id, person => person.Id));
        if (job.Options.Names == NameDisplay.Full)
        {
            columns.Add(new Column(words.GivenName, person => person.Entry.GivenName));
            columns.Add(new Column(words.FamilyName, person => person.Entry.FamilyName));
        }
        else if (job.Options.Names != NameDisplay.Id)
        {
            columns.Add(new Column(words.Name, person => person.Name));
        }

        columns.AddRange(job.Columns.Select(column => new Column(column, person => person.Entry.Cell(column))));
        return columns;
    }

    /// <summary>An apostrophe keeps a spreadsheet from taking the text for a formula.</summary>
    private static string Escape(string text)
    {
        var safe = StartOfFormula().Replace(text, "'");
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    /// <summary>A spreadsheet that expects another separator ignores our quotes, and starts a cell after any of these or a line break.</summary>
    [GeneratedRegex("""(?<=^|[,;|\t\r\n])(?=(?:"|[^\S\t\r\n])*[-=+@＝＋－＠])|(?<= )(?="*=\S)""")]
    private static partial Regex StartOfFormula();

    private sealed record Column(string Header, Func<PrintedPerson, string> Cell);
}
