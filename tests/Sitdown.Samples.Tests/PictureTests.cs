using Sitdown.Exams;

namespace Sitdown.Samples.Tests;

/// <summary>Pictures of the printouts that no sample makes, and the proof that the comparison sees small changes.</summary>
[Trait("Category", "Pictures")]
public class PictureTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [SkippableFact]
    public void Printouts_look_like_their_reference_pictures()
    {
        using var folder = new ScratchFolder();
        void Print(string name, SeatingChart room, int people, PlanPages pages)
        {
            var roster = Roster.FromNames([.. Enumerable.Range(1, people).Select(number => $"Given{number} Family{number}")]);
            SeatingPlan.Create(room, roster).ToDocument(pages).Render(folder.PathOf(name + ".pdf"), Bundled);
        }

        var mixed = SeatingChart
            .FloorPlan("RR.GG.V\nRR.GG.V\n.......\nAABB.oo\n..TTT..")
            .Legend('R', new LegendOptions { Round = true, Seats = 5 })
            .Legend('T', new LegendOptions { Fixture = "Board" })
            .Title("Studio")
            .Build();
        Print("mixed-tables", mixed.WithBlocked(mixed.Seats[^1].Label), 16, PlanPages.All);
        Print("tiled", Hall(20, 13), 30, PlanPages.ChartFromBack);
        Print("huge-hall-slips", Hall(26, 20), 2, PlanPages.Slips);

        ReferencePictures.Verify("Printouts", Directory.GetFiles(folder.Root));
    }

    [SkippableFact]
    public void The_pages_of_an_exam_morning_look_like_their_reference_pictures()
    {
        using var folder = new ScratchFolder();
        var monday = new DateTime(2027, 6, 14, 9, 0, 0);
        ExamPaper[] papers = [new("MA1", monday, TimeSpan.FromMinutes(90)), new("PH1", monday, TimeSpan.FromMinutes(60))];
        SeatingChart[] rooms = [Hall(3, 2).WithTitle("Annexe"), Hall(6, 5)];
        var people = Enumerable.Range(1, 16).Select(number => new RosterEntry($"{4000 + number}", $"Given{number} Family{number}"));
        var roster = Roster.From(people.Select((person, index) => person.WithValues("Paper", index == 15 ? ["MA1", "PH1"] : ["MA1"])));
        var options = new ExamOptions { Plan = new PlanOptions { Versions = ["A", "B"] } };
        var before = ExamSchedule.Create(rooms, Roster.From(roster.People.Take(15)), papers, options: options);
        var week = ExamSchedule.Create(rooms, roster, papers, options: new() { Previous = before, ClosedRooms = [new("Annexe")] });

        week.ChangesSince(before).ToDocument().Render(folder.PathOf("changes.pdf"), Bundled);
        week.ChangesSince(before).ToReprints(PlanPages.Slips).Render(folder.PathOf("reprints.pdf"), Bundled);
        week.ToDocument(PlanPages.SignatureSheet).Render(folder.PathOf("invigilator.pdf"), Bundled);

        ReferencePictures.Verify("ExamMorning", Directory.GetFiles(folder.Root));
    }

    [SkippableFact]
    public void The_comparison_sees_one_small_digit_a_slight_move_and_a_faint_fill()
    {
        using var folder = new ScratchFolder();
        PagePicture Draw(string name = "B8", string gutter = "4pt", string fill = "#ffffff")
        {
            var chart = SeatingChart.FloorPlan("oo").FontSize("5pt").Gutter(gutter).Fill(fill).Build().WithNames([name]);
            return PagePicture.Draw(folder.Write("chart.pdf", chart.Render(Bundled)), 1);
        }

        Draw().Save(folder.PathOf("reference.png"));
        var reference = PagePicture.Load(folder.PathOf("reference.png"));

        Assert.Null(Draw().DifferenceFrom(reference));
        Assert.NotNull(Draw(name: "B6").DifferenceFrom(reference));
        Assert.NotNull(Draw(gutter: "6pt").DifferenceFrom(reference));
        Assert.NotNull(Draw(fill: "#f0f0f0").DifferenceFrom(reference));
    }

    private static SeatingChart Hall(int columns, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows))).Title("Hall").Build();
}
