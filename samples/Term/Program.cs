// A teacher's year: a new plan each month, with new partners and a fair share of the front and the back.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var roster = Roster.Load(Path.Combine(AppContext.BaseDirectory, "7b.csv"));

SeatingRule[] standing =
[
    SeatingRule.NeedsTag("wheelchair", "Hanna"),
    SeatingRule.InFrontRows(1, "Emre"),
    SeatingRule.Apart("Max Bauer", "Jonas", "Ivan"),
    SeatingRule.NoneAlone(),
];

List<SeatingPlan> earlier = [];
foreach (var month in new[] { "September", "October", "November", "December", "January", "February", "March", "April", "May", "June" })
{
    SeatingRule[] rules = [.. standing, SeatingRule.NewPartners(earlier), SeatingRule.RotateRows(earlier)];
    var plan = SeatingPlan.Create(Room12.Chart, roster, rules, new PlanOptions { Seed = earlier.Count, Packing = PlanPacking.Front });

    if (month == "November")
    {
        // Two pupils change places by hand. Without force, a swap that breaks a rule is an error.
        plan = plan.Swap("Mei", "Priya", force: true);
        Console.WriteLine($"After the swap: {(plan.BrokenWishes.Count == 0 ? "every rule holds" : string.Join("; ", plan.BrokenWishes))}");
    }

    var atTheStart = earlier.Count == 0 ? PlanPages.ChartFromBack | PlanPages.MarkSheet | PlanPages.DeskCards : 0;
    Print(plan, month, PlanPages.ChartFromFront | atTheStart);

    // A saved plan is all that next month's run needs to know of this one.
    plan.Save(Path.Combine(folder, $"7b-{month}.json"));
    earlier.Add(SeatingPlan.Load(Path.Combine(folder, $"7b-{month}.json")));
}

// A pupil joins in the middle of June, and as few as possible of the others move.
var larger = Roster.From([.. roster.People, new RosterEntry("new-1", "Amir", "Rahimi").With("Reading group", "Otters")]);
var revised = SeatingPlan.Create(Room12.Chart, larger, standing, new PlanOptions { Previous = earlier[^1] });
Print(revised, "June, revised", PlanPages.ChartFromFront);

foreach (var pupil in roster.People)
{
    var rows = earlier.Select(plan => Room12.Chart.Rows + 1 - plan.SeatOf(pupil.Id).Row);
    Console.WriteLine($"{pupil.Name, -24} sat in rows {string.Join(' ', rows)}");
}

void Print(SeatingPlan plan, string title, PlanPages pages)
{
    var options = new PrintoutOptions
    {
        Title = title,
        Names = NameDisplay.ShortestUnique,
        ColorBy = "Reading group",
        MarkColumns = ["Mon", "Tue", "Wed", "Thu", "Fri"],
    };
    plan.ToDocument(pages, options).Render(Path.Combine(folder, $"7b-{title.Replace(", ", "-", StringComparison.Ordinal)}.pdf"));
}
