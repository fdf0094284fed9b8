using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary>In these sources, <c>$$</c> is the caret.</summary>
public sealed class CompletionTests : IDisposable
{
    private readonly Editor _editor = new();

    [Theory]
    [InlineData("""_ = Lab.Chart.WithSeat("$$", "Ada");""", "A1 A2 B1 B2")]
    [InlineData("""var chart = Lab.Chart.WithTitle("x"); _ = chart.WithBlocked("A1", "B$$");""", "A1 A2 B1 B2")]
    [InlineData(
        """_ = Lab.Chart.WithSeats(new System.Collections.Generic.Dictionary<string, SeatOptions> { ["$$"] = new() });""",
        "A1 A2 B1 B2"
    )]
    [InlineData(
        """_ = Lab.Chart.WithSeats(new System.Collections.Generic.Dictionary<string, SeatOptions> { ["A1"] = new() { Style = "$$" } });""",
        "quiet"
    )]
    [InlineData(
        """_ = Lab.Chart.WithSeats(new System.Collections.Generic.Dictionary<string, SeatOptions> { ["A1"] = new() { Note = "$$" } });""",
        ""
    )]
    [InlineData("""_ = R.Room.WithSeat("$$", "Ada"); class R { public static readonly SeatingChart Room = Aula.Chart; }""", "A1")]
    [InlineData("""_ = R.Room.WithTable("$$"); class R { public static SeatingChart Room => Lab.Chart; }""", "Window Door")]
    [InlineData("""_ = Lab.Chart.WithSeat("A1", "$$");""", "")]
    [InlineData("""_ = Lab.Chart.WithTable("$$");""", "Window Door")]
    [InlineData("""_ = SeatingPlan.Create(Aula.Chart, Roster.FromNames(), [SeatingRule.At("Ada", "$$")]);""", "A1")]
    [InlineData("""_ = SeatingRule.NearTo("$$", "Ada");""", "Window Door Stage")]
    [InlineData("""_ = SeatingRule.SeatCost("c", (_, seat) => seat.DistanceTo("$$"));""", "Window Door Stage")]
    [InlineData("""_ = SeatingRule.NeedsTag("$$", "Ada");""", "wheelchair")]
    [InlineData("""_ = SeatingChart.FloorPlan("oo").Seat("$$", new()).Build();""", "A1 A2")]
    [InlineData("""_ = SeatingChart.Simple().FontSize("12$$");""", "12pt 12mm 12cm 12in 12em")]
    [InlineData("""new ChartDocument().AddPage(page => page.Rows("1fr 2$$"));""", "2pt 2mm 2cm 2in 2em 2% 2fr")]
    [InlineData("""new ChartDocument().AddPage(page => page.Inset("2$$"));""", "2pt 2mm 2cm 2in 2em 2%")]
    [InlineData("""new ChartDocument().AddPage(page => page.Locator(Lab.Chart, "$$"));""", "A1 A2 B1 B2")]
    [InlineData("""new ChartDocument().AddPage(page => page.Text("$$"));""", "")]
    [InlineData("""Console.WriteLine("$$");""", "")]
    [InlineData("""_ = 0; [FloorPlan("oo"), Seat("$$")] partial class R;""", "A1 A2")]
    [InlineData("""_ = 0; [FloorPlan("oo"), SeatRange("A1-$$")] partial class R;""", "A1 A2")]
    [InlineData("""_ = 0; [FloorPlan("oo"), SeatOrder("A2 A$$")] partial class R;""", "A1 A2")]
    [InlineData("""SeatingChart.FloorPlan("oo").SeatOrder("A2 A$$").Build();""", "A1 A2")]
    [InlineData("""_ = 0; [FloorPlan("oo"), Seat("A1", Style = "$$"), BlockStyle("vip")] partial class R;""", "vip")]
    [InlineData("""_ = 0; [FloorPlan("oo"), Seat("A1", Tags = ["pc"]), Seat("A2", Tags = ["$$"])] partial class R;""", "pc")]
    [InlineData("""_ = 0; [FloorPlan("oo", ColumnWidths = "1fr 2$$")] partial class R;""", "2pt 2mm 2cm 2in 2em 2% 2fr")]
    [InlineData("""_ = 0; [FloorPlan("oo", Title = "$$")] partial class R;""", "")]
    public async Task A_string_offers_what_it_may_hold(string source, string words) =>
        Assert.Equal(words, string.Join(' ', (await CompleteAsync(source)).Items.Select(item => item.DisplayText)));

    [Theory]
    [InlineData("""_ = new BlockStyle { Fill = "lav$$" };""", "lavender", "\"lavender\"")]
    [InlineData("""_ = new PageSetup { Paper = "us-$$" };""", "us-letter", "\"us-letter\"")]
    [InlineData("""_ = new ChartSheet { Paper = "us-$$" };""", "us-letter", "\"us-letter\"")]
    [InlineData("""_ = ChartSheet.Named("Avery L$$");""", "Avery L7160", "\"Avery L7160\"")]
    [InlineData("""ChartStroke stroke = "1pt da$$ red";""", "dashed", "\"1pt dashed red\"")]
    [InlineData("""_ = 0; [SeatingChart(Border = "2pt dotted $$")] partial class R;""", "navy", "\"2pt dotted navy\"")]
    public async Task A_choice_replaces_only_its_word(string source, string choice, string literal)
    {
        var (document, items) = await CompleteAsync(source);

        var change = await new StringCompletionProvider().GetChangeAsync(
            document,
            items.Single(item => item.DisplayText == choice),
            null,
            default
        );

        Assert.Contains(literal, (await document.GetTextAsync()).WithChanges(change.TextChange).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        """[MeasuredRoom(9, 7), Fixture("*Board*"), Desk(Id = "One"), Desk(Id = "Own", LeftOf = "$$")] partial class R;""",
        "One Board"
    )]
    [InlineData("""[MeasuredRoom(9, 7), Chair(RightOf = "O$$"), Desk(Id = "One")] partial class R;""", "One")]
    [InlineData("""[MeasuredRoom(9, 7), Fixture("Own", InFrontOf = "$$"), Desk(Id = "One")] partial class R;""", "One")]
    [InlineData("""[RoomLayout(typeof(Bare)), Desk(Id = "One"), RoundTable(Id = "Own", Behind = "$$")] partial class R;""", "One Board")]
    [InlineData("""[RoomLayout(typeof(Bare)), SeatBlock(Faces = "$$")] partial class R;""", "Board")]
    [InlineData("""[RoomLayout(typeof(Bare)), Place(typeof(Pod), Around = "$$")] partial class R;""", "Board")]
    [InlineData("""[FurnitureGroup, Desk(Id = "One"), Chair(Behind = "$$")] class R;""", "One")]
    [InlineData("""_ = SeatingChart.Measured(9, 7).Desk(new() { Id = "Own", LeftOf = "$$" }).Desk(new() { Id = "One" }).Build();""", "One")]
    [InlineData("""_ = SeatingChart.Measured(9, 7).Chair("1", new ChairOptions { Faces = "$$" }).Fixture(new(), "Board");""", "Board")]
    [InlineData(
        """_ = SeatingChart.RoomLayout(Bare.Chart).Desk(new() { Id = "One" }).Desk(new() { Id = "Own", Behind = "$$" });""",
        "One Board"
    )]
    [InlineData("""_ = SeatingChart.FurnitureGroup().Desk(new() { Id = "One" }).RoundTable(new TableOptions { Around = "$$" });""", "One")]
    [InlineData("""_ = SeatingChart.Measured(9, 7).Desk(new() { Tags = ["pc"] }).Desk(new() { Tags = ["$$"] }).Build();""", "pc")]
    public async Task A_relation_offers_the_other_items(string source, string words)
    {
        const string Types = """
            [MeasuredRoom(9, 7), Fixture("Board", Against = RoomSide.Front, Width = 3, Depth = 0.1)] partial class Bare;
            [FurnitureGroup, Desk(X = 0, Y = 0)] class Pod;
            """;

        await A_string_offers_what_it_may_hold($"_ = 0; {source}{Types}", words);
    }

    [Fact]
    public async Task The_seats_of_another_project_s_room_are_offered()
    {
        var library = (UserProject.Of("""[SeatMap("1 3")] public partial class Hall;""") with { Name = "Rooms" }).Build();

        var (_, items) = await CompleteAsync("""_ = Hall.Chart.WithSeat("$$", "Ada");""", library.Output.ToMetadataReference());

        Assert.Equal(["1", "3"], items.Select(item => item.DisplayText));
    }

    public void Dispose() => _editor.Dispose();

    private async Task<(Document Document, IReadOnlyList<CompletionItem> Items)> CompleteAsync(
        string marked,
        params MetadataReference[] libraries
    )
    {
        var source = marked.Replace("$$", "", StringComparison.Ordinal) + CallCases.Rooms;
        var document = _editor.Open(source);
        var project = document.Project.WithCompilationOptions(UserProject.DefaultOptions.WithOutputKind(OutputKind.ConsoleApplication));
        project = project.AddMetadataReferences(libraries);
        foreach (var generated in (UserProject.Program(source) with { MoreReferences = libraries }).Build().Generated)
        {
            project = project.AddDocument(generated.HintName, generated.SourceText).Project;
        }

        document = project.GetDocument(document.Id)!;
        var provider = new StringCompletionProvider();
        var caret = marked.IndexOf("$$", StringComparison.Ordinal);
        var context = new CompletionContext(provider, document, caret, new(caret, 0), CompletionTrigger.Invoke, null, default);
        await provider.ProvideCompletionsAsync(context);

        // Only the completion service can read a context's items, and it loads providers in the background.
        var items = typeof(CompletionContext).GetProperty("Items", BindingFlags.Instance | BindingFlags.NonPublic)!;
        return (document, (IReadOnlyList<CompletionItem>)items.GetValue(context)!);
    }
}
