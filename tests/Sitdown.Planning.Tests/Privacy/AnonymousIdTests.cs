using System.Text;
using Sitdown.Printouts;

namespace Sitdown.Planning.Tests.Privacy;

/// <summary>Which ids and cells a pack may show in place of names.</summary>
public class AnonymousIdTests
{
    private static readonly PrintoutOptions Anonymous = new() { Names = NameDisplay.Id };

    [Theory]
    [InlineData("ada.lovelace", "Ada Lovelace")]
    [InlineData("alovelace", "Ada Lovelace")]
    [InlineData("lovelace7", "Ada Lovelace")]
    [InlineData("2027LOVELACEA", "Ada Lovelace")]
    [InlineData("lovead01", "Ada Lovelace")]
    [InlineData("ada7", "Ada Lovelace")]
    [InlineData("s4009@example.org", "Ada Lovelace")]
    [InlineData("Ada Lovelace", "Ada Lovelace")]
    [InlineData("ada.lovelace", "ada.lovelace")]
    [InlineData("bwu", "Bo Wu")]
    [InlineData("wu7", "Bo Wu")]
    [InlineData("jmueller", "Jörg Müller")]
    [InlineData("ooneill", "Órla O'Neill")]
    [InlineData("fang.wang", "王芳")]
    [InlineData("王芳1", "王芳")]
    public void An_id_that_holds_a_name_is_refused(string id, string name)
    {
        var plan = Plan(new("AB1234", "Cem Öz"), new(id, name), new("AB1235", "Dina Roy"));

        AssertRefused(plan, $"the id '{id}' gives away '{name}'");
    }

    [Fact]
    public void Initials_are_refused_if_they_are_the_rule() =>
        AssertRefused(Plan(new("al17", "Ada Lovelace"), new("bw3", "Bo Wu"), new("dr8", "Dina Roy")), "'al17'");

    [Fact]
    public void Ids_that_Sitdown_made_are_refused_even_without_a_hex_letter()
    {
        var people = Roster.FromNames([.. Enumerable.Range(0, 300).Select(number => $"Ada Lovelace{number}")]).People;

        AssertRefused(Plan(people[0]), "has no id");
        AssertRefused(Plan(people.First(person => person.Id.Skip(1).All(char.IsDigit))), "has no id");
    }

    [Theory]
    [InlineData("AB1234=Ada Byron")]
    [InlineData("AB1234=Ada Byron|CD5678=Bo Wu")]
    [InlineData("P12345678=Ada Lovelace")]
    [InlineData("MA001=Yo Ma|MA002=Bo Wu")]
    [InlineData("HALL-1=Ann Hall|HALL-2=Bo Wu|HALL-3=Dina Roy")]
    [InlineData("AB1234=AB1234|CAND7=CAND7|0044=0044|XKQ=XKQ")]
    public void Candidate_numbers_are_accepted(string people)
    {
        var plan = Plan([.. people.Split('|').Select(person => person.Split('=')).Select(pair => new RosterEntry(pair[0], pair[1]))]);

        Assert.All(plan.Roster.People, person => Assert.Contains(person.Id, Csv(plan, Anonymous), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_letters_that_happen_to_fit_a_name_raise_no_alarm(int letters)
    {
        var random = new Random(letters);
        string[] names = ["Bo Wu", "Ada Li", "Yo Ma", "Ed Ng", "Ann Lee"];
        string Code(int number) => $"{new string(random.GetItems<char>("ABCDEFGHIJKLMNOPQRSTUVWXYZ", letters))}{number}";
        var people = Enumerable.Range(0, 3_000).Select(number => new RosterEntry(Code(number), names[number % names.Length])).ToList();

        Assert.Null(Record.Exception(() => TellingIds.Refuse(people)));
    }

    [Fact]
    public void A_cell_that_names_someone_is_masked_but_a_category_is_not()
    {
        RosterEntry Person(string id, string name, string contact) =>
            new RosterEntry(id, name).With("Paper", "English").With("Contact", contact);
        var plan = Plan(Person("1", "Ann English", "a1@example.org"), Person("2", "Bo Wu", "Ms Wu"), Person("3", "Dina Roy", "office"));

        var rows = Csv(plan, Anonymous with { Columns = ["Paper", "Contact"] }).Split("\r\n")[1..^1];

        Assert.Equal(["1,English,***", "2,English,***", "3,English,office"], rows.Select(row => row.Split(',', 3)[2]).Order());
    }

    [Theory]
    [InlineData(NameDisplay.Given)]
    [InlineData(NameDisplay.ShortestUnique)]
    public void A_made_up_id_is_not_shown_beside_a_shortened_name(NameDisplay names)
    {
        var plan = Plan([.. Roster.FromNames("Ada Lovelace", "Ada Byron").People.Select(person => person.With("Paper", "Physics"))]);

        var outputs = PackOutputs.Of(plan, new PrintoutOptions { Names = names, ShowIds = true });

        Assert.All(outputs.Values, text => Assert.DoesNotMatch("P[0-9A-F]{8}", text));
    }

    private static SeatingPlan Plan(params RosterEntry[] people) =>
        SeatingPlan.Create(SeatingChart.FloorPlan("oooo").Build(), Roster.From(people));

    private static string Csv(SeatingPlan plan, PrintoutOptions options)
    {
        using var stream = new MemoryStream();
        plan.SaveCsv(stream, options);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void AssertRefused(SeatingPlan plan, string cause)
    {
        var message = Assert.Throws<SeatingPlanException>(() => plan.ToDocument(options: Anonymous)).Message;

        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Contains("candidate number", message, StringComparison.Ordinal);
        Assert.Equal(message, Assert.Throws<SeatingPlanException>(() => Csv(plan, Anonymous)).Message);
    }
}
