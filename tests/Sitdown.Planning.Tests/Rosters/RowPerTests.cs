using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class RowPerTests
{
    private const string Entries =
        "ID,Name,Paper,Extra time,Status\n1,Al Roe,PH1,25%,\n2,Bo Fry,PH1,,\n1,Al Roe,MA2,,\n2,Bo Fry,CH3,,Withdrawn";

    private static readonly RosterOptions PerPaper = new() { RowPer = "paper" };

    [Fact]
    public void Rows_with_one_id_are_one_person_with_all_their_values()
    {
        var people = Load(Entries, PerPaper).People;

        Assert.Equal(["PH1", "MA2"], people[0].ValuesOf("Paper"));
        Assert.Equal(["PH1"], people[1].ValuesOf("Paper"));
        Assert.Empty(people[1].ValuesOf("Extra time"));
        Assert.Equal(("PH1; MA2", "25%"), (people[0]["Paper"], people[0]["Extra time"]));
        Assert.Equal((true, false), (people[0].Is("Paper", "ma2"), people[0].Is("Paper", "CH3")));
        Assert.Equal(["MA2"], people[0].With("PAPER", "MA2").ValuesOf("Paper"));
        Assert.Equal(["PH1", "MA2"], people[0].With("Hand", "L").ValuesOf("Paper"));
    }

    [Theory]
    [InlineData(Entries, null)]
    [InlineData(Entries, "")]
    [InlineData("Name;Datum;Fach\nAl Roe;1.6.;PH1\nAl Roe;2.6.;MA2\nBo Fry;1.6.;PH1", null)]
    [InlineData("Name,Reg no,Paper\nAl Roe,71,PH1\nAl Roe,71,MA2\nBo Fry,72,PH1", null)]
    public void A_row_for_each_paper_asks_for_RowPer(string text, string? idColumn)
    {
        var options = new RosterOptions { IdColumn = idColumn };
        var error = Assert.Throws<RosterException>(() => Load(text, options));

        Assert.Equal("Al Roe; Bo Fry", Load(text, error.Take("one person", options)).Names());
        Assert.Equal(3, Load(text, error.Take("different people", options)).People.Count);
    }

    [Fact]
    public void Candidate_numbers_alone_ask_for_RowPer()
    {
        const string List = "Matrikel;Klausur\n31001;PH1\n31001;MA2\n31002;PH1";
        Assert.Equal("31001; 31002", Load(List, Assert.Throws<RosterException>(() => Load(List)).Take("\"Klausur\"")).Names());
    }

    [Fact]
    public void Merged_cells_give_their_rows_to_the_person()
    {
        var file = Workbooks.Of("xlsx", "ID|Name|Paper", "1|Al Roe|PH1", "^|^|MA2");
        Assert.Equal(["PH1", "MA2"], Assert.Single(Load(file, PerPaper).People).ValuesOf("Paper"));
    }

    [Theory]
    [InlineData("ID,Name,Paper\n1,Al Roe,PH1\n1,Bo Fry,MA2", "'Al Roe' and 'Bo Fry'")]
    [InlineData("ID,Name,Paper\n1,Al Roe,PH1\n,Al Roe,MA2", "no id")]
    [InlineData("ID,Name,Paper\n1,Al Roe,PH1\n,,MA2", "no name")]
    [InlineData("Name,Class,Paper\nAl Roe,7a,PH1\nAl Roe,7b,PH1", "namesakes")]
    [InlineData("ID,Name,Papers\n1,Al Roe,PH1", "did you mean 'Papers'")]
    public void Rows_that_may_not_be_one_person_are_refused(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<RosterException>(() => Load(text, PerPaper)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_program_gives_several_values_and_leaves_others_blank()
    {
        var people = Roster
            .From([new RosterEntry("1", "Al Roe").WithValues("Paper", ["A", "", "B; C", "a"]), new RosterEntry("2", "Bo Fry")])
            .People;

        Assert.Equal(["A", "B; C"], people[0].ValuesOf("Paper"));
        Assert.Equal("", people[1]["Paper"]);
    }
}
