using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Halls;

public sealed class TableTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_workbook_has_ids_as_text_and_no_formula()
    {
        var roster = Roster.From([
            new RosterEntry("007", "Ada Li").With("Note", "=1+1"),
            new RosterEntry("1E5", "Bo Öz").With("Note", "_x0041_ <&>"),
        ]);
        var plan = SeatingPlan.Create(
            Hall(2, 1, "101"),
            roster,
            options: new PlanOptions { Sequence = PlanSequence.ByRow, Versions = ["1", "2"] }
        );

        plan.SaveTable(In("seats.XLSX"), new PrintoutOptions { Columns = ["Note"] });

        object?[][] expected =
        [
            ["Room", "Seat", "ID", "First name", "Last name", "Version", "Note"],
            ["101", "A1", "007", "Ada", "Li", "1", "=1+1"],
            ["101", "A2", "1E5", "Bo", "Öz", "2", "_x0041_ <&>"],
        ];
        Assert.Equal(expected, Read("seats.XLSX"));
        using var zip = ZipFile.OpenRead(In("seats.XLSX"));
        using var sheet = new StreamReader(
            zip.Entries.Single(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)).Open()
        );
        Assert.DoesNotContain("<f", sheet.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_of_ones_own_has_times_and_numbers_in_each_format()
    {
        var start = new DateTime(2027, 6, 14, 9, 30, 0);
        var table = new PlanTable(["Who", "Start", "Minutes", "Note"], [new PlanTableRow(["-Ada", start, -90, null])])
        {
            CsvSeparator = ';',
        };

        table.Save(In("a.xlsx"));
        table.Save(In("a.csv"));
        table.Save(In("a.tsv"));

        Assert.Equal(["-Ada", start, -90.0, null], Read("a.xlsx")[1]);
        Assert.Equal("Who;Start;Minutes;Note\r\n'-Ada;2027-06-14 09:30;-90;\r\n", File.ReadAllText(In("a.csv")));
        Assert.StartsWith("Who\tStart", File.ReadAllText(In("a.tsv")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_rows_of_a_plan_know_their_people_and_keep_to_the_options()
    {
        var plan = SeatingPlan.Create(Hall(3, 1), Roster.From([new RosterEntry("4001", "Ada Li"), new RosterEntry("4002", "Bo Wu")]));

        var row = Assert.Single(plan.ToTable(new PrintoutOptions { Names = NameDisplay.Id, Only = person => person.Id == "4002" }).Rows);

        Assert.Same(plan.Assignments[1], row.Assignment);
        Assert.Equal(["", plan.SeatOf("Bo").Label, "4002"], row.Cells);
    }

    [Fact]
    public void What_cannot_be_saved_leaves_the_old_file_alone()
    {
        File.WriteAllText(In("a.xlsx"), "old");
        var tooLong = new PlanTable(["Note"], [new PlanTableRow([new string('a', 40_000)])]);

        Assert.EndsWith(
            "save this table as CSV",
            Assert.Throws<SeatingChartException>(() => tooLong.Save(In("a.xlsx"))).Message,
            StringComparison.Ordinal
        );
        Assert.EndsWith(
            ".xlsx, .csv or .tsv",
            Assert.Throws<SeatingChartException>(() => tooLong.Save(In("a.xls"))).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentException>(() => new PlanTable(["A", "B"], [new PlanTableRow(["a"])]));
        Assert.Throws<ArgumentException>(() => new PlanTableRow([new object()]));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(In("")))));
    }

    private string In(string name) => _folder.PathOf(name);

    private List<object?[]> Read(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var file = File.OpenRead(In(name));
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(file);
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }

        return rows;
    }
}
