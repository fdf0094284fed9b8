namespace Sitdown.Systems;

/// <summary>Writes a file of every kind. Each must have the same bytes on every system.</summary>
internal static partial class SampleFiles
{
    public static void Write(string folder)
    {
        Directory.CreateDirectory(folder);
        string In(string name) => Path.Combine(folder, name);
        var bundled = new ChartRenderOptions { Fonts = FontLibrary.Bundled };

        File.WriteAllText(In("7b.csv"), "Last name;First name\nMüller;Zoë\nLund;Bo\nAkın;Cem\nПетрова;Ольга\nΠαππάς;Νίκος\n");
        var rules = new[] { SeatingRule.Together("Bo Lund", "Cem Akın"), SeatingRule.Near("Zoë Müller", "Ольга Петрова") };
        var plan = SeatingPlan.Create(Lab.Chart, Roster.Load(In("7b.csv")), rules, new PlanOptions { Seed = 7 });
        plan.Save(In("plan.json"));
        plan.SaveCsv(In("seats.csv"));
        SeatingPlan.Load(In("plan.json")).Charts[0].Save(In("room.json"));

        var pack = plan.ToDocument();
        foreach (var name in new[] { "pack.pdf", "pack.html", "pack-{page}.svg" })
        {
            pack.Render(In(name), bundled);
        }

        var chart = SeatingChart.Load(In("room.json"));
        chart.Render(In("archive.pdf"), bundled with { PdfStandard = PdfStandard.A3b });
        chart.Render(In("room.png"), bundled);
    }

    [FloorPlan("AA.RR\noo.RR", Title = "Lab")]
    [Legend('R', Round = true), Labels]
    private static partial class Lab;
}
