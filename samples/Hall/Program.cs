// A lecture theatre with the labels that are on its seats, and the pack for an exam in it. Nothing is styled.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var render = new ChartRenderOptions { Fonts = FontLibrary.Bundled };
NorthTheatre.Render(Path.Combine(folder, "theatre.pdf"), render);

var roster = Candidates.MakeUp(78);
var wheelchairUsers = roster.People.Where(person => person["Needs"] == "wheelchair").Select(person => person.Id);
SeatingRule[] rules = [SeatingRule.NoNeighborsShare("Paper"), SeatingRule.NeedsTag("step-free", wheelchairUsers)];
var plan = SeatingPlan.Create(NorthTheatre.Chart, roster, rules);

var options = new PrintoutOptions { Title = "Natural sciences, 16 June, 14:00", Columns = ["Paper"] };
plan.ToDocument(PlanPages.All, options).Render(Path.Combine(folder, "theatre-pack.pdf"), render);
