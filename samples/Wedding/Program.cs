// A wedding: from a made-up guest list with plus-ones to posters, cards, table signs and the caterer's counts.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var roster = Roster.Load(Path.Combine(AppContext.BaseDirectory, "guests.csv"), new RosterOptions { IncludeCompanions = true });

SeatingRule[] rules =
[
    SeatingRule.Parties("Party", sideBySide: true),
    SeatingRule.Parties("Group").PreferEach(),
    SeatingRule.ReserveTag("head", guest => guest["Group"] == "Head table"),
    SeatingRule.At("Amara Okafor", "1-3"),
    SeatingRule.At("Jonas Lindqvist", "1-4"),
    SeatingRule.Apart("Birgitta Åberg", "Greta Hoffmann"),
    SeatingRule.NoneAlone(),
];
var plan = SeatingPlan.Create(Barn.Chart, roster, rules);
plan.Save(Path.Combine(folder, "wedding.json"));
Console.WriteLine(
    $"{roster.People.Count} guests: {(plan.BrokenWishes.Count == 0 ? "every wish is kept" : string.Join("; ", plan.BrokenWishes))}"
);

// For the guests.
var options = new PrintoutOptions { Title = "Amara and Jonas, 20 June" };
var formal = options with { Theme = PlanTheme.Formal };
plan.ToDocument(PlanPages.TablePoster | PlanPages.Poster, formal with { Paper = "a2" }).Render(Path.Combine(folder, "wedding-poster.pdf"));
plan.ToDocument(PlanPages.EscortCards | PlanPages.PlaceCards | PlanPages.TableSigns, formal)
    .Render(Path.Combine(folder, "wedding-cards.pdf"));

// For the caterer.
var meals = options with
{
    CountBy = "Meal",
    ThenCountBy = "Allergy",
    ColorBy = "Meal",
    Columns = ["Meal"],
    ColumnsOn = PlanPages.TableList,
};
plan.ToDocument(PlanPages.ChartFromFront, meals with { Paper = "a3" }).Render(Path.Combine(folder, "wedding-room.pdf"));
plan.ToDocument(PlanPages.TableList | PlanPages.Counts, meals).Render(Path.Combine(folder, "wedding-caterer.pdf"));
