using System.Text.Json.Nodes;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class ExportTests
{
    private static readonly JsonObject Expected = JsonNode.Parse(File.ReadAllText(PathOf("expected.json")))!.AsObject();

    public static TheoryData<string> Files => [.. Expected.Select(file => file.Key)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_export_needs_no_option_but_its_code_page(string file)
    {
        using var culture = new CultureScope("tr-TR");
        var expected = Expected[file]!;
        if (expected["error"] is { } word)
        {
            Assert.Contains(
                (string)word!,
                Assert.Throws<RosterException>(() => Roster.Load(PathOf(file))).Message,
                StringComparison.Ordinal
            );
            return;
        }

        var people = LoadExport(file).People;
        Assert.Equal(expected["names"]!.AsArray().GetValues<string>(), people.Select(person => person.Name));
        Assert.Equal(("María José", "de la Cruz"), (people[2].GivenName, people[2].FamilyName));
        Assert.Equal(5, people.DistinctBy(person => person.Id).Count());
        if (expected["ids"] is { } ids)
        {
            Assert.Equal(ids.AsArray().GetValues<string>(), people.Select(person => person.Id));
        }
    }

    [Theory]
    [InlineData(
        "canvas.csv",
        "line 2: it has no name",
        "line 3: 'Points Possible' is a remark or a total",
        "line 9: 'Test Student' is a test account"
    )]
    [InlineData(
        "oneroster-users.csv",
        "line 2: 'Staff Member' has the role 'teacher'",
        "line 8: 'Former Pupil' has the status 'tobedeleted'"
    )]
    [InlineData("workbook.xlsx", "line 1: it stands above the header")]
    [InlineData("title-rows.csv", "line 1: it stands above the header")]
    [InlineData("typed.txt")]
    public void Every_skipped_row_has_its_line_and_reason(string file, params string[] expected) =>
        Assert.Equal(expected, LoadExport(file).SkippedRows.Select(row => row.ToString()));

    [Fact]
    public void Staff_can_be_kept() =>
        Assert.Equal(7, Roster.Load(PathOf("oneroster-users.csv"), new RosterOptions { KeepEveryone = true }).People.Count);

    [Fact]
    public void An_id_that_stands_twice_names_both_lines()
    {
        var diagnostic = Assert.Throws<RosterException>(() => Load("ID,Name,Notes\n7,Ada,\"two\nlines\"\n\n7,Bo,"));
        Assert.StartsWith("line 5: the id '7' is also on line 2", diagnostic.Message, StringComparison.Ordinal);
        Assert.Equal(5, diagnostic.Line);
    }

    [Fact]
    public void Made_ids_survive_reordering_and_new_marks()
    {
        var before = Load("Name,Email,Mark\nMax Weiß,b@x.org,1\nAda Li,c@x.org,2\nMax Weiß,a@x.org,3");
        var after = Load("Mark,Email,Name\n1,a@x.org,Max Weiß\n9,b@x.org,Max Weiß\n5,c@x.org,Ada Li");
        Assert.Equal(
            before.People.ToDictionary(person => person["email"], person => person.Id),
            after.People.ToDictionary(person => person["EMAIL"], person => person.Id)
        );
        Assert.Equal(before.People[1].Id, Roster.FromNames("Ada Li").People[0].Id);
        Assert.Equal(Roster.FromNames("Seán O'Brien-Li").People[0].Id, Roster.FromNames("SEAN O’BRIEN–LI").People[0].Id);
    }

    [Fact]
    public void A_program_makes_a_roster_of_its_own_objects()
    {
        var roster = Roster.From([
            new RosterEntry("1", "Ludwig van Beethoven").With("Paper", "A"),
            new RosterEntry("2", "Zoe\u0308", "de Vries"),
        ]);
        Assert.Equal(
            [("Ludwig", "van Beethoven"), ("Zoë", "de Vries")],
            roster.People.Select(person => (person.GivenName, person.FamilyName))
        );
        Assert.Equal(["Paper"], roster.Columns);
        Assert.Contains(
            "did you mean 'Paper'",
            Assert.Throws<KeyNotFoundException>(() => roster.People[0]["Papre"]).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<RosterException>(() => Roster.From([roster.People[0], roster.People[0]]));
        Assert.Equal("Li, Ada; *Bo*", Roster.FromNames("Li, Ada", "*Bo*").Names());
        Assert.Throws<RosterException>(() => Roster.FromNames("Ada", " "));
    }

    [Fact]
    public void The_sheet_with_names_is_found_and_numbers_keep_their_zeros()
    {
        var roster = Load(Workbook(("Notes", ["Exported on Monday"]), ("7b", ["Id|Name", "#41|Ada Li"])));
        Assert.Equal(("0041", "Ada Li"), (roster.People[0].Id, roster.Names()));
    }

    [Theory]
    [InlineData(1200)]
    [InlineData(1252)]
    public void An_xls_workbook_loads_whatever_code_page_it_names(short codePage)
    {
        var bytes = File.ReadAllBytes(PathOf("../workbook.xls"));
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().IndexOf<byte>([0x42, 0, 2, 0, 0xB0, 4]) + 4), codePage);
        Assert.Equal(
            [("0041", "Zoë Müller", "2013-02-01"), ("0042", "Linh Nguyễn", "2013-02-01")],
            Load(bytes).People.Select(person => (person.Id, person.Name, person["Born"]))
        );
    }

    [Fact]
    public void Two_sheets_of_names_need_the_option()
    {
        var workbook = Workbook(("7a", ["Name", "Ada"]), ("7b", ["Name", "Bo"]));
        Assert.Contains(
            "'7a' and '7b' could each be the roster; set RosterOptions.Sheet",
            Assert.Throws<RosterException>(() => Load(workbook)).Message,
            StringComparison.Ordinal
        );
        Assert.Equal("Bo", Load(workbook, new RosterOptions { Sheet = "7B" }).Names());
        Assert.Contains(
            "'7a' and '7b'",
            Assert.Throws<RosterException>(() => Load(workbook, new RosterOptions { Sheet = "7c" })).Message,
            StringComparison.Ordinal
        );
    }

    private static Roster LoadExport(string file)
    {
        var isUnicode = file is not ("schild.dat" or "title-rows.csv");
        var options = isUnicode ? null : Assert.Throws<RosterException>(() => Roster.Load(PathOf(file))).Take("Western");
        return Roster.Load(PathOf(file), options);
    }
}
