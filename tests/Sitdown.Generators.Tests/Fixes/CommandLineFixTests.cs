using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary><c>dotnet format</c> runs the Fix All of every provider, and nobody looks at what that changes.</summary>
public sealed class CommandLineFixTests : IDisposable
{
    private readonly Editor _editor = new();

    [Theory]
    [InlineData("""[SeatingChart, Page(Footer = "Printed {date}"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart, Page(Margin = "2"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart, Page(Paper = "a33"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart(FontSize = "12px"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart(Gutter = "1,500mm"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart(Fill = "gren"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart(Fill = "bad"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart(RowHeights = "2fr 1fr"), Row("Ada")] partial class R;""")]
    [InlineData("""[SeatingChart, Row("Ada", null)] partial class R;""")]
    [InlineData("""[SeatingChart, Row("Henry, IV")] partial class R;""")]
    [InlineData("""[FloorPlan("oo"), Seat("2A", Name = "Ada")] partial class R;""")]
    [InlineData("""[SeatMap("11-1 11-2"), Seat("1-11", Name = "Ada")] partial class R;""")]
    [InlineData("""[FreeSeatingChart(Columns = 1), HTable("Ada", "Bo")] partial class R;""")]
    [InlineData("""[MeasuredRoom(6, 5), Desk("Ada", "Bo", X = 5.5, Y = 2)] partial class R;""")]
    [InlineData("""[MeasuredRoom(6, 5), Fixture("Board", X = 3, Y = 1), Desk(Behind = "Bord", Gap = 1)] partial class R;""")]
    [InlineData("""[SeatingChart, Row("_Tom, Katja_")] partial class R;""")]
    [InlineData("""[FreeSeatingChart, HTable("Lovelace, Ada")] partial class R;""")]
    [InlineData("""_ = Lab.Chart.WithPage(new() { Footer = "Printed {date}" });""")]
    [InlineData("""_ = Lab.Chart.WithSeat("Ada", "A1");""")]
    [InlineData("""Lab.Render("lab.docx");""")]
    [InlineData("""Lab.Render();""")]
    [InlineData("""_ = PlanPages.ChartFromFront & PlanPages.DoorList;""")]
    [InlineData("""_ = SeatingPlan.Create(Lab.Chart, Roster.FromNames("Jan"), [SeatingRule.At("Jana", "A1")]);""")]
    public async Task A_guess_is_offered_by_itself_and_never_applied_unseen(string code)
    {
        var source = $"_ = 0; {code}{CallCases.Rooms}";
        var diagnostic = Assert.Single(DiagnosticsOf(source));

        Assert.NotEmpty(await _editor.FixAsync(source, diagnostic));
        Assert.Equal(source, await FormatAsync(source));
    }

    [Theory]
    [InlineData("""[SeatingChart(Gutter = "1,5 cm"), Row("Ada")] partial class R;""", "1,5 cm", "1.5cm")]
    [InlineData("""[SeatingChart(ColumnWidths = "1fr, 2fr"), Row("Ada", "Bo")] partial class R;""", "1fr, ", "1fr ")]
    [InlineData("""[SeatingChart, Page(Paper = "US Letter"), Row("Ada")] partial class R;""", "US Letter", "us-letter")]
    [InlineData("""[FloorPlan("oo"), Seat("A-2", Name = "Ada")] partial class R;""", "A-2", "A2")]
    [InlineData("""[SeatingChart, Row("Ada")] class R;""", "] class R", "] partial class R")]
    [InlineData("""[Row("Ada")] partial class R;""", "[Row", "[SeatingChart, Row")]
    [InlineData("""_ = Lab.Chart.WithTable("window", "Ada").WithTable("window", "Bo");""", "\"window", "\"Window")]
    public async Task What_keeps_the_meaning_is_applied_everywhere(string code, string before, string after)
    {
        var source = $"_ = 0; {code}{CallCases.Rooms}";

        var formatted = await FormatAsync(source);

        Assert.Single(await _editor.FixAsync(source, DiagnosticsOf(source)[0]));
        Assert.Equal(source.Replace(before, after, StringComparison.Ordinal), formatted);
        Assert.Empty(DiagnosticsOf(formatted));
    }

    [Fact]
    public async Task A_guess_stays_beside_a_respelling_of_the_same_id()
    {
        const string Source = """_ = 0; [SeatingChart(Gutter = "4", FontSize = "9 pt"), Row("Ada")] partial class R;""";

        Assert.Equal(Source.Replace("9 pt", "9pt", StringComparison.Ordinal), await FormatAsync(Source));
    }

    public void Dispose() => _editor.Dispose();

    private static List<Diagnostic> DiagnosticsOf(string source)
    {
        var build = UserProject.Program(source).Build();
        return [.. build.Diagnostics.Concat(build.Usage).Where(found => found.Id.StartsWith("SIT", StringComparison.Ordinal))];
    }

    /// <summary>Like the tool, it shows a provider the diagnostics of every id, and chooses no kind of change.</summary>
    private async Task<string> FormatAsync(string source)
    {
        foreach (var provider in Editor.Providers.Where(provider => provider.GetFixAllProvider() is not null))
        {
            var (document, reported) = (_editor.Open(source), new GivenDiagnostics(DiagnosticsOf(source)));
            var context = new FixAllContext(
                document,
                provider,
                FixAllScope.Document,
                null,
                provider.FixableDiagnosticIds,
                reported,
                default
            );
            if (await provider.GetFixAllProvider()!.GetFixAsync(context) is CodeAction all)
            {
                source = await Editor.ApplyAsync(all, document);
            }
        }

        return source;
    }
}
