namespace Sitdown.Planning.Tests.Privacy;

/// <summary>A saved CSV is what its name says, and holds nothing that a spreadsheet would run.</summary>
public sealed class CsvSafetyTests : IDisposable
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void No_cell_starts_a_formula_under_any_separator(char written)
    {
        var random = new Random(written);
        var cells = Enumerable.Range(0, 300).Select(_ => new string(random.GetItems<char>(",;|\t\n\"  =+-@a1", 8)));

        PlanOf([.. cells]).SaveCsv(_folder.PathOf("seats.csv"), new PrintoutOptions { Columns = ["Note"], CsvSeparator = written });

        var lines = File.ReadAllLines(_folder.PathOf("seats.csv"));
        var starts = lines.SelectMany(line => line.Split(Separators)).Select(cell => cell.TrimStart('"', ' '));
        Assert.All(starts, start => Assert.DoesNotMatch("^[-=+@]", start));
    }

    [Theory]
    [InlineData("Anne-Marie + 1", "Anne-Marie + 1")]
    [InlineData("a = b", "a = b")]
    [InlineData("Bo;=1+1;Wu", "\"Bo;'=1+1;Wu\"")]
    [InlineData("Bo =1+1", "Bo '=1+1")]
    public void Only_what_could_start_a_formula_gets_an_apostrophe(string cell, string written)
    {
        PlanOf(cell).SaveCsv(_folder.PathOf("seats.csv"), new PrintoutOptions { Columns = ["Note"] });

        Assert.EndsWith($",{written}\r\n", File.ReadAllText(_folder.PathOf("seats.csv")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.xlsx", "SaveCsv writes CSV, but the path ends in .xlsx; end it in .csv, or call SaveTable")]
    [InlineData("a.JSON", "end it in .csv")]
    [InlineData("a.pdf", "or call Render")]
    [InlineData("a.tsv", "or set CsvSeparator to a tab")]
    public void The_extension_of_another_format_is_refused(string name, string advice)
    {
        var path = _folder.Write(name, "old");

        Assert.EndsWith(advice, Assert.Throws<SeatingChartException>(() => PlanOf("").SaveCsv(path)).Message, StringComparison.Ordinal);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("a.CSV", ';')]
    [InlineData("a.csv", '\t')]
    [InlineData("a.tsv", '\t')]
    [InlineData("a.txt", ',')]
    [InlineData("a", ',')]
    public void Any_other_extension_is_accepted(string name, char separator)
    {
        PlanOf("").SaveCsv(_folder.PathOf(name), new PrintoutOptions { CsvSeparator = separator });

        Assert.StartsWith($"Room{separator}Seat", File.ReadAllText(_folder.PathOf(name)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_is_not_saved_under_the_name_of_a_PDF() =>
        Assert.Contains(
            "Save writes JSON",
            Assert.Throws<SeatingChartException>(() => PlanOf("").Save(_folder.PathOf("a.pdf"))).Message,
            StringComparison.Ordinal
        );

    private static SeatingPlan PlanOf(params string[] notes)
    {
        var people = notes.Select((note, index) => new RosterEntry($"{index}", "Bo Wu").With("Note", note));
        return SeatingPlan.Create(
            SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 20), 15))).Build(),
            Roster.From(people)
        );
    }
}
