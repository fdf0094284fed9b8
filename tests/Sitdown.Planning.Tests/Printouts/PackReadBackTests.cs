namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Every kind of page, read back against the plan for every person.</summary>
public class PackReadBackTests
{
    private static readonly Lazy<PackChecker> ThreeRooms = new(() =>
        new PackChecker(
            PlanThreeRooms(),
            new PrintoutOptions
            {
                Title = "Finals",
                ShowIds = true,
                Columns = ["Paper"],
            }
        )
    );

    [Theory]
    [InlineData(PlanPages.RoomFinder)]
    [InlineData(PlanPages.ChartFromFront)]
    [InlineData(PlanPages.ChartFromBack)]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.SignatureSheet)]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.Slips)]
    public void A_page_tells_each_person_their_own_room_and_seat(PlanPages kind) => ThreeRooms.Value.Check(kind);

    [Fact]
    public void An_anonymous_pack_in_German_agrees_with_the_plan() =>
        new PackChecker(PlanThreeRooms(), new PrintoutOptions { Names = NameDisplay.Id, Headings = PrintoutHeadings.German }).CheckAll();

    [Fact]
    public void Desks_that_hold_two_people_in_one_cell_agree_with_the_plan()
    {
        var room = SeatingChart.Simple().Row(["", ""], ["", ""]).Row(["", ""], ["", ""]).Title("Annex").Build();

        new PackChecker(SeatingPlan.Create(room, People(room.Seats.Count))).CheckAll();
    }

    [Theory]
    [InlineData(20, 13)]
    [InlineData(26, 20)]
    public void A_hall_that_is_printed_in_parts_agrees_with_the_plan(int columns, int rows) =>
        new PackChecker(SeatingPlan.Create(Hall(columns, rows).Title("Arena").Build(), People(24))).CheckAll();

    /// <summary>People whom <see cref="PackChecker"/> can tell apart. Neither their names nor their ids are in the roster's order.</summary>
    internal static Roster People(int count) =>
        Roster.From(
            Enumerable
                .Range(0, count)
                .Select(index => new RosterEntry($"n{index * 389 % 1009}", $"Gi{index}", $"Fa{index * 577 % 1009}"))
                .Select((person, index) => person.With("Paper", $"paper{index % 3}"))
        );

    private static ChartBuilder Hall(int columns, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows)));

    private static SeatingPlan PlanThreeRooms()
    {
        var studio = SeatingChart
            .FloorPlan("RR.GG.V\nRR.GG.V\n.......\nAABB.oo\n..TTT..")
            .Legend('R', new LegendOptions { Round = true, Seats = 5 })
            .Legend('T', new LegendOptions { Fixture = "Board" })
            .Title("Studio")
            .Build();
        var lab = SeatingChart
            .FloorPlan("AA.BB\nBB.AA\nAA.xo")
            .Labels(new LabelOptions { FromRight = true, FromBack = true })
            .Title("Lab")
            .Build();
        var gym = Hall(9, 8).Title("Gym").Build();
        var unused = Hall(2, 2).Title("Spare").Build();
        return SeatingPlan.Create([studio, lab, gym, unused], People(95));
    }
}
