using System.Globalization;

namespace Sitdown.Benchmarks.Worker;

/// <summary>The work of peer.typ: A4 pages, each with a title and 32 names on 16 double desks. No name comes twice.</summary>
internal static class Workload
{
    public static readonly string[] European =
    [
        "Ada",
        "Tom",
        "Katja",
        "Maja",
        "Uram",
        "Liguo",
        "Benny",
        "Zoë",
        "Søren",
        "Łucja",
        "Yara",
        "Iñigo",
        "Sofia",
        "Олег",
        "Thảo",
        "Jiří",
    ];

    public static readonly string[] ArabicAndChinese =
    [
        "محمد",
        "王芳",
        "فاطمة",
        "李娜",
        "يوسف",
        "张伟",
        "مريم",
        "刘洋",
        "خالد",
        "陈静",
        "ليلى",
        "杨磊",
        "إبراهيم",
        "赵敏",
        "زينب",
        "黄强",
    ];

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
        room.WithTitle(string.Create(CultureInfo.InvariantCulture, $"Room {page}")).WithNames(Names(page, 32, given));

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
            .WithNames(Names(0, columns * rows, European));

    private static string Points(int count) => string.Create(CultureInfo.InvariantCulture, $"{count}pt");

    private static IEnumerable<string> Names(int page, int count, string[] given) =>
        Enumerable
            .Range(0, count)
            .Select(seat => string.Create(CultureInfo.InvariantCulture, $"{given[(seat + page) % given.Length]} {(page * count) + seat}"));
}
