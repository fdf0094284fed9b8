using Sitdown.Rosters;
using Sitdown.Testing;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>Writes each list that could seat the wrong people in each language, from model-written wordings.</summary>
public class PhrasebookTests
{
    private const string Three = "Al Roe, Bo Fry, Di Orr";
    private const string Four = "Al Roe, Bo Fry, Cy Lam, Di Orr";

    private static readonly string[][] Rows =
    [
        .. File.ReadLines(Repo.PathOf("tests/Sitdown.Planning.Tests/Rosters/phrasebook.txt")).Select(line => line.Split(';')),
    ];

    public static TheoryData<string> Languages => [.. Language.All.Select(language => language.Name)];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Someone_who_is_not_there_is_left_out_or_asked_about(string language)
    {
        var statuses = Tables(language, "status", usual: "stays", odd: "gone");
        var roles = Tables(language, "role", usual: "learner", odd: "staff");
        var replies = Tables(language, "reply", usual: "comes", odd: "declines");
        var lists = Words(language, "absentees").Select(heading => $"Al Roe\nBo Fry\nDi Orr\n\n{heading}:\nCy Lam");
        var totals = Words(language, "total")
            .Select(total => Table(language, "Q1", "1", "3").Replace("Cy Lam", total, StringComparison.Ordinal));

        Assert.All([.. statuses, .. roles, .. replies, .. lists, .. totals], file => AssertRightOrAsked(file, Three));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void An_open_reply_is_asked_about(string language) =>
        Assert.All(Tables(language, "reply", usual: "comes", odd: "maybe"), file => Assert.Throws<RosterException>(() => Load(file)));

    [Theory]
    [MemberData(nameof(Languages))]
    public void Companions_are_asked_about_and_then_seated(string language)
    {
        var columns = Words(language, "companion").Select(header => Table(language, header, "", "Ed Kay"));
        var counts = Words(language, "head count").Select(header => Table(language, header, "1", "2"));
        var cells = Words(language, "and").Select(and => $"{Words(language, "name")[0]}\nAl Roe\nBo Fry\nCy Lam {and} Ed Kay\nDi Orr");

        Assert.All([.. columns, .. counts, .. cells], file =>
        {
            var error = Assert.Throws<RosterException>(() => Load(file));
            Assert.Equal(5, Load(file, error.Take("to seat them all")).People.Count);
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_list_where_everyone_is_there_needs_no_option(string language)
    {
        var statuses = Tables(language, "status", usual: "stays", odd: "stays");
        var roles = Tables(language, "role", usual: "learner", odd: "learner");
        var replies = Tables(language, "reply", usual: "comes", odd: "comes");

        Assert.All([.. statuses, .. roles, .. replies], file => Assert.Equal(Four, NamesIn(Load(file))));
    }

    [Fact]
    public void Beside_a_status_that_says_who_stays_one_that_no_language_has_is_asked_about() =>
        Assert.Throws<RosterException>(() => Load(Table("english", "Status", "Enrolled", "Rusticated")));

    [Fact]
    public void A_header_that_is_a_name_too_is_asked_about_beside_a_year()
    {
        var file = Table("finnish", "2026", "1", "2");
        var error = Assert.Throws<RosterException>(() => Load(file));
        Assert.Equal(Four, NamesIn(Load(file, error.Take("if it is a header"))));
    }

    [Theory]
    [InlineData("Jan in 't Veld")]
    [InlineData("Luis García y de la Torre")]
    public void A_conjunction_before_a_particle_is_part_of_the_name(string name) =>
        Assert.Equal(name, Load($"Name\nAl Roe\n{name}").People[1].Name);

    [Theory]
    [InlineData("Antal")]
    [InlineData("Nino")]
    [InlineData("Rip")]
    public void A_name_that_is_a_word_of_another_language_is_kept(string name)
    {
        var companions = new RosterOptions { IncludeCompanions = true };

        Assert.Equal($"{name}; Ada; Ben", Load($"{name}\nAda\nBen").Names());
        Assert.Equal($"Ada; Ben; {name}", Load($"First name,Mark\nAda,3\nBen,4\n{name},5").Names());
        Assert.Equal($"Al Roe; {name} Roe; Bo Fry", Load($"Name,Plus one\nAl Roe,{name}\nBo Fry,", companions).Names());
    }

    private static string[] Words(string language, string kind) =>
        Rows.Single(row => row[0] == language)[Array.IndexOf(Rows[0], kind)].Split('|');

    private static IEnumerable<string> Tables(string language, string header, string usual, string odd) =>
        from label in Words(language, header)
        from cell in Words(language, odd)
        select Table(language, label, Words(language, usual)[0], cell);

    private static string Table(string language, string header, string usual, string odd) =>
        $"{Words(language, "name")[0]};{header}\nAl Roe;{usual}\nBo Fry;{usual}\nDi Orr;{usual}\nCy Lam;{odd}";

    private static string NamesIn(Roster roster) =>
        string.Join(", ", roster.People.Select(person => person.Name).Order(StringComparer.Ordinal));

    private static void AssertRightOrAsked(string file, string names)
    {
        try
        {
            Assert.Equal(names, NamesIn(Load(file)));
        }
        catch (RosterException error)
        {
            Assert.Equal(names, NamesIn(Load(file, error.Take("to leave them out"))));
        }
    }
}
