// Two rooms to scale. Nothing is styled.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var render = new ChartRenderOptions { Fonts = FontLibrary.Bundled };

// Nobody has the same paper as the person beside, in front or behind, all round the arc.
Theatre.Render(Path.Combine(folder, "arc.pdf"), render);
var exam = SeatingPlan.Create(Theatre.Chart, Candidates.MakeUp(280), [SeatingRule.NoNeighborsShare("Paper")]);
var options = new PrintoutOptions { Title = "Summer examinations, 17 June, 9:00", ColorBy = "Paper" };
exam.ToDocument(PlanPages.All, options).Render(Path.Combine(folder, "arc-pack.pdf"), render);

var dinner = SeatingPlan.Create(Wedding.Chart, Candidates.MakeUp(120));
dinner.Render(Path.Combine(folder, "wedding.pdf"), render);
dinner.ToDocument(PlanPages.DoorList | PlanPages.DeskCards).Render(Path.Combine(folder, "wedding-cards.pdf"), render);
