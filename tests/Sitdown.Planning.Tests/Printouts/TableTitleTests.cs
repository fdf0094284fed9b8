using System.Text;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

public class TableTitleTests
{
    private const string LongTitle = "Friends and colleagues of the bride from Ljubljana";

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    public static TheoryData<string> Kinds => ["measured", "free", "floor plan"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Lists_have_each_persons_table_on_their_line(string kind)
    {
        var plan = PlanOf(kind, "Rome");
        var pack = PackOf(plan, PrintoutHeadings.German);

        foreach (var page in new[] { PlanPages.RoomFinder, PlanPages.DoorList, PlanPages.SignatureSheet }.Select(list => pack[list][0][0]))
        {
            Assert.Contains("Tisch", page.Texts);
            Assert.All(plan.Assignments.Where(seated => seated.Room.Title == "Garden"), seated =>
            {
                var baseline = page[$"{seated.Person.FamilyName}, {seated.Person.GivenName}"].Baseline;
                var titles = page.Phrases.Where(phrase => phrase.Text is "Paris" or "Rome" && Math.Abs(phrase.Baseline - baseline) < 1);
                Assert.Equal(seated.Seat.Table.Title, titles.SingleOrDefault()?.Text);
            });
        }

        Assert.DoesNotContain("Tisch", pack[PlanPages.DoorList][1][0].Texts);
        Assert.DoesNotContain("Tisch", pack[PlanPages.SignatureSheet][1][0].Texts);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Cards_and_slips_have_all_of_a_title_and_it_touches_nothing(string kind)
    {
        var plan = PlanOf(kind, LongTitle);
        var pack = PackOf(plan, PrintoutHeadings.English);

        var pieces = pack[PlanPages.DeskCards][0].Concat(pack[PlanPages.Slips][0]).SelectMany(PrintedPack.Cut).ToList();

        Assert.Equal(10, pieces.Count);
        Assert.All(pieces, piece =>
        {
            var text = string.Join(' ', piece.Phrases.Where(phrase => !phrase.IsUpsideDown).Select(phrase => phrase.Text.Trim()));
            var seated = plan.Assignments.Single(seated => text.Contains(seated.Person.Name, StringComparison.Ordinal));
            Assert.Equal(
                seated.Seat.Table.Title,
                Array.Find(["Paris", LongTitle], title => text.Contains(title, StringComparison.Ordinal))
            );
            Assert.All(piece.Phrases, phrase => Assert.Single(piece.Phrases, other => other.Ink.Overlaps(phrase.Ink)));
        });
    }

    [Fact]
    public void Csv_has_the_title_as_text_on_one_line()
    {
        var lines = Csv(PlanOf("free", "=Rome,\nItaly"));

        Assert.Equal("Room,Table,Seat,ID,First name,Last name", lines[0]);
        Assert.Equal(
            ["Garden,Paris,A1", "Garden,Paris,A2", "Garden,\"'=Rome, Italy\",A3", "Garden,\"'=Rome, Italy\",A4", "Garden,,A5", "Hall,,A1"],
            lines.Skip(1).Select(line => string.Join(',', line.Split(',')[..^3]))
        );
    }

    [Fact]
    public void Without_a_title_nothing_speaks_of_tables()
    {
        var plan = SeatingPlan.Create([Room("AA", "One"), Room("AA", "Two")], People(4));

        Assert.Equal("Room,Seat,ID,First name,Last name", Csv(plan)[0]);
        Assert.DoesNotContain("Table", PdfSheet.ReadAll(plan.ToDocument(PlanPages.All).Render(Bundled)).SelectMany(page => page.Texts));
    }

    private static string[] Csv(SeatingPlan plan)
    {
        using var file = new MemoryStream();
        plan.SaveCsv(file);
        return Encoding.UTF8.GetString(file.ToArray()).TrimStart('\uFEFF').Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
    }

    private static PrintedPack PackOf(SeatingPlan plan, PrintoutHeadings headings)
    {
        var options = new PrintoutOptions
        {
            Title = "Summer dinner",
            Headings = headings,
            ShowIds = true,
        };
        var pdf = plan.ToDocument(PlanPages.All, options).Render(Bundled);
        return new PrintedPack(pdf, headings);
    }

    /// <summary>Two tables of two with titles, a desk with none, and a second room with no title on any table.</summary>
    private static SeatingPlan PlanOf(string kind, string title)
    {
        var garden = kind switch
        {
            "measured" => SeatingChart
                .Measured(6, 4)
                .RoundTable(
                    new TableOptions
                    {
                        X = 1.2,
                        Y = 2,
                        Seats = 2,
                        Diameter = 1.2,
                        Title = "Paris",
                    }
                )
                .Desk(
                    new DeskOptions
                    {
                        X = 3.2,
                        Y = 2,
                        Seats = 2,
                        Title = title,
                    }
                )
                .Chair("X1", 5, 2),
            "free" => SeatingChart
                .Free(5)
                .HTable(new TableOptions { Title = "Paris" }, "", "")
                .HTable(new TableOptions { Title = title }, "", "")
                .HTable(""),
            _ => SeatingChart
                .FloorPlan("AA.BB.o")
                .Legend('A', new LegendOptions { Title = "Paris" })
                .Legend('B', new LegendOptions { Title = title }),
        };
        var guests = Roster.FromNames("Ada Li", "Bo Wu", "Cem Öz", "Dina Roy", "Eva Berg", "Finn Kay");
        return SeatingPlan.Create([garden.Title("Garden").Build(), Room("o", "Hall")], guests);
    }
}
