using System.Globalization;

namespace Sitdown.Benchmarks.Worker;

/// <summary>The work of peer.typ: A4 pages, each with a title and 32 names on 16 double desks.</summary>
internal static class Workload
{
    public static SeatingChart Room()
    {
        var room = SeatingChart.Simple().FontSize("10pt").Gutter("0.2em");
        for (var row = 0; row < 4; row++)
        {
            room = room.Row(["", ""], ["", ""], ["", ""], ["", ""]);
        }

        return room.Build();
    }

    public static SeatingChart Page(SeatingChart room, int page, string[] given) =>
        room.WithTitle(string.Create(CultureInfo.InvariantCulture, $"Room {page}")).WithNames(Names.Of(page, 32, given));

    public static ChartDocument Pages(int count, string[] given)
    {
        var room = Room();
        return new ChartDocument().AddRange(Enumerable.Range(0, count).Select(page => Page(room, page, given)));
    }

    /// <summary>One page of single desks, each 60 by 30 points.</summary>
    public static SeatingChart Hall(int columns, int rows) =>
        SeatingChart
            .FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows)))
            .FontSize("8pt")
            .Page(new PageSetup { Width = Points(60 * columns), Height = Points(30 * rows) })
            .Build()
            .WithNames(Names.Of(0, columns * rows, Names.European));

    private static string Points(int count) => string.Create(CultureInfo.InvariantCulture, $"{count}pt");
}
