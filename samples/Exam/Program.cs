// An exam week: 180 made-up candidates, six papers and three rooms, and all the paper that goes with it.
using Sitdown;
using Sitdown.Exams;

Directory.SetCurrentDirectory(Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName);
var entries = Roster.Load(Path.Combine(AppContext.BaseDirectory, "entries.csv"), new RosterOptions { RowPer = "Paper" });
var papers = ExamPaper.Load(Path.Combine(AppContext.BaseDirectory, "timetable.csv"));
SeatingChart[] rooms = [Hall("Sports hall", 10, 10), Hall("Drama studio", 9, 8), Hall("Room 12", 4, 3)];
SeatingRule[] rules = [SeatingRule.ReserveRoom("Room 12", person => person["Extra time"] != "")];
var options = new ExamOptions
{
    ExtraTime = person => person.Is("Extra time", "25%") ? 0.25 : 0,
    Plan = new PlanOptions { Fill = RoomFill.Alphabetical, Versions = ["A", "B", "C"] },
};
var week = ExamSchedule.Create(rooms, entries, papers, rules, options);
week.Save("week.json");
week.SaveTable("seats.xlsx");

var print = new PrintoutOptions { Title = "Summer exams", ShowIds = true };
var withNotes = print with { Columns = ["Medical note"], ColumnsOn = PlanPages.CoverSheet };
week.ToDocument(PlanPages.Counts | PlanPages.CoverSheet | PlanPages.ChartFromFront, withNotes).Render("exam-invigilators.pdf");
week.ToDocument(PlanPages.DoorSign | PlanPages.DoorList | PlanPages.DeskCards, print).Render("exam-rooms.pdf");
week.ToTimetables(print).Render("exam-timetables.pdf");

static SeatingChart Hall(string title, int columns, int rows) =>
    SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows))).Title(title).Build();
