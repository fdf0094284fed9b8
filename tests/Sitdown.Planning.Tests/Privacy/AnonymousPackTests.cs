using System.Text;
using Sitdown.Unicode;

namespace Sitdown.Planning.Tests.Privacy;

public class AnonymousPackTests
{
    private const string Tag = "epilepsy";

    private static readonly PrintoutOptions Anonymous = new()
    {
        Names = NameDisplay.Id,
        Title = "Finals",
        ShowIds = true,
    };

    private static readonly string[] GivenNames = ["Adaeze", "Björk", "Çağla", "Dmitrij", "Éloïse", "Fatou", "Gwenaël", "Hyun-woo"];

    private static readonly string[] FamilyNames =
    [
        "Lovelace",
        "Müller",
        "O'Quigley",
        "van Rijswijk",
        "Weißkopf",
        "Nguyễn",
        "García Zúñiga",
        "Kowalczyk-Hughes",
    ];

    private static readonly Func<RosterEntry, string>[] NameForms =
    [
        person => person.Name,
        person => person.GivenName,
        person => person.FamilyName,
        person => $"{person.FamilyName}, {person.GivenName}",
        person => $"{person.FamilyName.ToUpperInvariant()} {person.GivenName}",
        person => $"{person.GivenName} {person.FamilyName[0]}.",
        person => $"{person.GivenName[0]}. {person.FamilyName}",
        person => $"Ms {person.FamilyName}",
        person => $"{person.Name} (extra time)",
        person => $"{person.GivenName}'s aide",
        person => $"{person.GivenName}\n{person.FamilyName}",
        person => person.GivenName + person.FamilyName,
        person => Folding.Plain($"{person.GivenName}.{person.FamilyName}"),
        person => person.Name.Normalize(NormalizationForm.FormD),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void No_form_of_any_name_is_in_any_format(int seed)
    {
        var plan = RandomPlan(seed);

        var outputs = PackOutputs.Of(plan, Anonymous);

        Assert.All(outputs, output => Assert.Empty(SecretsIn(output.Value, plan.Roster).Select(secret => $"{output.Key}: {secret}")));
        Assert.All(["PDF text", "PDF attachments", "SVG", "HTML"], format =>
            Assert.Contains("Invigilator", outputs[format], StringComparison.Ordinal)
        );
        Assert.All(plan.Roster.People, person => Assert.Contains(person.Id, outputs["CSV"], StringComparison.Ordinal));
    }

    [Fact]
    public void The_search_finds_the_names_in_a_pack_that_shows_them()
    {
        var plan = RandomPlan(1);

        var outputs = PackOutputs.Of(plan, new PrintoutOptions { Title = "Lovelace" });

        Assert.All(outputs.ExceptBy(["PDF bookmarks"], output => output.Key), output =>
            Assert.Contains(SecretsIn(output.Value, plan.Roster), secret => secret != Tag)
        );
        Assert.Contains("Annex", outputs["PDF bookmarks"], StringComparison.Ordinal);
        Assert.DoesNotContain(Tag, SecretsIn(outputs["PDF attachments"], plan.Roster));
    }

    [Fact]
    public void An_attached_chart_has_no_tags_and_is_otherwise_whole()
    {
        var plan = RandomPlan(1);

        var pdf = plan.ToDocument(PlanPages.ChartFromFront, Anonymous)
            .Render(new ChartRenderOptions { PdfStandard = PdfStandard.A3b, OnWarning = _ => { } });
        var attached = SeatingChart.Load(new MemoryStream(PackOutputs.AttachmentsOf(pdf)[0]));

        Assert.Empty(attached.Seats.SelectMany(seat => seat.Tags));
        Assert.Equal(
            plan.Charts[0].Seats.Select(seat => (seat.Label, seat.IsBlocked)),
            attached.Seats.Select(seat => (seat.Label, seat.IsBlocked))
        );
    }

    [Theory]
    [InlineData("Lovelace, A.", "***")]
    [InlineData("Adas Platz", "***")]
    [InlineData("edwu", "***")]
    [InlineData("小明の席", "***")]
    [InlineData("Reserved", "Reserved")]
    [InlineData("Chef de salle", "Chef de salle")]
    public void A_kept_seat_is_masked_only_if_it_has_part_of_a_name(string written, string shown)
    {
        var room = SeatingChart.FloorPlan("ooooo").Build().WithSeat("A1", written);
        var plan = SeatingPlan.Create(
            room,
            Roster.From([new("1", "Ada Lovelace"), new("2", "Ed Wu"), new("3", "Jan de Vries"), new("4", "王 小明")])
        );

        var page = PdfSheet.Read(plan.ToDocument(PlanPages.ChartFromFront, Anonymous).Render());

        Assert.Contains(shown, string.Join(' ', page.Texts), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_that_was_saved_with_a_second_seat_for_someone_is_still_anonymous()
    {
        var file =
            """
            {
              "version": 1,
              "rooms": [{ "version": 1, "kind": "simple", "tables": [[["Lovelace, Ada"], ["Ada"], ["Ada"], [""]]] }],
              "people": [{ "id": "0041", "name": "Ada Lovelace", "seat": "A4" }]
            }
            """u8;
        var plan = SeatingPlan.Load(new MemoryStream(file.ToArray()));

        var page = PdfSheet.Read(plan.ToDocument(PlanPages.ChartFromFront, Anonymous).Render());

        Assert.Equal(["Finals", "front", "***", "***", "***", "0041"], page.Texts);
    }

    /// <summary>Each word of each name, and the tag, that is in a text in any letter case, with or without accents.</summary>
    private static List<string> SecretsIn(string text, Roster roster)
    {
        var plain = Folding.Plain(text);
        var words = roster.People.SelectMany(person => Folding.Plain(person.Name).Split(' ', '-', '\''));
        return [.. words.Where(word => word.Length > 3).Append(Tag).Where(word => plain.Contains(word, StringComparison.Ordinal))];
    }

    /// <summary>A hall and a small room, with every form of a name on some seat.</summary>
    private static SeatingPlan RandomPlan(int seed)
    {
        var random = new Random(seed);
        var familyNames = FamilyNames.ToArray();
        random.Shuffle(familyNames);
        var people = GivenNames
            .Zip(familyNames)
            .Select((name, index) => new RosterEntry($"C{index + 100}", name.First, name.Second))
            .ToArray();

        var roster = Roster.From(people.Select(person => person.With("Mail", $"{person.FamilyName}@example.org").With("Paper", "Physics")));
        random.Shuffle(people);
        var written = NameForms.Select((form, index) => form(people[index % people.Length])).ToList();

        // A chart that seats someone twice would be refused.
        written = [.. written.DistinctBy(text => roster.Named(text) is [var person] ? $"{person}" : text), "Invigilator"];
        var hall = TaggedHall(seed).WithNames(written[3..]);
        var annex = SeatingChart.Simple().Title("Annex").Row([written[0], written[1]], [ChartText.Bold(written[2]), "", ""]).Build();
        var rule = SeatingRule.NeedsTag(Tag, people[^1].Id).Prefer();
        return SeatingPlan.Create([hall, annex], roster, [rule], new PlanOptions { Seed = seed, Effort = 0.01 });
    }

    /// <summary>Tags stand on a legend, a table, a range or a seat.</summary>
    private static SeatingChart TaggedHall(int seed)
    {
        var rows = Enumerable.Range(0, 16).ToList();
        var plan = string.Join('\n', rows.Select(_ => "oooooooooooooooW"));
        var map = string.Join('\n', rows.Select(row => string.Join(' ', rows.Select(column => $"{(char)('A' + row)}{column + 1}"))));
        var builder = (seed % 3) switch
        {
            0 => SeatingChart
                .Free(16)
                .GroupTable(
                    new TableOptions
                    {
                        Columns = 16,
                        Rows = 16,
                        Tags = [Tag],
                    }
                ),
            1 => SeatingChart.FloorPlan(plan).Legend('W', new LegendOptions { Tags = [Tag] }),
            _ => SeatingChart.SeatMap(map),
        };
        return builder
            .Title("Hall")
            .SeatRange("P1-P3", new SeatRangeOptions { Tags = [Tag] })
            .Seat("P4", new SeatOptions { Tags = [Tag] })
            .Seat("P5", new SeatOptions { Tags = [Tag], Blocked = true })
            .Build();
    }
}
