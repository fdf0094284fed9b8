using System.Text;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Generators.Tests;

/// <summary>The code that is generated for seat maps, ranges and lists of labels.</summary>
public class SeatMapTests
{
    [Fact]
    public void A_mark_is_only_a_warning_until_the_program_runs()
    {
        var build = UserProject
            .Program(
                """
                System.Console.WriteLine(Hall.Chart.WithSeat(Hall.Seats.A1, "Ada"));
                [SeatMap("A1 x A3", Constants = true)] partial class Hall;
                """
            )
            .Build();

        var warning = Assert.Single(build.Diagnostics);
        Assert.Equal(("SIT080", Microsoft.CodeAnalysis.DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Equal("SIT080", Assert.Throws<SeatingChartException>(build.RunProgram).Diagnostics[0].Id);
    }

    private static readonly string[] Pieces =
    [
        " ",
        "  ",
        "\t",
        ",",
        ";",
        "\n",
        "\r\n",
        "\r",
        "\u2028",
        "\u0085",
        "\uFEFF",
        " . ",
        " [Stage] ",
        "\"",
        "\"\"\"",
        "\\",
        "\\n",
        "{0}",
        "*",
        "<&>",
        "*/",
        "😀",
        "\u202E",
        "\0",
        "-",
        " 1 ",
    ];

    [Fact]
    public void Attributes_and_the_builder_give_the_same_hall()
    {
        var build = UserProject.Of(Rooms.Hall).Build();
        var built = SeatingChart
            .SeatMap(".  B3 B1 .  B2 B4\nA5 A3 A1 .  A2\n.  .  .  [Lectern]")
            .Title("Hall 501")
            .SeatOrder("A2-A3 # \"first\"\nB1")
            .SeatRange("A5 B3", new() { Tags = ["left"], Fill = "gold" })
            .SeatRange("B2-B4", new() { Blocked = true })
            .Seat("A1", new() { Name = "Ada" })
            .Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal("B3|B1|B2|B4|A5|A3|A1: Ada|A2", string.Join('|', build.Chart("Hall").Seats));
        Assert.Equal(Saved(built), Saved(build.Chart("Hall")));
        Assert.Equal(built.Render(), build.Render("Hall"));
    }

    [Fact]
    public void Any_text_as_a_map_a_list_or_a_range_gives_the_builder_s_chart_or_its_errors()
    {
        var random = new Random(13);
        var cases = Enumerable.Range(0, 450).Select(index => NewCase(index % 3, RandomText(random))).ToList();
        var sources = cases.Select((entry, index) => $"{entry.Attributes} partial class Room{index};");
        var project = UserProject.Of([.. sources]);
        string[] errors = ["SIT038", "SIT039", "SIT042", "SIT043", "SIT044"];
        var build = errors.Aggregate(project, (lenient, id) => lenient.WithSeverity(id, ReportDiagnostic.Warn)).Build();
        var byFile = build.Diagnostics.ToLookup(diagnostic => diagnostic.Location.SourceTree!.FilePath, Build.MessageOf);

        var accepted = 0;
        foreach (var (index, (_, builder)) in cases.Index())
        {
            if (Record.Exception(builder.Build) is SeatingChartException refusal)
            {
                Assert.Equal(refusal.Message, Assert.Throws<SeatingChartException>(() => build.Chart($"Room{index}")).Message);
                Assert.Equivalent(refusal.Diagnostics.Select(error => error.Message), byFile[$"File{index}.cs"], strict: true);
                continue;
            }

            Assert.Equal(Saved(builder.Build()), Saved(build.Chart($"Room{index}")));
            accepted++;
        }

        Assert.InRange(accepted, 100, 350);
    }

    [Fact]
    public void Hovering_shows_each_label_in_its_place()
    {
        var build = UserProject.Of("""[SeatMap("B<1>,B&2\n,A1,[Lectern]")] partial class Lab;""").Build();
        var member = build.Output.GetTypeByMetadataName("Lab")!.GetMembers("Chart")[0];
        var hover = XElement.Parse(member.GetDocumentationCommentXml()!).Descendants("code").Single().Value;

        Assert.Matches(@"B<1>.*B&2.*\n(.*\n)?.*A1.*Lectern", hover);
        Assert.All(build.Chart().ToString().Split('\n'), line => Assert.Contains(line, hover, StringComparison.Ordinal));
    }

    [Fact]
    public void A_map_of_the_most_rows_compiles()
    {
        var map = string.Join("\\n", Enumerable.Range(1, 2_000).Select(row => $"L{row} R{row}"));

        Assert.Equal(4_000, UserProject.Of($"[SeatMap(\"{map}\")] partial class Lab;").Build().Chart().Seats.Count);
    }

    private static string RandomText(Random random) =>
        string.Concat(Enumerable.Range(1, 3).Select(seat => $"{seat}" + Pieces[random.Next(random.Next(2) == 0 ? 8 : Pieces.Length)]));

    private static (string Attributes, ChartBuilder Builder) NewCase(int kind, string text)
    {
        var literal = SymbolDisplay.FormatLiteral(text, quote: true);
        return kind switch
        {
            0 => ($"[SeatMap({literal})]", SeatingChart.SeatMap(text)),
            1 => ($"[FloorPlan(\"ooo\"), Labels(List = {literal})]", SeatingChart.FloorPlan("ooo").Labels(new() { List = text })),
            _ => (
                $"[SeatMap(\"1 2 3\"), SeatRange({literal}, Blocked = true)]",
                SeatingChart.SeatMap("1 2 3").SeatRange(text, new() { Blocked = true })
            ),
        };
    }

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
