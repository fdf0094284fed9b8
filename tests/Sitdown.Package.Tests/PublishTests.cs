using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>A program that uses all three packages gives the same files however it is published.</summary>
[Collection(nameof(PackageFeed))]
public class PublishTests(PackageFeed feed)
{
    private const string Program = """"
        using Sitdown;

        var folder = Directory.CreateDirectory(args[0]).FullName;
        string In(string name) => Path.Combine(folder, name);

        File.WriteAllText(In("7b.csv"), "Last name;First name\nMüller;Zoë\nLund;Bo\nAkin;Cem\n");
        var plan = SeatingPlan.Create(Lab.Chart, Roster.Load(In("7b.csv")), [SeatingRule.Together("Bo Lund", "Cem Akin")], new PlanOptions { Seed = 7 });
        plan.Save(In("plan.json"));
        SeatingPlan.Load(In("plan.json")).Charts[0].Save(In("room.json"));

        var names = args[1..].Select(workbook => Roster.Load(workbook).People[0].Name);
        File.WriteAllLines(In("workbooks.txt"), names);
        plan.ToDocument().Render(In("pack.pdf"));

        var chart = SeatingChart.Load(In("room.json"));
        foreach (var name in new[] { "room.pdf", "room.svg", "room.html", "room.png" })
        {
            chart.Render(In(name));
        }

        new ChartDocument().AddHeading("7b").Add(chart).AddList(["Seat", "Name"], chart.Seats.Select(seat => new[] { seat.Label, seat.Name }))
            .Render(In("archive.pdf"), new ChartRenderOptions { PdfStandard = PdfStandard.A3b });

        [FloorPlan("""
            AA.RR
            oo.RR
            """, Title = "Lab")]
        [Legend('R', Round = true), Labels]
        partial class Lab;
        """";

    [SkippableTheory]
    [InlineData("Trimmed", "<PublishTrimmed>true</PublishTrimmed><PublishSingleFile>true</PublishSingleFile>")]
    [InlineData("Native", "<PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization>")]
    public void A_published_program_has_no_warning_and_writes_the_same_bytes(string name, string properties)
    {
        if (name == "Native" && OperatingSystem.IsLinux())
        {
            Needs.Tool("clang");
        }

        var folder = feed.Project(
            name,
            Reference("Sitdown.Png") + Reference("Sitdown.Planning"),
            Program,
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>" + properties
        );
        var log = Dotnet(folder).Run("publish", "--use-current-runtime", "-o", "published");
        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);

        var (xls, xlsx) = (
            Repo.PathOf("tests/Sitdown.Planning.Tests/Rosters/workbook.xls"),
            Repo.PathOf("tests/Sitdown.Planning.Tests/Rosters/Files/workbook.xlsx")
        );
        new Tool(Path.Combine(folder, "published", name)) { Folder = folder }.Run("actual", xls, xlsx);
        Dotnet(folder).Run("run", "--", "expected", xls, xlsx);

        var expected = Directory.GetFiles(Path.Combine(folder, "expected"));
        Assert.Equal(10, expected.Length);
        Assert.Equal(["Zoë Müller", "Zoë Müller-Lüdenscheidt"], File.ReadAllLines(Path.Combine(folder, "actual", "workbooks.txt")));
        Assert.All(expected, path =>
            Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(Path.Combine(folder, "actual", Path.GetFileName(path))))
        );
        Assert.Contains(
            "Zoë",
            string.Join(' ', PdfSheet.Read(File.ReadAllBytes(Path.Combine(folder, "actual", "room.pdf"))).Texts),
            StringComparison.Ordinal
        );
    }
}
