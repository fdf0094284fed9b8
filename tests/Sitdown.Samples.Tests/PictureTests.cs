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
