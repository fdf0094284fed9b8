using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

public class MeasuredRoomTests
{
    private static readonly string[] ErrorIds = ["SIT001", "SIT002", "SIT010", "SIT011", "SIT032", "SIT037", "SIT038", "SIT039"];

    [Fact]
    public void A_classroom_compiles_and_has_its_seats_where_they_were_written()
    {
        var build = UserProject.Of(Rooms.Classroom).Build();

        Assert.Empty(build.Diagnostics);
        var chart = build.Chart("Room8c");
        Assert.Equal((10, 20), (chart.Tables.Count, chart.Seats.Count));
        Assert.Equal([("Ada", -45.0), ("Bo", -45.0)], chart.Tables[0].Seats.Select(seat => (seat.Name!, seat.Angle)));
        Assert.Equal([3.2, 5.1, 7], chart.Tables.Skip(1).Take(3).Select(table => Math.Round(table.Seats.Average(seat => seat.X), 6)));
        Assert.NotEmpty(PdfSheet.Read(build.Render("Room8c")).Outlines);
    }

    [Fact]
    public void The_hover_shows_the_sketch_of_the_room()
    {
        var build = UserProject.Of(Rooms.Classroom).Build();
        var member = build.Output.GetTypeByMetadataName("Room8c")!.GetMembers("Chart")[0];

        var hover = XElement.Parse(member.GetDocumentationCommentXml()!).Descendants("code").Single().Value;

        Assert.Contains("8c: 9 by 7 m, 20 seats", hover, StringComparison.Ordinal);
        Assert.Matches(@"(?s)\+-+\+.*#.*Board.*\+-+\+.*Ada", hover);
    }

    [Theory]
    [InlineData("3", 3)]
    [InlineData("3L", 3)]
    [InlineData("Aisle", 2)]
    [InlineData("Aisle + Gap / 3", 2 + (0.7 / 3))]
    [InlineData("1.3f", (double)1.3f)]
    [InlineData("1.1 + 2.2", 3.3000000000000003)]
    [InlineData("-1e-7", -1e-7)]
    [InlineData("double.Epsilon", double.Epsilon)]
    [InlineData("-0.0", 0)]
    public void A_number_reaches_the_builder_exactly_in_any_culture(string code, double expected)
    {
        using var culture = new CultureScope("sv-SE");
        var build = UserProject
            .Of(
                $$"""[MeasuredRoom(9, Lab.Aisle), Chair("1", X = 1, Y = 1, Angle = {{code}})] partial class Lab { const int Aisle = 2; const double Gap = 0.7; }"""
            )
            .Build();

        Assert.Empty(build.Diagnostics);
        var room = JsonNode.Parse(Saved(build.Chart()))!;
        Assert.Equal((2, expected), ((double)room["roomDepth"]!, (double)room["items"]![0]!["angle"]!));
    }

    [Fact]
    public void Analyzer_builder_and_generated_code_agree_on_random_rooms()
    {
        var rooms = Enumerable.Range(1, 500).Select(seed => new RandomMeasuredRoom(seed)).ToList();
        var project = UserProject.Of([.. rooms.Select((room, index) => room.Declare($"Room{index}"))]);
        var build = ErrorIds.Aggregate(project, (lenient, id) => lenient.WithSeverity(id, ReportDiagnostic.Warn)).Build();
        var byFile = build.Diagnostics.ToLookup(diagnostic => diagnostic.Location.SourceTree!.FilePath);

        var accepted = 0;
        foreach (var (index, room) in rooms.Index())
        {
            var reported = byFile[$"File{index}.cs"].Select(ToChartDiagnostic).ToList();
            var errors = Sorted(reported.Where(diagnostic => diagnostic.Severity == ChartSeverity.Error));
            if (errors.Count > 0)
            {
                var refusal = Assert.Throws<SeatingChartException>(room.Builder.Build);
                var thrown = Assert.Throws<SeatingChartException>(() => build.Chart($"Room{index}"));
                Assert.Equal(errors, Sorted(refusal.Diagnostics));
                Assert.Equal(errors, Sorted(thrown.Diagnostics));
                continue;
            }

            var built = room.Builder.Build();
            var generated = build.Chart($"Room{index}");
            var loaded = SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(Saved(generated))));
            Assert.Equal(Sorted(built.Inspect()), Sorted(reported));
            Assert.Equal(Saved(built), Saved(generated));
            Assert.Equal(Seats(built), Seats(generated));
            Assert.Equal(Seats(built), Seats(loaded));
            accepted++;
        }

        Assert.InRange(accepted, 100, 400);
        Assert.Superset(ErrorIds.Append("SIT045").ToHashSet(), build.Ids.ToHashSet());
    }

    private static ChartDiagnostic ToChartDiagnostic(Diagnostic diagnostic) =>
        new(diagnostic.Id, (ChartSeverity)(diagnostic.DefaultSeverity - 1), Build.MessageOf(diagnostic));

    private static List<string> Sorted(IEnumerable<ChartDiagnostic> diagnostics) =>
        [.. diagnostics.Select(found => $"{found.Severity} {found}").Order(StringComparer.Ordinal)];

    private static IEnumerable<object> Seats(SeatingChart chart) =>
        chart.Seats.Select(seat => (object)(seat.ToString(), seat.X, seat.Y, seat.Angle, seat.Row, seat.Column, seat.Table.Title));

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
