using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

public class AccessiblePackTests
{
    private static readonly ChartRenderOptions Tagged = new() { Fonts = FontLibrary.Bundled, Accessible = true };

    [SkippableFact]
    public void VeraPdf_accepts_every_kind_of_page_also_as_an_archive()
    {
        var measured = SeatingChart
            .Measured(6, 5)
            .RoundTable(
                new TableOptions
                {
                    X = 3,
                    Y = 2.5,
                    Seats = 6,
                    Title = "Oak",
                }
            )
            .Build();
        var plan = SeatingPlan.Create([Hall(16, 12, "Gym"), measured], RealNames.People(198));
        var every = Enum.GetValues<PlanPages>().Aggregate((all, kind) => all | kind);
        var options = new PrintoutOptions
        {
            CountBy = "Paper",
            ColorBy = "Paper",
            BadgeColumns = ["Paper"],
            ShowIds = true,
        };
        var pack = plan.ToDocument(every, options);
        var archive = pack.Render(Tagged with { PdfStandard = PdfStandard.A3b });

        TaggedPdf.AssertValid("ua1", archive, plan.ToDocument(PlanPages.Slips).Render(Tagged));
        TaggedPdf.AssertValid("3b", archive);
    }

    [SkippableFact]
    public void A_door_list_is_a_heading_and_a_table_and_a_card_is_read_once()
    {
        var roster = Roster.From([new RosterEntry("1", "Priya", "Kim")]);
        var plan = SeatingPlan.Create(Hall(1, 1, "Gym"), roster);

        Assert.Equal(
            """Document H1 "Find your seat" H2 "Gym" Table TR TH "Name" TH "Seat" TR TD "Kim, Priya" TD "A1" """.TrimEnd(),
            TaggedPdf.Outline(plan.ToDocument(PlanPages.DoorList).Render(Tagged))
        );
        Assert.Equal(
            """Document Sect P "Priya Kim" P "A1" P "Gym" """.TrimEnd(),
            TaggedPdf.Outline(plan.ToDocument(PlanPages.DeskCards).Render(Tagged))
        );
    }
}
