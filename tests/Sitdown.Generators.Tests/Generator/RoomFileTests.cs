using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Generators.Tests;

public class RoomFileTests
{
    [Fact]
    public void A_file_s_notes_badges_and_photos_reach_the_chart()
    {
        var path = Directory.GetFiles(Repo.PathOf("tests/Sitdown.Tests"), "seat-details.json", SearchOption.AllDirectories)[0];
        var project = UserProject.Of("""[RoomFile("a.room.json")] partial class Lab;""").WithFile("a.room.json", File.ReadAllText(path));

        var chart = project.Build().Chart();

        Assert.Contains(chart.Seats, seat => seat.Photo is not null);
        Assert.Equal(SeatingChart.Load(path).Render(), chart.Render());
    }

    private const string FromJson = """[RoomFile("lab.room.json")] partial class Lab;""";

    private const string Plan = """
        {
          "version": 1, "kind": "floorPlan", "plan": ["AA.oo"], "title": "Old", "fill": "ivory",
          "page": { "paper": "a3", "portrait": true }
        }
        """;

    public static TheoryData<string> SavedRooms =>
        [.. Directory.GetFiles(Repo.PathOf("tests/Sitdown.Fuzz/inputs/room")).Select(path => Path.GetRelativePath(Repo.Root, path))];

    [Theory]
    [MemberData(nameof(SavedRooms))]
    [InlineData("samples/Gallery/library.json")]
    public void A_saved_room_gives_the_chart_that_Load_gives(string path) => AssertSameAsLoaded(File.ReadAllText(Repo.PathOf(path)));

    [Theory]
    [InlineData("""{ "version": 1, "kind": "free", "items": [{ "type": "fixture" }, { "type": "htable" }, { "type": "empty" }] }""")]
    [InlineData("""{ "version": 1, "kind": "simple", "tables": [[], [[]], [["*a*, \"b\"", null, { "text": "c", "bold": true }]]] }""")]
    [InlineData("""{ "version": 2, "kind": "measured", "roomWidth": 5, "roomDepth": 5, "items": [{ "type": "door", "side": "left" }] }""")]
    [InlineData(
        """
            { "version": 1, "kind": "floorPlan", "plan": " oo\r\n\r\noo ",
              "blockStyles": [{ "seat": "A1", "fill": "red" }, { "seat": "a1", "radius": "2pt" }],
              "textStyles": [{ "seat": "A1", "weight": 700 }] }
            """
    )]
    public void What_only_a_file_can_say_is_kept(string json) => AssertSameAsLoaded(json);

    [Fact]
    public void A_seat_table_gives_the_chart_that_it_gives_at_run_time()
    {
        const string Table = "Row;Seat;X;Y;Left\r\nA;1;30;20;yes\r\nA;2;60,5;20;\r\nB;1;30;60;no\r\n";
        const string Source = """
            [RoomFile("hall.csv", Title = "Hall", Constants = true), SeatOrder("B1 A2")]
            partial class Lab { public const string First = Seats.A1; }
            """;

        var chart = UserProject.Of(Source).WithFile("/school/hall.csv", Table).Build().Chart();

        Assert.Equal(
            SeatingChart.SeatTable(new MemoryStream(Encoding.UTF8.GetBytes(Table))).Title("Hall").Build().Render(),
            chart.Render()
        );
        Assert.Equal(["B1", "A2"], chart.SeatOrder.Select(seat => seat.Label));
        Assert.Equal("A1", Assert.Single(chart.Seats, seat => seat.Tags.Contains("Left")).Label);
    }

    [Fact]
    public void A_seat_map_takes_its_title_and_ranges_from_the_attributes()
    {
        const string Map = "B1\tB2\r\nA1\t\r\n";
        const string Source = """
            [RoomFile("hall.tsv", Title = "Hall", Constants = true), SeatRange("B1-B2", Blocked = true)]
            partial class Lab { public const string First = Seats.A1; }
            """;
        var build = UserProject.Of(Source).WithFile("/school/hall.tsv", Map).Build();

        Assert.Empty(build.Diagnostics);
        var expected = SeatingChart.SeatMap(Map).Title("Hall").SeatRange("B1-B2", new() { Blocked = true }).Build();
        Assert.Equal(Saved(expected), Saved(build.Chart()));
    }

    [Fact]
    public void An_attribute_replaces_what_a_room_can_say_only_once()
    {
        var source = """[RoomFile("lab.room.json", Title = "New"), Page(Paper = "a5")] partial class Lab;""";
        var build = UserProject.Of(source).WithFile("lab.room.json", Plan).Build();

        Assert.Empty(build.Diagnostics);
        var expected = SeatingChart.FloorPlan("AA.oo").Title("New").Fill("ivory").Page(new() { Paper = "a5" }).Build();
        Assert.Equal(Saved(expected), Saved(build.Chart()));
    }

    [Theory]
    [InlineData("ivory", "ivroy", "SIT005 lab.room.json(2,82)")]
    [InlineData("AA.oo", "AA.o?", "SIT034 lab.room.json(2,52)")]
    [InlineData("a3", "a33", "SIT007 lab.room.json(3,23)")]
    [InlineData("\"title\"", "\"titel\"", "SIT047 lab.room.json(2,66)")]
    [InlineData("\"ivory\",", "\"ivory\"", "SIT047 lab.room.json(3,3)")]
    [InlineData("\"version\": 1", "\"version\": 99", "SIT047 lab.room.json(2,14)")]
    [InlineData("Old", "Zo\uFFFD", "SIT047 lab.room.json(2,69)")]
    [InlineData(Plan, "", "SIT047 lab.room.json(1,1)")]
    public void An_error_stands_at_its_line_and_column_in_the_file(string before, string after, string expected)
    {
        var build = UserProject.Of(FromJson).WithFile("lab.room.json", Plan.Replace(before, after, StringComparison.Ordinal)).Build();

        Assert.Equal(expected, Describe(Assert.Single(build.Diagnostics)));
    }

    [Fact]
    public void An_error_in_a_seat_map_points_at_both_labels()
    {
        var build = UserProject.Of("""[RoomFile("a.room.txt")] partial class Lab;""").WithFile("a.room.txt", "B1 B2\r\nA1 b2\r\n").Build();

        var error = Assert.Single(build.Diagnostics);
        Assert.Equal("SIT039 a.room.txt(2,4)", Describe(error));
        Assert.Equal(new TextSpan(3, 2), Assert.Single(error.AdditionalLocations).SourceSpan);
    }

    [Theory]
    [InlineData("""[RoomFile("lab.room.json", Fill = "whit")]""", "SIT005", "whit")]
    [InlineData("""[RoomFile("lab.room.json"), Page(Paper = "a33")]""", "SIT007", "a33")]
    [InlineData("""[RoomFile("lab.room.json"), Page, Seat("Z9")]""", "SIT038", "\"Z9\"")]
    [InlineData("""[RoomFile("lab.room.json"), SeatingChart]""", "SIT015", "SeatingChart")]
    [InlineData("""[RoomFile(null!)]""", "SIT046", "null!")]
    [InlineData("""[RoomFile(Missing)]""", "CS0103", "Missing")]
    public void An_error_of_an_attribute_stays_in_the_source(string attributes, string id, string text)
    {
        var error = Assert.Single(UserProject.Of(attributes + " partial class Lab;").WithFile("lab.room.json", Plan).Build().Diagnostics);

        Assert.Equal((id, text), (error.Id, Build.SourceAt(error.Location)));
    }

    [Theory]
    [InlineData("a.txt", "Beside")]
    [InlineData("./old/a.txt", "Old")]
    [InlineData(@"..\b.txt", "Above")]
    [InlineData("c.txt", "Twice")]
    [InlineData("d.txt", "'d.txt' fits 2 additional files; write the path from the folder of this source file")]
    [InlineData("old/A.txt", "the project has no additional file 'old/A.txt'; did you mean 'old/a.txt'?")]
    public void A_path_starts_at_the_source_file_or_is_the_end_of_one_file_s_path(string path, string expected)
    {
        var project = UserProject
            .Of($"""[RoomFile(@"{path}")] partial class Lab;""")
            .WithFile("/school/src/old/a.txt", "Old")
            .WithFile("/school/src/a.txt", "Beside")
            .WithFile("/school/b.txt", "Above")
            .WithFile("/school/rooms/c.txt", "Twice")
            .WithFile("/school/rooms/c.txt", "Twice")
            .WithFile("/school/rooms/abc.txt", "Longer")
            .WithFile("/school/x/d.txt", "X")
            .WithFile("/school/y/d.txt", "Y");
        var compilation = project.Compile();
        var tree = compilation.SyntaxTrees[0];
        var moved = compilation.ReplaceSyntaxTree(tree, tree.WithFilePath("/school/src/Lab.cs"));

        var build = new Build(moved, project.NewDriver(), new(project.AdditionalFiles));

        Assert.Equal(expected, build.Diagnostics is [var error] ? Build.MessageOf(error) : build.Chart().Seats[0].Label);
    }

    [Theory]
    [InlineData(true, "SIT047 a.txt(1,6)")]
    [InlineData(false, "SIT047 a.txt(1,1)")]
    public void A_file_in_a_legacy_encoding_or_with_no_text_is_refused(bool hasText, string expected)
    {
        var file = new AdditionalFile("a.txt", hasText ? SourceText.From("A1 Zoë", Encoding.Latin1) : null);
        var project = UserProject.Of("""[RoomFile("a.txt")] partial class Lab;""") with { AdditionalFiles = [file] };

        Assert.Equal(expected, Describe(Assert.Single(project.Build().Diagnostics)));
    }

    [Theory]
    [InlineData("label,x,y\nA1,1,1\nA2,2,one", "SIT047: hall.csv, line 3: under 'y'")]
    [InlineData("label,x\nA1,1", "SIT047: hall.csv, line 1: the table has no column")]
    public void An_error_in_a_seat_table_has_its_line(string table, string start)
    {
        var project = UserProject.Of("""[RoomFile("hall.csv")] partial class Lab;""").WithFile("/school/hall.csv", table);

        var refusal = Assert.Throws<SeatingChartException>(() => project.WithSeverity("SIT047", ReportDiagnostic.Suppress).Build().Chart());

        Assert.StartsWith(start, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_silenced_error_is_thrown_with_its_line()
    {
        var project = UserProject.Of(FromJson).WithFile("/school/lab.room.json", "{\n?").WithSeverity("SIT047", ReportDiagnostic.Suppress);

        var refusal = Assert.Throws<SeatingChartException>(() => project.Build().Chart());

        Assert.StartsWith("SIT047: lab.room.json, line 2: ", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "New", false)]
    [InlineData(1, "Old", true)]
    public void Only_an_edit_of_its_own_file_generates_a_chart_again(int edited, string title, bool isKept)
    {
        var project = UserProject.Of(FromJson).WithFile("lab.room.json", Plan).WithFile("other.room.json", Plan);
        var compilation = project.Compile();
        var driver = project.NewDriver().RunGenerators(compilation);
        var file = project.AdditionalFiles[edited];
        var changed = new AdditionalFile(file.Path, SourceText.From(Plan.Replace("Old", "New", StringComparison.Ordinal)));

        var build = new Build(compilation, driver.ReplaceAdditionalText(file, changed), new(project.AdditionalFiles));

        Assert.Equal(title, build.Chart().Title);
        Assert.Equal(isKept, driver.GetRunResult().Results[0].GeneratedSources[0].SourceText == build.Generated[0].SourceText);
    }

    private static void AssertSameAsLoaded(string json)
    {
        var build = UserProject.Of(FromJson).WithFile("lab.room.json", json).Build();

        var loaded = SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

        // The saved files differ in form: the generator pins the items that flow, and the builder spells out each length.
        var options = new ChartRenderOptions
        {
            Format = ChartFormat.Html,
            Fonts = FontLibrary.Bundled,
            OnWarning = _ => { },
        };
        Assert.Equal(Encoding.UTF8.GetString(loaded.Render(options)), Encoding.UTF8.GetString(build.Chart().Render(options)));
        Assert.Equal(loaded.Seats.Select(seat => seat.Tags), build.Chart().Seats.Select(seat => seat.Tags));
    }

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string Describe(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        return $"{diagnostic.Id} {span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})";
    }
}
