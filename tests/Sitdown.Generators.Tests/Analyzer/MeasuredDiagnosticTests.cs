namespace Sitdown.Generators.Tests;

/// <summary>Where the mistakes of a measured room are reported.</summary>
public class MeasuredDiagnosticTests
{
    [Fact]
    public Task An_overlap_is_at_the_later_item_and_points_to_the_other() =>
        Harness.ExpectAsync(
            """
            [MeasuredRoom(9, 7), {|#1:Fixture("Stage", X = 2, Y = 2, Width = 2, Depth = 4)|}]
            [{|#0:Fixture("Piano", X = 3.38, Y = 2)|}]
            partial class Lab;
            """,
            "SIT002",
            "the fixture 'Piano' overlaps the fixture 'Stage' by 0.12 m; move it to X = 3.5"
        );

    [Fact]
    public Task An_item_past_a_wall_is_reported_at_the_item() =>
        Harness.ExpectAsync(
            """[MeasuredRoom(9, 7), {|#0:Fixture("Piano", X = 8.75, Y = 2)|}] partial class Lab;""",
            "SIT001",
            "the fixture 'Piano' reaches 0.25 m past the right wall; move it to X = 8.5"
        );

    [Fact]
    public Task An_item_in_a_swing_points_to_the_door_even_if_that_comes_later() =>
        Harness.ExpectAsync(
            """[MeasuredRoom(9, 7), {|#0:Fixture("Piano", X = 1.2, Y = 0.5)|}, {|#1:Door(RoomSide.Left, From = 0.4)|}, Desk(X = 5, Y = 5)] partial class Lab;""",
            "SIT045",
            "the fixture 'Piano' stands 0.2 m inside the swing of a door; move it to X = 1.4"
        );

    [Theory]
    [InlineData("""Desk({|SIT012:Column = 1|}, Row = 1)""")]
    [InlineData("""RoundTable(X = 3, Y = 3, {|SIT012:Rows = 2|})""")]
    [InlineData("""Fixture("Board", X = 3, Y = 3, {|SIT012:Columns = 2|})""")]
    [InlineData("""Desk(X = 3, Y = 3), {|SIT012:HTable("Ada")|}""")]
    [InlineData("""Desk(X = 3, Y = 3, {|SIT011:RepeatX = 2|})""")]
    [InlineData("""Desk(X = 3, Y = 3, {|SIT011:StepY = 2|})""")]
    [InlineData("""{|SIT011:SeatBlock(X = 3, Y = 3, Rows = 2)|}""")]
    [InlineData("""Desk({|SIT010:X = double.NaN|}, Y = 3)""")]
    [InlineData("""Desk(X = 3, Y = 3, {|SIT010:Angle = double.PositiveInfinity|})""")]
    [InlineData("""Desk(X = 3, Y = 3, {|SIT010:Width = 0|})""")]
    [InlineData("""SeatBlock(X = 3, Y = 3, SeatsPerRow = [2, {|SIT010:0|}])""")]
    [InlineData("""SeatBlock(X = 3, Y = 3, Seats = 2, {|SIT015:SeatsPerRow = [2]|})""")]
    [InlineData("""Desk(X = 3, Y = 3, {|SIT028:RepeatX = int.MaxValue|}, StepX = 1)""")]
    [InlineData("""{|SIT028:Desk(X = 3, Y = 3, RepeatX = 2000, StepX = 1, RepeatY = 2000, StepY = 1)|}""")]
    [InlineData("""Desk(X = 3, Y = 3, Chairs = {|SIT032:(RoomSide)17|})""")]
    [InlineData("""Desk(X = 3, Y = 3, Chairs = {|SIT032:0|})""")]
    [InlineData("""Desk(X = 3, Y = 3), Door({|SIT032:RoomSide.Left | RoomSide.Right|})""")]
    [InlineData("""Desk(X = 3, Y = 3), {|SIT001:Window(RoomSide.Left, From = 6.5)|}""")]
    [InlineData("""Desk("Ada", {|SIT037:"Bo"|}, X = 3, Y = 3, Seats = 1)""")]
    [InlineData("""SeatBlock(X = 3, Y = 3, Rows = 1, Seats = 3, Omit = "A1 {|SIT038:A7|}")""")]
    [InlineData("""Desk(X = 3, Y = 3, Seats = 2, Labels = "1 3 {|SIT042:5|}")""")]
    [InlineData("""Chair({|SIT029:null!|}, X = 3, Y = 3)""")]
    public Task A_mistake_in_an_item_is_at_its_argument(string items) =>
        Harness.Analyzer($"[MeasuredRoom(9, 7), {items}] partial class Lab;").RunAsync();

    [Theory]
    [InlineData("""MeasuredRoom(9, {|SIT010:-7|}), Desk(X = 3, Y = 3)""")]
    [InlineData("""MeasuredRoom({|SIT010:roomDepth: 0|}, roomWidth: 9), Desk(X = 3, Y = 3)""")]
    [InlineData("""MeasuredRoom(9, 7, {|SIT012:Gutter = "4pt"|}), Desk(X = 3, Y = 3)""")]
    [InlineData("""FreeSeatingChart, RoundTable("Ada", {|SIT012:X = 3|}, Y = 3)""")]
    [InlineData("""FreeSeatingChart, HTable, Fixture("Board", {|SIT012:Width = 3|})""")]
    [InlineData("""FreeSeatingChart, HTable, {|SIT012:Desk(X = 3, Y = 3)|}, Door(RoomSide.Left)""")]
    [InlineData("""FloorPlan("oo"), {|SIT012:Window(RoomSide.Left)|}""")]
    public Task A_mistake_in_the_kind_or_size_of_chart_is_at_its_argument(string attributes) =>
        Harness.Analyzer($"[{attributes}] partial class Lab;").RunAsync();

    [Fact]
    public Task A_repeated_label_points_to_its_first_use() =>
        Harness.ExpectAsync(
            """[MeasuredRoom(9, 7), Chair({|#1:"7"|}, X = 1, Y = 1), Desk(X = 3, Y = 3, Seats = 2, Labels = "5 {|#0:7|}")] partial class Lab;""",
            "SIT039",
            "the seat at X = 1, Y = 1 already has the label '7'; give each seat its own"
        );

    [Fact]
    public Task An_item_with_coordinates_and_no_chart_asks_for_a_measured_room() =>
        Harness.ExpectAsync(
            """[{|#0:RoundTable(X = 1, Y = 1)|}] partial class Lab;""",
            "SIT013",
            "[RoundTable] has no effect, since 'Lab' is no chart; add [MeasuredRoom]"
        );
}
