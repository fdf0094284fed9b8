using System.Text;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Relations, layouts and groups as attributes.</summary>
public class RoomLayoutTests
{
    private const string Shared = """
        /// <summary>A room.</summary>
        [MeasuredRoom(9, 7, Title = "Room 14")]
        [Cutout(RoomSide.Back | RoomSide.Right, Width = 2.5, Depth = 3)]
        [Door(RoomSide.Right, From = 0.3)]
        [Fixture("Board", Against = RoomSide.Front, Width = 3, Depth = 0.1)]
        public partial class Room14;

        /// <summary>A group.</summary>
        [FurnitureGroup]
        [Desk(Id = "Near", Seats = 2), Desk(Seats = 2, InFrontOf = "Near", Facing = RoomSide.Back)]
        public class Pod;
        """;

    private const string Layout = """
        [RoomLayout(typeof(Room14), Title = "Teams")]
        [Place(typeof(Pod), Id = "Teams", Behind = "Board", Gap = 1, RepeatX = 2, StepX = 2.5)]
        partial class Lab;
        """;

    [Fact]
    public void Attributes_give_the_room_that_the_builder_gives()
    {
        var build = UserProject.Of(Shared, Layout).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(Saved(Built()), Saved(build.Chart()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_room_and_the_group_may_come_from_another_project(bool isCompiled)
    {
        var library = (UserProject.Of(Shared) with { Name = "Rooms" }).Build();
        MetadataReference reference = isCompiled ? MetadataReference.CreateFromImage(library.Emit()) : library.Output.ToMetadataReference();

        var build = (UserProject.Of(Layout) with { MoreReferences = [reference] }).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(Saved(Built()), Saved(build.Chart()));
    }

    [Fact]
    public void A_room_file_of_another_project_is_that_project_s_own()
    {
        static string Hall(int width) => $$"""{ "version": 3, "kind": "measured", "roomWidth": {{width}}, "roomDepth": 7 }""";
        var rooms = UserProject.Of("""[RoomFile("hall.room.json")] public partial class Hall;""") with { Name = "Rooms" };
        var library = MetadataReference.CreateFromImage(rooms.WithFile("hall.room.json", Hall(9)).Build().Emit());
        var layout = UserProject.Of("""[RoomLayout(typeof(Hall)), Chair("A")] partial class Lab;""") with { MoreReferences = [library] };

        var build = layout.WithFile("hall.room.json", Hall(5)).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(4.5, build.Chart().Seats[0].X);
    }

    [Fact]
    public void A_layout_may_start_from_a_room_file_and_from_a_layout()
    {
        const string Source = """
            [RoomFile("hall.room.json")] partial class Hall;
            [RoomLayout(typeof(Hall)), Chair("A", Behind = "Stage")] partial class One;
            [RoomLayout(typeof(One)), Chair("B", LeftOf = "Stage")] partial class Lab;
            """;
        const string Hall =
            """{ "version": 3, "kind": "measured", "roomWidth": 9, "roomDepth": 7, "items": [{ "type": "fixture", "label": "Stage" }] }""";

        var build = UserProject.Of(Source).WithFile("hall.room.json", Hall).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal([("A", 4.5, 4.225), ("B", 3.775, 3.5)], build.Chart().Seats.Select(seat => (seat.Label, seat.X, seat.Y)));
    }

    [Theory]
    [InlineData("""Desk({|SIT090:Behind = "Bord"|})""")]
    [InlineData("""Desk(X = 2, {|SIT015:LeftOf = "Board"|})""")]
    [InlineData("""Desk(Behind = "Board", {|SIT015:Against = RoomSide.Back|})""")]
    [InlineData("""Desk({|SIT015:Against = RoomSide.Left | RoomSide.Right|})""")]
    [InlineData("""Desk(Angle = 10, {|SIT015:Facing = RoomSide.Left|})""")]
    [InlineData("""Desk({|SIT015:Faces = "Board"|}, RepeatX = 2, StepX = 1)""")]
    [InlineData("""Desk(Around = "Board", Radius = 3, {|SIT015:Y = 2|})""")]
    [InlineData("""Desk(Radius = 2, Count = 2, {|SIT015:RepeatX = 2|}, StepX = 1)""")]
    [InlineData("""Desk({|SIT011:Around = "Board"|})""")]
    [InlineData("""Desk({|SIT011:Gap = 1|})""")]
    [InlineData("""Desk(Radius = 2, {|SIT011:Sweep = 90|})""")]
    [InlineData("""SeatBlock(Rows = 1, Seats = 2, Radius = 3, {|SIT012:Count = 2|})""")]
    [InlineData("""Desk({|SIT010:ChairsPerSide = [2, 2]|})""")]
    [InlineData("""Desk(Seats = 3, {|SIT015:ChairsPerSide = [1, 0, 1, 0]|})""")]
    [InlineData("""Desk(Id = "A", {|SIT091:LeftOf = "A"|})""")]
    [InlineData("""Desk(Id = "A", LeftOf = "B"), Desk(Id = "B", {|SIT091:Faces = "A"|}), Desk(Behind = "A")""")]
    [InlineData("""{|SIT011:Cutout(RoomSide.Back, Width = 1)|}""")]
    [InlineData("""Cutout(RoomSide.Back | RoomSide.Left, Width = 1, Depth = 1, {|SIT015:From = 1|})""")]
    [InlineData("""{|SIT002:Desk(X = 3, Y = 3)|}, {|SIT002:Desk(X = 1, Y = 3, RepeatX = 4, StepX = 2)|}""")]
    [InlineData("""Place({|SIT093:typeof(string)|})""")]
    [InlineData("""Place({|SIT093:typeof(int[])|})""")]
    [InlineData("""Place({|SIT091:typeof(Lab)|})""")]
    public void A_mistake_is_at_its_argument(string items) =>
        AssertMarked($"""[MeasuredRoom(9, 7), Fixture("Board", Against = RoomSide.Front), {items}] partial class Lab;""");

    [Theory]
    [InlineData("""[RoomLayout(typeof(Room14)), {|SIT001:Desk(X = 8, Y = 6)|}] partial class Lab;""")]
    [InlineData("""[RoomLayout(typeof(Room14)), {|SIT002:Place(typeof(Pod), Against = RoomSide.Front)|}] partial class Lab;""")]
    [InlineData("""[{|SIT001:RoomLayout(typeof(Room14))|}, Cutout(RoomSide.Front, Width = 1, Depth = 1)] partial class Lab;""")]
    [InlineData("""[RoomLayout({|SIT093:typeof(Pod)|})] partial class Lab;""")]
    [InlineData("""[RoomLayout({|SIT093:typeof(Plan)|})] partial class Lab; [FloorPlan("oo")] partial class Plan;""")]
    [InlineData("""[RoomLayout({|SIT091:typeof(B)|})] partial class Lab; [RoomLayout({|SIT091:typeof(Lab)|})] partial class B;""")]
    [InlineData("""[RoomLayout(typeof(B))] partial class Lab; [MeasuredRoom(9, 7), {|SIT001:Desk(X = 9, Y = 1)|}] partial class B;""")]
    [InlineData("""[RoomLayout(typeof(B))] partial class Lab; [MeasuredRoom(9, 7), Desk({|SIT094:Angle = 1.57|})] partial class B;""")]
    [InlineData(
        """[RoomLayout(typeof(B))] partial class Lab; [MeasuredRoom(9, 7), Door(RoomSide.Left), {|SIT045:Desk(X = 1, Y = 3)|}] partial class B;"""
    )]
    [InlineData("""[MeasuredRoom(9, 7), Place(typeof(G))] partial class Lab; [FurnitureGroup, Desk, {|SIT002:Desk|}] class G;""")]
    [InlineData(
        """[MeasuredRoom(9, 7), Place(typeof(G))] partial class Lab; [FurnitureGroup, Desk({|SIT012:Against = RoomSide.Left|})] class G;"""
    )]
    [InlineData("""[MeasuredRoom(9, 7), {|SIT030:Place(typeof(G))|}] partial class Lab; [FurnitureGroup, Desk(Style = "own")] class G;""")]
    public void An_error_stands_once_at_the_line_that_can_be_changed(string source) => AssertMarked(source);

    /// <summary>Compares the ids and the source of all diagnostics with the marks, and checks that a wrong room throws.</summary>
    private static void AssertMarked(string marked)
    {
        var marks = System.Text.RegularExpressions.Regex.Matches(marked, @"\{\|(SIT\d+):(.*?)\|\}");
        var source = marks.Aggregate(marked, (text, mark) => text.Replace(mark.Value, mark.Groups[2].Value, StringComparison.Ordinal));

        var build = UserProject.Of(source, Shared).Build();

        Assert.Equal(
            marks.Select(mark => $"{mark.Groups[1]} {mark.Groups[2]}"),
            build.Diagnostics.Select(found => $"{found.Id} {Build.SourceAt(found.Location)}")
        );
        if (build.Diagnostics[0].Severity == DiagnosticSeverity.Error)
        {
            Assert.Throws<SeatingChartException>(() => build.Chart());
        }
    }

    private static SeatingChart Built()
    {
        var room = SeatingChart
            .Measured(9, 7)
            .Cutout(RoomSide.Back | RoomSide.Right, 2.5, 3)
            .Door(RoomSide.Right, from: 0.3)
            .Fixture(
                new FixtureOptions
                {
                    Against = RoomSide.Front,
                    Width = 3,
                    Depth = 0.1,
                },
                "Board"
            );
        var pod = SeatingChart
            .FurnitureGroup()
            .Desk(new DeskOptions { Id = "Near", Seats = 2 })
            .Desk(
                new DeskOptions
                {
                    Seats = 2,
                    InFrontOf = "Near",
                    Facing = RoomSide.Back,
                }
            );
        var teams = new PlaceOptions
        {
            Id = "Teams",
            Behind = "Board",
            Gap = 1,
            RepeatX = 2,
            StepX = 2.5,
        };
        return SeatingChart.RoomLayout(room.Build()).Title("Teams").Place(pod, teams).Build();
    }

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
