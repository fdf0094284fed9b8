using System.Text.RegularExpressions;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Two people called Bo Wu sit at one table, two called Ada Li at two tables of one room, and two called Cem Öz in two rooms.</summary>
public partial class NamesakeTests
{
    private static readonly SeatingPlan Plan = PlanNamesakes();

    [Theory]
    [InlineData(PlanPages.RoomFinder, "ada1 ada2 bo1 bo2 cem1 cem2")]
    [InlineData(PlanPages.Poster, "ada1 ada2 bo1 bo2 cem1 cem2")]
    [InlineData(PlanPages.Slips, "ada1 ada2 bo1 bo2 cem1 cem2")]
    [InlineData(PlanPages.DoorList, "ada1 ada2 bo1 bo2")]
    [InlineData(PlanPages.SignatureSheet, "ada1 ada2 bo1 bo2")]
    [InlineData(PlanPages.DeskCards, "ada1 ada2 bo1 bo2")]
    [InlineData(PlanPages.ChartFromBack, "ada1 ada2 bo1 bo2")]
    [InlineData(PlanPages.TableList, "bo1 bo2")]
    [InlineData(PlanPages.PlaceCards, "bo1 bo2")]
    public void An_id_shows_once_and_only_where_a_namesake_could_be_meant(PlanPages kind, string expected)
    {
        Assert.Equal(expected, IdsOn(kind, new PrintoutOptions()));
        Assert.Equal(expected, IdsOn(kind, new PrintoutOptions { Names = NameDisplay.ShortestUnique }));
        Assert.Equal("", IdsOn(kind, new PrintoutOptions { Names = NameDisplay.Given }));
    }

    [Theory]
    [InlineData(PlanPages.SignatureSheet)]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.Slips)]
    public void Where_all_ids_are_shown_a_namesakes_is_not_repeated(PlanPages kind) =>
        Assert.All([NameDisplay.Full, NameDisplay.ShortestUnique], names =>
            Assert.Equal("ada1 ada2 bo1 bo2 cem1 cem2 dina1", IdsOn(kind, new PrintoutOptions { Names = names, ShowIds = true }))
        );

    [Theory]
    [InlineData(PlanPages.Poster, false)]
    [InlineData(PlanPages.PlaceCards, false)]
    [InlineData(PlanPages.ChartFromFront, false)]
    [InlineData(PlanPages.SignatureSheet, true)]
    public void Guests_are_not_shown_an_id_that_was_made_for_them(PlanPages kind, bool isShown)
    {
        var plan = SeatingPlan.Create(Plans.Scene.Room("AAA"), Roster.FromNames("Bo Wu", "Bo Wu"));

        var page = PdfSheet.Read(plan.ToDocument(kind).Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled }));

        var text = string.Join(' ', page.Phrases.Select(phrase => phrase.Text));
        Assert.Contains("Bo", text, StringComparison.Ordinal);
        Assert.Equal(isShown, text.Contains(plan.Roster.People[0].Id, StringComparison.Ordinal));
    }

    private static string IdsOn(PlanPages kind, PrintoutOptions options)
    {
        var pages = PdfSheet.ReadAll(Plan.ToDocument(kind, options).Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled }));
        var upright = pages.SelectMany(page => page.Phrases).Where(phrase => !phrase.IsUpsideDown);
        var ids = upright.SelectMany(phrase => Id().Matches(phrase.Text)).Select(match => match.Value);
        return string.Join(' ', ids.Order(StringComparer.Ordinal));
    }

    private static SeatingPlan PlanNamesakes()
    {
        var hall = SeatingChart
            .Free(6)
            .HTable(new TableOptions { Title = "Paris" }, "", "", "")
            .HTable(new TableOptions { Title = "Rome" }, "", "", "")
            .Title("Hall")
            .Build();
        RosterEntry[] inHall =
        [
            new("bo1", "Bo Wu"),
            new("bo2", "Bo Wu"),
            new("ada1", "Ada Li"),
            new("ada2", "Ada Li"),
            new("cem1", "Cem Öz"),
            new("dina1", "Dina Roy"),
        ];
        var rules = inHall.Zip(hall.Seats, (person, seat) => SeatingRule.At(person.Id, seat.Label, "Hall"));
        return SeatingPlan.Create([hall, Plans.Scene.Hall(1, 1, "Annex")], Roster.From([.. inHall, new("cem2", "Cem Öz")]), rules);
    }

    [GeneratedRegex("[a-z]+[12]")]
    private static partial Regex Id();
}
