// An exam: 600 candidates on four papers in five rooms, and the whole pack as one PDF.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var render = new ChartRenderOptions { Fonts = FontLibrary.Bundled };
var roster = Candidates.MakeUp(600);
IEnumerable<string> Needing(string need) => roster.People.Where(person => person["Needs"] == need).Select(person => person.Id);

var plan = SeatingPlan.Create(
    Halls.All,
    roster,
    [
        SeatingRule.NoNeighborsShare("Paper"),
        SeatingRule.InRoom("Library", Needing("extra time")),
        SeatingRule.NeedsTag("step-free", Needing("wheelchair")),
    ],
    new PlanOptions
    {
        Seed = 2027,
        Fill = RoomFill.Evenly,
        ReserveSeats = 2,
    }
);

// The column "Needs" is asked for nowhere, so it is on no page and in no file.
var options = new PrintoutOptions
{
    Title = "Summer examinations, 14 June, 9:00",
    ShowIds = true,
    Columns = ["Paper"],
    ColorBy = "Paper",
};
plan.ToDocument(PlanPages.All, options).Render(Path.Combine(folder, "exam.pdf"), render);
plan.SaveCsv(Path.Combine(folder, "exam.csv"), options);
plan.Save(Path.Combine(folder, "exam.json"));

// For a corridor where names may not hang.
var anonymous = options with { Names = NameDisplay.Id, ColorBy = null };
plan.ToDocument(PlanPages.RoomFinder | PlanPages.ChartFromBack, anonymous).Render(Path.Combine(folder, "exam-ids-only.pdf"), render);

foreach (var room in plan.Assignments.CountBy(seated => seated.Room))
{
    Console.WriteLine($"{room.Key.Title}: {room.Value} candidates");
}
