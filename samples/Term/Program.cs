// A teacher's term: one class list, standing rules, and a new plan each month in which everyone has a new partner.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var render = new ChartRenderOptions { Fonts = FontLibrary.Bundled };
var roster = Roster.Load(Path.Combine(AppContext.BaseDirectory, "7b.csv"));

SeatingRule[] standing =
[
    SeatingRule.NeedsTag("wheelchair", "Hanna"),
    SeatingRule.InFrontRows(1, "Emre", "Mei"),
    SeatingRule.Apart("Max Bauer", "Jonas", "Ivan"),
    SeatingRule.Near("Linh", "Priya", weight: 2),
    SeatingRule.NoNeighborsShare("Reading group").Prefer(3),
];

List<SeatingPlan> earlier = [];
foreach (var month in new[] { "September", "October", "November", "December" })
{
    var plan = SeatingPlan.Create(
        Room12.Chart,
        roster,
        [.. standing, SeatingRule.NewPartners(earlier)],
        new PlanOptions { Seed = earlier.Count }
    );
    Print(plan, month, PlanPages.ChartFromFront | PlanPages.ChartFromBack | (earlier.Count == 0 ? PlanPages.DeskCards : 0));

    // A saved plan is all that next month's run needs to know of this one.
    plan.Save(Path.Combine(folder, $"7b-{month}.json"));
    earlier.Add(SeatingPlan.Load(Path.Combine(folder, $"7b-{month}.json")));
}

// A pupil joins in the middle of December, and as few as possible of the others move.
var larger = Roster.From([.. roster.People, new RosterEntry("new-1", "Amir", "Rahimi").With("Reading group", "Otters")]);
Print(
    SeatingPlan.Create(Room12.Chart, larger, standing, new PlanOptions { Previous = earlier[^1] }),
    "December-revised",
    PlanPages.ChartFromFront | PlanPages.DoorList
);

void Print(SeatingPlan plan, string title, PlanPages pages)
{
    var options = new PrintoutOptions
    {
        Title = title.Replace('-', ' '),
        Names = NameDisplay.ShortestUnique,
        ColorBy = "Reading group",
    };
    plan.ToDocument(pages, options).Render(Path.Combine(folder, $"7b-{title}.pdf"), render);
    Console.WriteLine($"{title}: {(plan.BrokenWishes.Count == 0 ? "every wish is kept" : string.Join("; ", plan.BrokenWishes))}");
}

[FloorPlan(
    """
        AA.BB.AA.BB
        BB.AA.BB.AA
        AA.BB.AA.BB
        WW.AA.BB...
        D...TTT....
        """,
    Title = "Class 7b",
    FontSize = "16pt",
    Stroke = "1pt",
    Gutter = "6pt",
    Fit = NameFit.Uniform,
    ColumnWidths = "1fr 1fr 0.2fr 1fr 1fr 0.2fr 1fr 1fr 0.2fr 1fr 1fr",
    RowHeights = "1fr 1fr 1fr 1fr 0.5fr"
)]
[BlockStyle(ChartPart.Title, Inset = "0 0 12pt"), BlockStyle(ChartPart.Table, Inset = "0.5pt")]
[Legend('T', Fixture = "Board"), Legend('D', Fixture = "Door"), Legend('W', Tags = ["wheelchair"])]
internal sealed partial class Room12;
