using Sitdown.Preview.Views;
using Sitdown.Studio.Editing;

namespace Sitdown.Studio.Tests;

public sealed class ReadingTests : IDisposable
{
    private const string Csproj = "<Project Sdk=\"Microsoft.NET.Sdk\" />";

    private readonly Project _project = new();

    [Fact]
    public void It_lists_types_room_files_and_plans_and_nothing_from_a_build()
    {
        _project.With("A.cs", "namespace School { [Sitdown.FloorPlan(\"oo\")] partial class Lab; class Plain; }");
        _project
            .With("obj/B.cs", "[FloorPlan(\"oo\")] partial class Generated;")
            .With("settings.json", """{ "version": 1, "kind": "x" }""");
        _project.With("hall.room.txt", "A1 A2");
        var room = SeatingChart.FloorPlan("oo").Build();
        room.Save(_project.PathOf("saved.json"));
        SeatingPlan.Create(room, Roster.FromNames("Ada")).Save(_project.PathOf("7b.json"));

        Assert.Equal(["Lab", "hall.room.txt", "saved.json", "7b.json"], _project.View.Documents.Select(document => document.Name));
        Assert.All(_project.View.Documents, document => Assert.Single(Project.Decode(_project.Session.ViewOf(document.Id)).Pictures));
    }

    [Fact]
    public void It_follows_a_constant_in_another_file_while_that_file_is_broken()
    {
        _project.With("Room.cs", "[MeasuredRoom(6, 5), Desk(X = Sizes.Left, Y = 2)] partial class Room;");
        _project.With("Sizes.cs", "class Sizes { public const double Left = 1; }");
        var before = _project.Items[0].Numbers!["X"];
        _project.With("Sizes.cs", "class Sizes { public const double Left = 2.5; void M() { int x = ; } ");

        Assert.Equal((1, 2.5), (before, _project.Items[0].Numbers!["X"]));
        Assert.Empty(_project.View.Problems);
    }

    [Fact]
    public void Projects_keep_their_types_apart_and_see_those_that_they_refer_to()
    {
        const string Reference = """<Project><ItemGroup><ProjectReference Include="..\Rooms\Rooms.csproj" /></ItemGroup></Project>""";
        using var project = new Project { Given = "App" };
        project
            .With("Rooms/Rooms.csproj", Csproj)
            .With("Rooms/Lab.cs", "[MeasuredRoom(6, 5), Fixture(\"Sink\", X = 1, Y = 1)] public partial class Lab;");
        project.With("App/App.csproj", Reference).With("App/Exam.cs", "[RoomLayout(typeof(Lab)), Desk(X = 3, Y = 3)] partial class Exam;");
        project.With("App/Old/Old.csproj", Csproj).With("App/Old/Exam.cs", "[FloorPlan(\"o\")] partial class Exam;");

        Assert.Equal(["Exam.cs", "Old/Exam.cs"], project.View.Documents.Select(document => document.File));
        Assert.Equal(["Sink", "Desk 1"], project.Items.Select(item => item.Name));
        Assert.Empty(project.View.Problems);
    }

    [Fact]
    public void The_usings_of_the_project_file_hold()
    {
        _project.With("A.csproj", """<Project><ItemGroup><Using Include="Sitdown.RoomSide" Static="true" /></ItemGroup></Project>""");
        _project.With("Room.cs", "[MeasuredRoom(6, 5), Door(Left)] partial class Room;");

        Assert.Equal("Door in the left wall", Assert.Single(_project.Items).Name);
    }

    [Fact]
    public void Given_a_file_it_lists_that_alone_and_still_knows_its_neighbours()
    {
        using var project = new Project { Given = "Lab.cs" };
        project.With("Lab.cs", "[MeasuredRoom(Wide, 5)] partial class Lab;");
        project.With("Other.cs", "partial class Lab { const double Wide = 6; } [FloorPlan(\"o\")] partial class Other;");

        Assert.Equal("Lab", Assert.Single(project.View.Documents).Name);
        Assert.Equal(6, project.View.Pictures[0].Floor!.Bounds[2]);
    }

    [Fact]
    public void Programs_of_one_file_may_each_have_a_room_of_one_name()
    {
        _project.With("a.cs", "#:package Sitdown@2.0.0\nLab.Render(\"a.pdf\");\n[FloorPlan(\"o\")] partial class Lab;");
        _project.With("b.cs", "#:package Sitdown@2.0.0\nLab.Render(\"b.pdf\");\n[FloorPlan(\"oo\")] partial class Lab;");

        Assert.Empty(_project.View.Problems);
        Assert.Single(_project.Items);
    }

    [Theory]
    [InlineData("Desk(X = 2, Y = 2)]\n[Desk(X = 2.3, Y = 2)", "SIT002", 3, "Clash", 2)]
    [InlineData("Desk(X = 2, Y = 2)]\n[Desk(X = 5.9, Y = 2)", "SIT001", 3, "Clash", 1)]
    [InlineData("Door(RoomSide.Front, From = 1)]\n[Desk(X = 1.3, Y = 0.5)", "SIT045", 3, "Clash", 2)]
    [InlineData("Door(RoomSide.Front)]\n[Desk(Width = 5.6, X = 3, Y = 3)", "SIT048", 3, "Gap", 1)]
    [InlineData("Desk(X = 2, Y = 2, Fill = \"rde\")", "SIT005", 2, null, 1)]
    [InlineData("Desk(LeftOf = \"Nobody\", Gap = 1)", "SIT090", 2, null, 1)]
    [InlineData("Desk(X = 2, Y = Unknown)", "CS0103", 2, null, 1)]
    [InlineData("Desk(X = 2, Y = )", "CS1525", 2, null, 1)]
    [InlineData("Desk(X = 2, Y = 2)]\n[Dsek(X = 1)", "CS0246", 3, null, 0)]
    public void A_room_with_a_fault_is_drawn_with_its_items_its_mark_and_its_line(
        string items,
        string id,
        int line,
        string? mark,
        int atFault
    )
    {
        var view = _project.With("Room.cs", $"[MeasuredRoom(6, 6)]\n[{items}]\npartial class Room;").View;

        var problem = Assert.Single(view.Problems);
        Assert.Contains("data-seat", Assert.Single(view.Pictures).Svg, StringComparison.Ordinal);
        Assert.Equal((id, "Room.cs", line, atFault), (problem.Id, problem.Source!.File, problem.Source.Line, problem.Items.Count));
        Assert.Equal(mark, problem.Marks.Select(each => each.Kind.ToString()).Distinct().SingleOrDefault());
    }

    [Fact]
    public void A_layout_is_drawn_with_the_error_of_the_room_that_it_starts_from()
    {
        _project.With("A.cs", "[RoomLayout(typeof(Lab)), Desk(X = 4, Y = 4)] partial class Exam;");
        _project.With("B.cs", "\n[MeasuredRoom(6, 6), Fixture(\"Sink\", X = 0, Y = 1)] partial class Lab;");

        var problem = Assert.Single(_project.View.Problems);
        Assert.Equal(("SIT001", "B.cs", 2), (problem.Id, problem.Source!.File, problem.Source.Line));
        Assert.Equal(["B.cs", "A.cs"], _project.Items.Select(item => item.Source!.File));
    }

    [Fact]
    public void A_circle_of_layouts_is_an_error()
    {
        _project.With("A.cs", "[RoomLayout(typeof(B))] partial class A; [RoomLayout(typeof(A))] partial class B;");

        Assert.Equal("SIT091", Assert.Single(_project.View.Problems).Id);
    }

    [Fact]
    public void A_grid_shows_the_table_that_has_no_place_and_is_not_edited()
    {
        const string Source = """[FreeSeatingChart(Columns = 3), HTable("Ada", "Bo"), HTable("Cem", "Dina")] partial class Lab;""";
        var view = _project.With("Lab.cs", Source).View;

        Assert.Equal([MarkKind.Missing, MarkKind.Clash], Assert.Single(view.Problems).Marks.Select(mark => mark.Kind));
        var table = Assert.Single(view.Pictures[0].Items).Source!;
        Assert.Equal("""HTable("Ada", "Bo")""", Source[table.Start..table.End]);
        Assert.True(_project.Do(EditAction.Delete).IsRefused);
    }

    [Theory]
    [InlineData("hall.room.csv")]
    [InlineData("Hall")]
    public void A_table_of_seats_is_shown_and_not_edited(string name)
    {
        const string Table = "row,seat,x,y\nA,1,0,0\nA,2,1,0\n";
        _project
            .With("hall.room.csv", Table)
            .With("Hall.cs", "[RoomFile(\"hall.room.csv\"), SeatOrder(\"A2 A1\")] partial class Hall;")
            .Open(name);

        Assert.Empty(_project.View.Problems);
        Assert.Contains("data-seat=\"A2\"", _project.View.Pictures[0].Svg, StringComparison.Ordinal);
        Assert.True(_project.Session.Edit(_project.Request(EditAction.Add) with { Name = "Desk" }).IsRefused);
        Assert.True(_project.Session.Edit(_project.Request(EditAction.Move) with { Item = 1, Dx = 1 }).IsRefused);
        Assert.Equal(Table, _project.Read("hall.room.csv"));
    }

    [Fact]
    public void A_room_file_that_is_half_typed_stays_listed_with_its_error()
    {
        SeatingChart.Measured(5, 4).Build().Save(_project.PathOf("lab.json"));
        _project.Open("lab.json");
        _project.With("lab.json", "{\n  \"version\": 3\n  \"kind\"");

        Assert.Empty(_project.View.Pictures);
        Assert.Equal(3, Assert.Single(_project.View.Problems).Source!.Line);
    }

    public void Dispose() => _project.Dispose();
}
