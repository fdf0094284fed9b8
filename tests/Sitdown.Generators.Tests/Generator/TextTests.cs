using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Generators.Tests;

public class TextTests
{
    private static readonly ChartRenderOptions Svg = new()
    {
        Format = ChartFormat.Svg,
        Fonts = FontLibrary.Bundled,
        OnWarning = _ => { },
    };

    [Theory]
    [InlineData("Tom, Katja", "Tom", "Katja")]
    [InlineData("Sean O'Brien, Mia", "Sean O'Brien", "Mia")]
    [InlineData("*Tom*, _Katja_", "Tom", "Katja")]
    [InlineData("N!xau, Ben!", "N!xau", "Ben!")]
    [InlineData("王小明，李华、さくら،محمد", "王小明", "李华", "さくら", "محمد")]
    [InlineData(@"King\, Jr.,李\，华", "King, Jr.", "李，华")]
    [InlineData(@"a\\,b\c, d\", @"a\", @"b\c", @"d\")]
    [InlineData("!", "")]
    [InlineData(" ", "")]
    [InlineData(",", "", "")]
    [InlineData(" ! ,  Ada  ,", "", "Ada", "")]
    [InlineData("")]
    public void Commas_divide_the_names_of_a_row(string table, params string[] names)
    {
        var chart = UserProject.Of($"[SeatingChart, Row({Literal(table)})] partial class Lab;").Build().Chart();

        Assert.Equal(names, chart.Seats.Select(seat => seat.Name ?? ""));
        Assert.Equal(1, chart.Columns);
    }

    [Theory]
    [InlineData("*Ada*", "Ada", true, false)]
    [InlineData("_Ada_", "Ada", false, true)]
    [InlineData("*_Ada_*", "Ada", true, true)]
    [InlineData("_*Ada*_", "Ada", true, true)]
    [InlineData("Schüler*innen", "Schüler*innen", false, false)]
    [InlineData("*Schüler*innen*", "Schüler*innen", true, false)]
    [InlineData("*Tom* and *Ann*", "*Tom* and *Ann*", false, false)]
    [InlineData("*Ada_", "*Ada_", false, false)]
    [InlineData(@"\*Ada\*", "*Ada*", false, false)]
    [InlineData(@"*Ada\*", "*Ada*", false, false)]
    [InlineData(@"*Ada\\*", @"Ada\", true, false)]
    [InlineData(@"*\_Ada\_*", "_Ada_", true, false)]
    [InlineData("*", "*", false, false)]
    [InlineData("* *", "* *", false, false)]
    [InlineData("_____", "_____", false, false)]
    [InlineData("King, Jr.", "King, Jr.", false, false)]
    [InlineData("!", "!", false, false)]
    public void Emphasis_counts_only_round_the_whole_text(string written, string text, bool isBold, bool isItalic)
    {
        var literal = Literal(written);
        var build = UserProject
            .Of(
                $"""
                [FreeSeatingChart(Title = {literal}), HTable({literal}, ""), Fixture({literal}), Seat("A2", Name = {literal})] partial class Lab;
                [FloorPlan("oT"), Legend('T', Fixture = {literal})] partial class Plan;
                """
            )
            .Build();
        var meant = isItalic ? ChartText.Italic(text) : text;
        meant = isBold ? ChartText.Bold(meant) : meant;

        var free = SeatingChart.Free().Title(meant).HTable(meant, "").Fixture(meant).Seat("A2", new() { Name = meant });
        Assert.Equal(free.Build().Render(Svg), build.Chart().Render(Svg));
        Assert.Equal(
            SeatingChart.FloorPlan("oT").Legend('T', new() { Fixture = meant }).Build().Render(Svg),
            build.Chart("Plan").Render(Svg)
        );
    }

    [Fact]
    public void Any_text_stays_text_in_code_docs_messages_and_output()
    {
        string[] oddities =
        [
            "\u2028",
            "\u2029",
            "\u0085",
            "\0",
            "\ud800",
            "\udc00",
            "\uffff",
            "<&>",
            "]]>",
            "\"",
            "\"\"\"",
            "\\",
            "{0}",
            "*/",
            "\r\n",
            "\u202e",
            "😀",
        ];
        foreach (var text in oddities.Select(odd => $"a{odd}b"))
        {
            var literal = Literal(text);
            var build = UserProject
                .Of(
                    $"""
                    [FreeSeatingChart(Title = {literal}), HTable({literal}), Fixture({literal})] public partial class Lab;
                    [FreeSeatingChart, HTable({literal}, Span = 7)] public partial class Wrong;
                    """
                )
                .Build();

            var error = Assert
                .Throws<SeatingChartException>(() => SeatingChart.Free().HTable(new TableOptions { Span = 7 }, text).Build())
                .Diagnostics.Single();
            Assert.Equal(error.Message, Build.MessageOf(Assert.Single(build.Diagnostics)));
            Assert.Equal(error, Assert.Throws<SeatingChartException>(() => build.Chart("Wrong")).Diagnostics.Single());
            Assert.Equal((text, text), (build.Chart().Title, build.Chart().Seats[0].Name));
            Assert.Equal(build.Chart().ToString(), MapIn(build.Output.GetTypeByMetadataName("Lab")!.GetMembers("Chart")[0]));
            Assert.Equal("svg", XDocument.Load(new MemoryStream(build.Chart().Render(Svg))).Root!.Name.LocalName);
            Assert.DoesNotContain(
                "a<&>b",
                System.Text.Encoding.UTF8.GetString(build.Chart().Render(Svg with { Format = ChartFormat.Html })),
                StringComparison.Ordinal
            );
            using var pdf = UglyToad.PdfPig.PdfDocument.Open(build.Chart().Render(Svg with { Format = ChartFormat.Pdf }));
            Assert.Contains(pdf.GetPage(1).Letters, letter => letter.Value == "b");
        }
    }

    [Fact]
    public void Hovering_over_any_member_shows_the_map()
    {
        var build = UserProject
            .Of("""[SeatingChart(Title = "R & D"), Row("Ada, Bo", ""), Row("", "*Teacher*")] partial class Lab;""")
            .Build();
        var lab = build.Output.GetTypeByMetadataName("Lab")!;

        Assert.StartsWith("R & D: 2 columns, 2 rows, 3 seats\n", build.Chart().ToString(), StringComparison.Ordinal);
        Assert.Equal(
            Enumerable.Repeat(build.Chart().ToString(), 4),
            lab.GetMembers("Chart").Concat(lab.GetMembers("Render")).Select(MapIn)
        );
    }

    [Fact]
    public void The_culture_changes_no_code_message_or_byte()
    {
        const string Source = """
            [FreeSeatingChart(Width = "7.5IN", Fill = "WHITE"), TextStyle(ChartPart.Title, Tracking = "-0.5pt"), HTable("Ilgın", Id = "Island")] partial class Lab;
            [SeatingChart(Columns = -1, Gutter = "-1.5IN", Fill = "WHIT"), Page(Margin = "1,5in"), Row("Ida")] partial class Wrong;
            [SeatingChart(VerticalRows = [-2], Width = "100.5IN"), Page, Row("Ida, III")] partial class Wide;
            """;
        var expected = Outcome("");

        Assert.All(["sv-SE", "de-DE", "tr-TR", "th-TH"], culture => Assert.Equal(expected, Outcome(culture)));

        static List<string> Outcome(string culture)
        {
            using var scope = new CultureScope(culture);
            var build = UserProject.Of(Source).Build();
            Assert.Equal(7, build.Diagnostics.Count);
            return
            [
                .. build.Generated.Select(file => file.HintName + file.SourceText),
                .. build.Diagnostics.Select(diagnostic => diagnostic.GetMessage(null) + diagnostic.Descriptor.HelpLinkUri),
                Convert.ToHexString(build.Render()),
            ];
        }
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string MapIn(ISymbol member)
    {
        var lines = XElement.Parse(member.GetDocumentationCommentXml()!).Descendants("code").Single().Value.Split('\n')[1..^1];
        var indent = lines[0].Length - lines[0].TrimStart().Length;
        return string.Join('\n', lines.Select(line => line[indent..]));
    }
}
