using System.Globalization;
using System.Text.Json;
using Sitdown.Testing;

namespace Sitdown.Planning.Tests.Rosters;

public class ShapeTests
{
    private static readonly Dictionary<string, Answer> Answers = JsonSerializer.Deserialize<Dictionary<string, Answer>>(
        File.ReadAllText(PathOf("expected.json")),
        JsonSerializerOptions.Web
    )!;

    public static TheoryData<string> Files => [.. Answers.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_awkward_file_is_read_right_or_names_its_doubt(string file)
    {
        var answer = Answers[file];
        if (answer.Doubt is { } doubt)
        {
            Assert.Contains(doubt, NotesOrError(file), StringComparison.Ordinal);
            return;
        }

        var options = answer.Choice is { } choice ? Assert.Throws<RosterException>(() => Roster.Load(PathOf(file))).Take(choice) : null;
        var roster = Roster.Load(PathOf(file), options);
        Assert.Equal(answer.Names ?? answer.Ids, roster.People.Select(person => person.Name));
        if (answer.Ids is { } ids)
        {
            Assert.Equal(ids, roster.People.Select(person => person.Id));
        }

        if (answer.Family is { } familyNames)
        {
            Assert.Equal(familyNames, roster.People.Select(person => person.FamilyName));
        }

        if (answer.Note is { } text)
        {
            Assert.Contains(roster.Notes, note => note.Message.Contains(text, StringComparison.Ordinal));
        }

        if (answer.Quiet)
        {
            Assert.Empty(roster.Notes);
        }
    }

    [Theory]
    [InlineData("dutch-order.csv", "nl-NL")]
    [InlineData("trailing-initial.csv", "")]
    public void Particles_and_initials_do_not_decide_the_order_on_the_door(string file, string culture)
    {
        var plan = SeatingPlan.Create(SeatingChart.FloorPlan("oooo").Build(), Roster.Load(PathOf(file)));
        var list = plan.ToDocument(PlanPages.DoorList, new PrintoutOptions { Culture = new CultureInfo(culture) });
        var page = PdfSheet.ReadAll(list.Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled }))[0];
        var fromTheTop = plan.Assignments.OrderBy(seated => page.Texts.ToList().IndexOf(seated.Seat.Label));
        Assert.Equal(Answers[file].DoorOrder, fromTheTop.Select(seated => seated.Person.Name));
        Assert.Equal(Answers[file].DoorOrder, plan.Roster.People.OrderByName(new CultureInfo(culture)).Select(person => person.Name));
    }

    [Fact]
    public void The_printed_order_is_public()
    {
        var roster = Roster.FromNames("Ada van der Berg", "Zoe Álvarez", "Cy Young", "Bo Smith");
        var plan = SeatingPlan.Create(SeatingChart.FloorPlan("oooo").Build(), roster);
        var texts = PdfSheet
            .ReadAll(plan.ToDocument(PlanPages.DoorList).Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled }))[0]
            .Texts.ToList();
        var ordered = plan.Assignments.OrderByNameOf(seated => seated.Person);

        Assert.Equal(["Álvarez, Zoe", "Smith, Bo", "van der Berg, Ada", "Young, Cy"], ordered.Select(seated => seated.Person.ListName));
        Assert.Equal(plan.Assignments.OrderBy(seated => texts.IndexOf(seated.Seat.Label)), ordered);
    }

    private static string PathOf(string file) => Repo.PathOf($"tests/Sitdown.Planning.Tests/Rosters/Shapes/{file}");

    private static string NotesOrError(string file)
    {
        try
        {
            return string.Join('\n', Roster.Load(PathOf(file)).Notes.Select(note => note.Message));
        }
        catch (RosterException refusal)
        {
            return refusal.Message;
        }
    }

    private sealed record Answer(
        string[]? Names,
        string[]? Ids,
        string[]? Family,
        string[]? DoorOrder,
        string? Note,
        string? Doubt,
        string? Choice,
        bool Quiet
    );
}
