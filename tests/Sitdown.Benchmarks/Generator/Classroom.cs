namespace Sitdown.Benchmarks.Generator;

/// <summary>A furnished room of 30 seats, and a plan in another file that reaches it through a field. Each edit changes its title.</summary>
internal static class Classroom
{
    private const string Plan = """
        using Sitdown;
        static class Monday
        {
            static ChartDocument Print(Roster roster)
            {
                SeatingRule[] rules =
                [
                    SeatingRule.At("Ada", "2-2"),
                    SeatingRule.Together("Bo", "Cem"),
                    SeatingRule.Apart("Bo", "Dina", "Eli"),
                    SeatingRule.InFrontRows(1, "Fay"),
                    SeatingRule.NearTo("Board", "Gus"),
                ];
                return SeatingPlan.Create(Rooms.Usual, roster, rules).ToDocument(PlanPages.ChartFromFront | PlanPages.DoorList);
            }
        }
        """;

    public static string[] Files(int edit) => [Room(edit), Plan];

    private static string Room(int edit) =>
        $$"""
            using Sitdown;
            [MeasuredRoom(9, 10, Title = "Room {{edit}}"), Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, From = 2)]
            [Fixture("Board", Against = RoomSide.Front, Width = 3, Depth = 0.1)]
            [Cutout(RoomSide.Back | RoomSide.Right, Width = 2, Depth = 2), Furnish(RoomPattern.Rows, Seats = 30)]
            partial class Room14;
            static class Rooms
            {
                public static readonly SeatingChart Usual = Room14.Chart.WithBlocked("1-1");
            }
            """;
}
