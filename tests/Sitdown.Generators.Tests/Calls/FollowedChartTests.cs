using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Charts that a call reaches through fields, properties, other files and other projects.</summary>
public sealed class FollowedChartTests
{
    private const string Small = """[FloorPlan("oo")] public partial class Small; [FloorPlan("ooo")] public partial class Large;""";

    private const string RoomFile = """
        // Ask the caretaker for the key.
        { "version": 2, "kind": "measured", "roomWidth": 6, "roomDepth": 5, "title": { "text": "Hall", "bold": true }, "items": [
          { "type": "desk", "id": "Front", "names": ["Bo", ""], "tags": ["pc"], "x": 3, "y": 2.5 }
        ] }
        """;

    [Theory]
    [InlineData("public static readonly SeatingChart Room = Small.Chart;")]
    [InlineData("public static readonly SeatingChart First = Small.Chart, Room = First.WithTitle(\"x\");")]
    [InlineData("public static readonly SeatingChart Room = SeatingChart.FloorPlan(\"oo\").Build();")]
    [InlineData("public static readonly SeatingChart Room = Small.Chart; static Rooms() => _ = Room.Title;")]
    [InlineData("public static SeatingChart Room { get; } = Small.Chart;")]
    [InlineData("public static SeatingChart Room => (Small.Chart.WithSeat(\"A1\", \"Bo\"));")]
    [InlineData("public static SeatingChart Room { get => Small.Chart; }")]
    [InlineData("public static SeatingChart Room { get { return Small.Chart; } }")]
    [InlineData("public static SeatingChart Room => Chart; static SeatingChart Chart => Small.Chart;")]
    [InlineData("public static SeatingChart Room => new Rooms()._own; readonly SeatingChart _own = Small.Chart;")]
    [InlineData(
        "public static SeatingChart Room => Box<int>.Room; static class Box<T> { public static SeatingChart Room => Small.Chart; }"
    )]
    public void A_wrong_seat_on_a_chart_in_another_file_is_a_warning(string members)
    {
        var build = WithRooms("""_ = Rooms.Room.WithSeat("A3", "Ada");""", members);

        AssertWarnsAsItThrows(build);
    }

    [Theory]
    [InlineData("public static SeatingChart Room = Small.Chart; static Rooms() => Set(); static void Set() => Room = Large.Chart;")]
    [InlineData("public static readonly SeatingChart Room = Small.Chart; static Rooms() => Room = Large.Chart;")]
    [InlineData(
        "public static readonly SeatingChart Room = Small.Chart; } partial class Rooms { static Rooms() => Rooms.Room = Large.Chart;"
    )]
    [InlineData("public static readonly SeatingChart Room = Small.Chart; static Rooms() => (_, Room) = (1, Large.Chart);")]
    [InlineData("public static readonly SeatingChart Room = Small.Chart, Other = Room = Large.Chart;")]
    [InlineData("public static readonly SeatingChart Room = Small.Chart; static Rooms() { ref var room = ref Room; room = Large.Chart; }")]
    [InlineData(
        "public static readonly SeatingChart Room = Small.Chart; static Rooms() => Set(out Room); static void Set(out SeatingChart c) => c = Large.Chart;"
    )]
    [InlineData("public static SeatingChart Room { get; } = Small.Chart; static Rooms() => Room = Large.Chart;")]
    [InlineData(
        "public static SeatingChart Room { get; private set; } = Small.Chart; static Rooms() => Set(); static void Set() => Room = Large.Chart;"
    )]
    [InlineData("public static SeatingChart Room => new Rooms { Own = Large.Chart }.Own; SeatingChart Own { get; init; } = Small.Chart;")]
    [InlineData(
        "public static SeatingChart Room => new Rooms().Own; SeatingChart Own { get; } = Small.Chart; Rooms() => Own = Large.Chart;"
    )]
    [InlineData(
        "public static SeatingChart Room => ((Rooms)new Wing()).Own; public virtual SeatingChart Own => Small.Chart; class Wing : Rooms { public override SeatingChart Own => Large.Chart; }"
    )]
    [InlineData(
        "public static SeatingChart Room => ((IHas)new Wing()).Own; interface IHas { SeatingChart Own => Small.Chart; } class Wing : IHas { public SeatingChart Own => Large.Chart; }"
    )]
    [InlineData("public static SeatingChart Room { get { if (Small.Chart.Rows > 0) { return Large.Chart; } return Small.Chart; } }")]
    public void A_member_that_may_hold_another_chart_gets_nothing(string members)
    {
        var build = WithRooms("""_ = Rooms.Room.WithSeat("A3", "Ada");""", members);

        build.RunProgram();
        Assert.Empty(build.Usage);
    }

    [Theory]
    [InlineData("public static SeatingChart Room => Room;")]
    [InlineData("public static SeatingChart Room => A; static SeatingChart A => B.WithTitle(\"x\"); static readonly SeatingChart B = A;")]
    public void Members_in_a_circle_get_nothing(string members) =>
        Assert.Empty(WithRooms("""_ = Rooms.Room.WithSeat("A3", "Ada");""", members).Usage);

    [Fact]
    public void A_long_line_of_members_is_followed()
    {
        var line = Enumerable.Range(0, 3000).Select(link => $"static SeatingChart P{link} => P{link + 1};");
        var members = $"public static SeatingChart Room => P0; {string.Join('\n', line)} static SeatingChart P3000 => Small.Chart;";

        Assert.Equal("SIT050", Assert.Single(WithRooms("""_ = Rooms.Room.WithSeat("A3", "Ada");""", members).Usage).Id);
    }

    [Fact]
    public void What_is_wrong_in_a_member_is_reported_once_and_there()
    {
        const string Members = """public static SeatingChart Room => Small.Chart.WithSeat("A9", "Bo");""";

        var warning = Assert.Single(WithRooms("Rooms.Room.Render(\"a.pdf\"); Rooms.Room.Render(\"b.pdf\");", Members).Usage);

        Assert.Equal("\"A9\"", Build.SourceAt(warning.Location));
    }

    [Fact]
    public void Advice_on_a_followed_chart_is_about_the_names_of_the_call_alone()
    {
        const string Members = """public static SeatingChart Room => SeatingChart.FloorPlan("oo").Build().WithSeat("A1", "王");""";

        var advice = Assert.Single(WithRooms("""Rooms.Room.WithSeat("A2", "李").Render("a.pdf");""", Members).Usage);

        Assert.Equal(("SIT074", "\"李\""), (advice.Id, Build.SourceAt(advice.Location)));
    }

    [Theory]
    [InlineData("""[FloorPlan("oo\r\noo"), Labels(Rows = LabelRows.Numbers)]""", """WithSeat("A1", "Ada")""")]
    [InlineData("""[Row("Ada, *Bo*", "!"), SeatingChart]""", """WithNames(["Cem", "Dina"])""")]
    [InlineData("""[SeatMap("1 3 5"), SeatRange("1-3", Blocked = true)]""", """WithSeat("3", "Ada")""")]
    [InlineData(
        """[MeasuredRoom(6, 5), Desk(Id = "Front", X = 3, Y = 2), Door(RoomSide.Left, From = 1)]""",
        """WithTable("Back", "Ada")"""
    )]
    [InlineData("""[RoomFile("hall.room.json")]""", """WithTable("Front", "Ada", "Bo", "Cem")""")]
    [InlineData("""[RoomFile("hall.room.json"), Labels(List = "7 8")]""", """WithBlocked("7")""")]
    [InlineData("""[RoomFile("hall.room.txt")]""", """WithSeat("102", "Ada")""")]
    [InlineData("""[RoomLayout(typeof(Filed)), Place(typeof(Pod), X = 1, Y = 1)]""", """WithSeat("Z9", "Ada")""")]
    [InlineData("""[MeasuredRoom(6, 5), Place(typeof(Pod), X = 1, Y = 1)]""", """WithNames(["Ada", "Bo", "Cem"])""")]
    public void A_room_of_another_project_gets_the_warning_that_it_gets_in_its_own(string attributes, string call)
    {
        var statement = $"_ = Hall.Chart.{call};";
        var hall = $"""
            {attributes} public partial class Hall;
            [RoomFile("hall.room.json")] partial class Filed;
            [FurnitureGroup, Desk(X = 0, Y = 0)] class Pod;
            """;
        var own = WithFiles(UserProject.Program(statement + hall)).Build();
        var library = Library(hall);

        AssertWarnsAsItThrows(own);
        Assert.All(ReferencesTo(library), reference =>
            Assert.Equal(Build.MessageOf(own.Usage[0]), Build.MessageOf(Assert.Single(Using(reference, statement).Usage)))
        );
    }

    [Fact]
    public void A_room_file_s_comments_stay_out_of_the_assembly()
    {
        var code = Library("""[RoomFile("hall.room.json")] public partial class Hall;""").Output.GetTypeByMetadataName("Hall")!;

        var packed = code.GetMembers("Chart")[0].GetAttributes().Single(found => found.ConstructorArguments.Length == 1);
        var text = System.Text.Encoding.UTF8.GetString(Convert.FromBase64String((string)packed.ConstructorArguments[0].Value!));

        Assert.Contains("Front", text, StringComparison.Ordinal);
        Assert.DoesNotContain("caretaker", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_field_of_another_project_is_followed_where_its_source_is_at_hand()
    {
        var library = Library(
            Small + "public static class Rooms { public static readonly SeatingChart Room = Small.Chart.WithTitle(\"x\"); }"
        );

        var counts = ReferencesTo(library).Select(reference => Using(reference, """_ = Rooms.Room.WithSeat("A3", "Ada");""").Usage.Count);

        Assert.Equal([1, 0, 0], counts);
    }

    [Fact]
    public void A_room_that_another_release_has_built_gets_nothing()
    {
        var old = UserProject.Of(
            """
            [FloorPlan("oo")] public class Hall
            {
                [System.CodeDom.Compiler.GeneratedCode("Sitdown.Generators", "1.1.1")]
                public static SeatingChart Chart => SeatingChart.FloorPlan("ooo").Build();
            }
            """
        );

        var reference = (old with { Name = "Rooms" }).Compile().ToMetadataReference();

        Assert.Empty(Using(reference, """_ = Hall.Chart.WithSeat("A3", "Ada");""").Usage);
    }

    [Fact]
    public void No_compilation_is_kept_alive()
    {
        var built = ReferencesTo(Library(Small))[1];

        var compilation = Analyze(built);
        for (var round = 0; round < 50 && compilation.IsAlive; round++)
        {
            Thread.Sleep(20);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(compilation.IsAlive);
        GC.KeepAlive(built);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Analyze(MetadataReference library)
    {
        var build = Using(
            library,
            """_ = Rooms.Room.WithSeat("A3", "Ada"); class Rooms { public static SeatingChart Room => Small.Chart; }"""
        );
        return new WeakReference(Assert.Single(build.Usage).Location.SourceTree);
    }

    private static void AssertWarnsAsItThrows(Build build)
    {
        var thrown = Assert.Throws<SeatingChartException>(build.RunProgram);

        Assert.Equal(thrown.Diagnostics[0].Message, Build.MessageOf(Assert.Single(build.Usage)));
    }

    private static Build WithRooms(string statements, string members)
    {
        var program = UserProject.Program(statements);
        return (program with { Files = [.. program.Files, $"partial class Rooms {{ {members} }}", Small] }).Build();
    }

    private static UserProject WithFiles(UserProject project) =>
        project.WithFile("hall.room.json", RoomFile).WithFile("hall.room.txt", "101 103");

    private static Build Library(string source) => WithFiles(UserProject.Of(source) with { Name = "Rooms" }).Build();

    /// <summary>As an editor sees a project, as its assembly, and as the reference assembly that a build passes.</summary>
    private static MetadataReference[] ReferencesTo(Build library)
    {
        using var skeleton = new MemoryStream();
        Assert.True(library.Output.Emit(skeleton, options: new(metadataOnly: true, includePrivateMembers: false)).Success);
        return
        [
            library.Output.ToMetadataReference(),
            MetadataReference.CreateFromImage(library.Emit()),
            MetadataReference.CreateFromImage(skeleton.ToArray()),
        ];
    }

    private static Build Using(MetadataReference library, string statements) =>
        (UserProject.Program(statements) with { MoreReferences = [library] }).Build();
}
