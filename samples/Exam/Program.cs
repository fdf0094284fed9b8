// An exam: 180 made-up candidates on three papers in three rooms, and all the paper that goes with it.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var roster = Roster.Load(Path.Combine(AppContext.BaseDirectory, "candidates.csv"));

SeatingRule[] rules =
[
    SeatingRule.NoNeighborsShare("Paper"),
    SeatingRule.ReserveTag("left", person => person.Is("Hand", "L")),
    SeatingRule.ReserveRoom("Room 12", person => person["Extra time"] != ""),
];
var layout = new PlanOptions
{
    Sequence = PlanSequence.SnakeByColumn,
    Fill = RoomFill.Evenly,
    ReserveSeats = 2,
};
var plan = SeatingPlan.Create([SportsHall.Chart, LectureTheatre.Chart, Room12.Chart], roster, rules, layout);
plan.Save(Path.Combine(folder, "exam.json"));

// For the invigilators. A medical note is on the cover sheet, and on no other page.
var options = new PrintoutOptions
{
    Title = "Summer examinations, 14 June, 9:00",
    ShowIds = true,
    CountBy = "Paper",
    ColorBy = "Paper",
    Columns = ["Medical note"],
    ColumnsOn = PlanPages.CoverSheet,
};
var forInvigilators = PlanPages.Counts | PlanPages.CoverSheet | PlanPages.ChartFromFront | PlanPages.SignatureSheet;
plan.ToDocument(forInvigilators, options).Render(Path.Combine(folder, "exam-invigilators.pdf"));

// For the candidates.
var inPublic = options with { Columns = ["Paper"], ColumnsOn = PlanPages.DeskCards };
plan.ToDocument(PlanPages.RoomFinder | PlanPages.DoorList | PlanPages.DeskCards, inPublic)
    .Render(Path.Combine(folder, "exam-candidates.pdf"));
plan.SaveCsv(Path.Combine(folder, "exam.csv"), inPublic);

foreach (var (room, candidates) in plan.Assignments.CountBy(seated => seated.Room))
{
    Console.WriteLine($"{room.Title}: {candidates} candidates");
}
