using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Generators.Tests;

/// <summary>A chart is the same whether its source file is checked out with LF or with CRLF.</summary>
public class LineBreakTests
{
    private const string EveryString = """
        [SeatingChart(Title = §Maths¶*R103*§, Font = §Noto Sans,¶serif§, ColumnWidths = §1fr¶2fr§, Stroke = §1pt¶navy§, Margin = §1mm¶2mm§)]
        [Row(§Ada¶Lovelace, !§, §*Bo¶Li*§), Seat("A2", Name = §Cem¶Kaya§, Tags = [§by the¶door§], Style = §own¶style§)]
        [Page(Header = §7b¶{page}§, Footer = §Autumn¶term§), Labels(Hidden = true), TextStyle(§own¶style§, Features = §smcp¶-liga§)]
        partial class Simple;

        [FreeSeatingChart, HTable(§Ada¶Lovelace§, §Bo¶Li§), VTable(new[] { §Cem¶Kaya§ }), Fixture(§White¶board§)]
        [Labels(Format = §{row}¶{seat}§)]
        partial class Free;

        [FloorPlan(§oo¶TT§), Legend('T', Fixture = §White¶board§)]
        partial class Plan;

        [SeatMap(§B1 B2¶A1 A2§), SeatRange(§B1¶A2§, Blocked = true)]
        partial class Map;

        [FloorPlan("oo"), Labels(List = §1¶3§)]
        partial class List;

        [SeatingChart(Title = "Room " + Texts.Title + §1¶2§), Row(Texts.Title, $"{Texts.Title} Jr.")]
        partial class Constants;

        static class Texts { public const string Title = §Autumn¶term§; }
        """;

    [Theory]
    [InlineData("\"\"\"\n  $1\n  \"\"\"", "\n  ")]
    [InlineData("@\"$1\"", "\n")]
    public void Every_string_has_line_feeds_in_a_file_with_CRLF(string literal, string lineBreak)
    {
        var source = Regex.Replace(EveryString, "§(.*?)§", literal).Replace("¶", lineBreak, StringComparison.Ordinal);
        var withLineFeeds = UserProject.Of(source.ReplaceLineEndings("\n")).Build();
        var withCrLf = UserProject.Of(source.ReplaceLineEndings("\r\n")).Build();

        Assert.Empty(withCrLf.Diagnostics);
        Assert.Equal("Maths\n*R103*", withCrLf.Chart("Simple").Title);
        Assert.All(["Simple", "Free", "Plan", "Map", "List", "Constants"], type =>
            Assert.Equal(Saved(withLineFeeds.Chart(type)), Saved(withCrLf.Chart(type)))
        );
        Assert.Equal(CodeOf(withLineFeeds), CodeOf(withCrLf));
    }

    /// <summary>The builder cannot see how a string was written, so it keeps the text, but the output is the same.</summary>
    [Theory]
    [InlineData(ChartFormat.Pdf)]
    [InlineData(ChartFormat.Svg)]
    [InlineData(ChartFormat.Html)]
    public void The_builder_renders_CRLF_as_it_renders_LF(ChartFormat format)
    {
        Assert.Equal(ChartOf("Autumn\nterm").ToString(), ChartOf("Autumn\r\nterm").ToString());
        Assert.Equal(
            ChartOf("Autumn\nterm").Render(new() { Format = format }),
            ChartOf("Autumn\r\nterm").Render(new() { Format = format })
        );

        static SeatingChart ChartOf(string text) =>
            SeatingChart.Free().Title(text).HTable(text).Fixture(text).Page(new() { Header = text, Footer = text }).Build();
    }

    [Fact]
    public void A_carriage_return_that_is_written_as_an_escape_stays()
    {
        var build = UserProject.Of("[SeatingChart(Title = \"a\\r\\nb\" + @\"\r\nc\"), Row(\"Ada\")] partial class Lab;").Build();

        Assert.Equal("a\r\nb\nc", build.Chart().Title);
    }

    [Theory]
    [InlineData("\"\"\"\r\n  1pt\r\n\r\n  navy doted\r\n  \"\"\"")]
    [InlineData("@\"1pt\r\n\r\nnavy doted\"")]
    [InlineData("@\"1pt\r\n\" + \"\\r\\n\" + @\"\r\nnavy doted\"")]
    public void A_word_after_a_CRLF_is_found(string literal)
    {
        var build = UserProject.Of($"[SeatingChart(Stroke = {literal}), Row(\"Ada\")] partial class Lab;").Build();

        Assert.Equal("doted", Build.SourceAt(Assert.Single(build.Diagnostics).Location));
    }

    private static IEnumerable<string> CodeOf(Build build) => build.Generated.Select(file => file.SourceText.ToString());

    private static string Saved(SeatingChart chart)
    {
        using var stream = new MemoryStream();
        chart.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
