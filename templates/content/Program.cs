using Sitdown;

// "dotnet run" writes plan.pdf. "dotnet watch -- preview" shows the plan in the browser as you edit.
if (args is ["preview"])
{
    await ChartPreview.RunAsync(() => MakePlan().ToDocument(PlanPages.ChartFromFront));
    return;
}

MakePlan().ToDocument(PlanPages.ChartFromFront | PlanPages.ChartFromBack | PlanPages.DoorList).Render("plan.pdf");
Console.WriteLine("Wrote plan.pdf");

static SeatingPlan MakePlan()
{
    var pupils = Roster.Load("class.csv");
    foreach (var note in pupils.Notes)
    {
        Console.WriteLine(note.Message);
    }

    // Another seed gives another plan that keeps the same rules.
    SeatingRule[] rules = [SeatingRule.Apart("Noah", "Omar"), SeatingRule.InFrontRows(1, "Priya")];
    return SeatingPlan.Create(Classroom.Chart, pupils, rules, new PlanOptions { Seed = 1 });
}
