using System.Globalization;
using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Layout;

/// <summary>
/// Rooms of every kind, from a seed, with long names, notes and photos. Each seat has a colour by which it is found on a page.
/// </summary>
internal sealed class CrowdedRooms(int seed)
{
    private static readonly ChartImage Portrait = ChartImage.Load(Repo.PathOf("samples/Gallery/portraits/1.png"));

    private static readonly string[] Notes =
    [
        "shiv-AWN",
        "25% extra time",
        "Severe nut allergy: the adrenaline pen is in the red bag, and the office has a second one",
    ];

    private readonly Random _random = new(seed);

    public static string ColorOf(int seat) =>
        string.Create(CultureInfo.InvariantCulture, $"#fd{0xC0 + (seat / 64):x2}{0xC0 + (seat % 64):x2}");

    public SeatingChart Next()
    {
        var room = NextRoom().Title(string.Create(CultureInfo.InvariantCulture, $"Room {seed}."));
        var chart = room.Page(new PageSetup { Paper = Pick("a4", "a5"), Portrait = _random.Next(4) == 0 }).Build();
        var taken = Pick(0.2, 0.5, 1, 1);
        var detailed = Pick(0, 0, 0.1, 0.4);
        var hasPhotos = _random.Next(6) == 0;
        var seats = chart.Seats.Select((seat, index) => (seat.Label, SeatOf(index, index == 0 || _random.NextDouble() < taken)));
        return chart.WithSeats(seats.ToDictionary()).WithView(Pick(ChartView.FromFront, ChartView.FromBack));

        // The number at the end of a name and of a note tells it from all others.
        SeatOptions SeatOf(int index, bool isTaken)
        {
            var number = string.Create(CultureInfo.InvariantCulture, $"{index}q");
            var name = _random.Next(40) == 0 ? "Hubert Wolfeschlegelsteinhausen" : FullRooms.Name(_random.Next(1000));
            return new SeatOptions
            {
                Fill = ColorOf(index),
                Name = isTaken ? name + number : "",
                Note = isTaken && _random.NextDouble() < detailed ? $"{Pick(Notes)} n{number}" : null,
                Badges = isTaken && _random.NextDouble() < detailed / 2 ? ["b" + number] : null,
                Photo = isTaken && hasPhotos ? Portrait : null,
            };
        }
    }

    private static string Plan(int rows, int columns, Func<int, int, string> cell) =>
        string.Join(
            '\n',
            Enumerable.Range(0, rows).Select(row => string.Concat(Enumerable.Range(0, columns).Select(column => cell(row, column))))
        );

    private ChartBuilder NextRoom()
    {
        // Most rooms are the size of a class, so that many can be tried.
        var isHall = _random.Next(25) == 0;
        var rows = isHall ? _random.Next(6, 16) : _random.Next(1, 6);
        var columns = isHall ? _random.Next(12, 30) : _random.Next(2, 13);
        return _random.Next(9) switch
        {
            0 => Labelled(SeatingChart.FloorPlan(Plan(rows, columns, (_, column) => column % 4 == 3 ? "." : "o"))),
            1 => Labelled(SeatingChart.FloorPlan(Plan(rows, columns, (row, column) => (row + (column / 2)) % 2 == 0 ? "A" : "B"))),
            2 => SeatingChart.SeatMap(Plan(rows, columns, (row, column) => $"{(char)('A' + row)}{column + 1}\t") + "\n[Board]"),
            3 => Labelled(Simple(rows, columns / 2)),
            4 => Labelled(RoundTables(isHall ? 12 : _random.Next(1, 5))),
            5 => Labelled(Block(rows, columns)),
            6 => Labelled(Desks(rows, (columns + 2) / 3)),
            _ => new RandomMeasuredRooms(seed).NextBuilder(),
        };
    }

    private static ChartBuilder Simple(int rows, int tables)
    {
        ChartText[][] row = [.. Enumerable.Repeat<ChartText[]>(["x", "x"], tables)];
        return Enumerable.Range(0, rows).Aggregate(SeatingChart.Simple(), (room, _) => room.Row(row));
    }

    private ChartBuilder RoundTables(int count) =>
        Enumerable
            .Range(0, count)
            .Aggregate(SeatingChart.Free(6), (room, _) =>
                room.RoundTable(new TableOptions { Seats = _random.Next(3, 13), Title = Pick("", "Paris") })
            );

    private ChartBuilder Block(int rows, int seats)
    {
        var width = (0.8 * seats) + _random.Next(3, 12);
        var block = new SeatBlockOptions
        {
            X = width / 2,
            Y = 6,
            Rows = rows,
            Seats = seats,
            Radius = _random.Next(2) == 0 ? _random.Next(8, 16) : null,
        };
        return SeatingChart.Measured(width, 7 + rows + _random.Next(6)).SeatBlock(block);
    }

    private ChartBuilder Desks(int rows, int columns)
    {
        var isIsland = _random.Next(2) == 0;
        var step = isIsland ? 3.2 : 2;
        var desks = new DeskOptions
        {
            X = 2,
            Y = 2,
            Seats = isIsland ? 4 : _random.Next(1, 3),
            Chairs = isIsland ? (RoomSide)_random.Next(1, 16) : null,
            Angle = Pick(0, 0, 90, 180, 30),
            RepeatX = columns,
            StepX = step,
            RepeatY = isIsland ? (rows + 1) / 2 : rows,
            StepY = step,
        };
        return SeatingChart.Measured(1 + (step * columns) + _random.Next(1, 5), 2 + (step * desks.RepeatY.Value)).Desk(desks);
    }

    private ChartBuilder Labelled(ChartBuilder room) => _random.Next(2) == 0 ? room.Labels() : room;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
