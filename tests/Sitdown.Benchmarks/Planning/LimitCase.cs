using System.Text;
using Sitdown.Planning.Tests.Rosters;

namespace Sitdown.Benchmarks.Planning;

/// <summary>An input that is at or just within a limit.</summary>
/// <param name="Name">What is done with it.</param>
/// <param name="MakeInput">Makes its file. This is not measured.</param>
/// <param name="Use">Does the work, given the path of that file.</param>
internal sealed record LimitCase(string Name, Func<byte[]> MakeInput, Action<string> Use)
{
    private const string Table = """{"version":1,"kind":"free","columns":500,"items":[{"type":"groupTable","columns":500,"rows":500}]}""";

    public static LimitCase[] All { get; } =
    [
        new("chart: 250,000 named seats at one table", NoFile, _ => Named(OneTable(500, 500), 10)),
        new("chart: 250,000 named desks in a floor plan", NoFile, _ => Named(Halls.Grid(500, 500), 10)),
        new("chart: 250,000 seats in a seat map", SeatMap, path => Seats(SeatingChart.SeatMap(File.ReadAllText(path)).Build())),
        new("chart: one fixture on 2,000 by 2,000 cells", () => Text(OneFixture()), path => Seats(SeatingChart.Load(path))),
        new("chart: 250,000 named seats as a PDF", NoFile, _ => RenderPdf()),
        new("room file: 63 MB of names", () => Saved(Named(OneTable(66, 100), 10_000).Save), path => Seats(SeatingChart.Load(path))),
        new("room file: 2,000,000 values", ManyValues, path => Seats(SeatingChart.Load(path))),
        new("plan file: 1,000,000 seats", () => Text(PlanOf(Table, 4)), path => SeatingPlan.Load(path)),
        new("plan: 250,000 people, made and saved", NoFile, _ => LargestPlan().Save(Stream.Null)),
        new("plan file: 250,000 people", () => Saved(file => LargestPlan().Save(file)), path => SeatingPlan.Load(path)),
        new("roster: 250,000 ids and names", () => Csv(250_000, ""), path => Roster.Load(path)),
        new("roster: 62 MB of text", () => Csv(250_000, "," + new string('x', 240)), path => Roster.Load(path)),
        new(
            "roster: 20,000,000 cells of one letter",
            () => Csv(9_999, string.Concat(Enumerable.Repeat(",x", 1_998))),
            path => Roster.Load(path)
        ),
        new("workbook: 100,000,000 characters, one shared string", SharedString, path => Roster.Load(path)),
        new("workbook: 100,000,000 characters, all different", () => Workbook(250_000, 1, 380), path => Roster.Load(path)),
        new("workbook: 238 MB unpacked", () => Workbook(250_000, 20, 8), path => Roster.Load(path)),
        new("PNG: 150 million pixels", NoFile, _ => RenderPng()),
    ];

    private static byte[] NoFile() => [];

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Saved(Action<Stream> save)
    {
        using var file = new MemoryStream();
        save(file);
        return file.ToArray();
    }

    // A chart makes its list of seats on demand.
    private static void Seats(SeatingChart chart) => GC.KeepAlive(chart.Seats);

    private static SeatingChart OneTable(int columns, int rows)
    {
        return SeatingChart.Free(columns).GroupTable(new TableOptions { Columns = columns, Rows = rows }).Build();
    }

    private static SeatingChart Named(SeatingChart chart, int nameLength)
    {
        var named = chart.WithNames(Enumerable.Range(0, chart.Columns * chart.Rows).Select(seat => $"{seat}".PadLeft(nameLength, 'n')));
        Seats(named);
        return named;
    }

    private static byte[] SeatMap()
    {
        var lines = Enumerable.Range(0, 500).Select(row => string.Join('\t', Enumerable.Range(0, 500).Select(seat => $"{row}/{seat}")));
        return Text(string.Join('\n', lines));
    }

    private static string OneFixture()
    {
        return """{"version":1,"kind":"free","columns":2000,"items":[{"type":"fixture","label":"Stage","columns":2000,"rows":2000}]}""";
    }

    /// <summary>Each desk takes 8 values.</summary>
    private static byte[] ManyValues()
    {
        var desks = Enumerable.Range(0, 249_999).Select(desk => $$"""{"type":"htable","names":["n{{desk}}"],"tags":["a","b"]}""");
        return Text($$"""{"version":1,"kind":"free","columns":500,"items":[{{string.Join(',', desks)}}]}""");
    }

    private static string PlanOf(string room, int count)
    {
        var rooms = string.Join(',', Enumerable.Repeat(room, count));
        return $$"""{"version":1,"rooms":[{{rooms}}],"people":[{"id":"1","name":"Ada","room":1,"seat":"A1"}]}""";
    }

    private static SeatingPlan LargestPlan()
    {
        var rooms = Enumerable.Range(0, 500).Select(_ => Halls.Grid(25, 20));
        return SeatingPlan.Create(rooms, Halls.People(250_000, papers: 6), [SeatingRule.NoNeighborsShare("Paper")]);
    }

    private static byte[] Csv(int people, string moreCells)
    {
        var header = "ID,Name" + string.Concat(Enumerable.Range(0, moreCells.Count(sign => sign == ',')).Select(column => $",c{column}"));
        var rows = Enumerable.Range(0, people).Select(id => $"{id},Ada Lovelace{moreCells}");
        return Text(string.Join('\n', rows.Prepend(header)));
    }

    private static byte[] SharedString()
    {
        return RosterSamples.Workbook([new string('x', 32_000)], ("class", ["Name|Notes", .. Enumerable.Repeat("Ada Li|$", 3_100)]));
    }

    private static byte[] Workbook(int people, int notes, int noteLength)
    {
        string Row(int id) => $"{id}|Ada Li" + string.Concat(Enumerable.Repeat("|" + $"{id}".PadLeft(noteLength, 'x'), notes));
        return RosterSamples.Workbook(("class", ["ID|Name", .. Enumerable.Range(0, people).Select(Row)]));
    }

    private static void RenderPdf()
    {
        var chart = Named(OneTable(500, 500), 2).WithPage(new PageSetup { Width = "200in", Height = "200in" });
        chart.Render(Stream.Null, new ChartRenderOptions { OnWarning = _ => { } });
    }

    private static void RenderPng()
    {
        var chart = Halls.Grid(10, 10).WithPage(new PageSetup { Width = "12in", Height = "12.5in" });
        chart.Render(Stream.Null, new ChartRenderOptions { Format = ChartFormat.Png, Dpi = 1000 });
    }
}
