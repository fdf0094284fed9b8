using System.Globalization;
using Sitdown;
using Sitdown.Benchmarks.Worker;

// Arguments: "pack" or "measured", the number of people, and the file.
var people = int.Parse(args[1], CultureInfo.InvariantCulture);
var names = Names.Of(0, people, Names.European);
if (args[0] == "pack")
{
    var row = string.Join('.', Enumerable.Repeat("oooooooooo", 10));
    var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(row, people / 100))).Title("Arena").Build();
    var roster = Roster.From(names.Select((name, index) => new RosterEntry(index.ToString("D6", CultureInfo.InvariantCulture), name)));
    SeatingPlan.Create(hall, roster).ToDocument(PlanPages.All, new PrintoutOptions { Title = "Finals", ShowIds = true }).Render(args[2]);
}
else
{
    const int SeatsInRow = 100;
    var block = new SeatBlockOptions
    {
        X = 30,
        Y = 8,
        Rows = people / SeatsInRow,
        Seats = SeatsInRow,
        Radius = 80,
    };
    var hall = SeatingChart.Measured(60, 10 + (0.9 * people / SeatsInRow)).SeatBlock(block).Labels().Build();
    new ChartDocument().AddTiled(hall.WithNames(names)).Render(args[2]);
}
