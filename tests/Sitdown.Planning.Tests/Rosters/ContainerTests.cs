using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class ContainerTests
{
    public static TheoryData<string> Containers => ["xlsx", "strict", "padded", "ods", "html"];

    [Theory]
    [MemberData(nameof(Containers))]
    public void A_cell_that_is_merged_down_is_in_every_row(string container)
    {
        var roster = Load(
            Workbooks.Of(container, "Paper|Surname|Forename|Class", "Maths|Roe|Al|7a", "^|^|Di|^", "^|Fry|Bo|7b", "Art|Lam|Cy|^")
        );

        Assert.Equal(
            ["Al Roe Maths 7a", "Di Roe Maths 7a", "Bo Fry Maths 7b", "Cy Lam Art 7b"],
            roster.People.Select(person => $"{person.Name} {person["Paper"]} {person["Class"]}")
        );
        Assert.Empty(roster.Notes);
    }

    [Theory]
    [MemberData(nameof(Containers))]
    public void A_name_that_is_merged_down_is_one_person(string container)
    {
        var roster = Load(Workbooks.Of(container, "ID|Name|Subject", "1|Al Roe|Maths", "^|^|Art", "2|Bo Fry|Art"));

        Assert.Equal("Al Roe; Bo Fry", roster.Names());
        Assert.StartsWith("line 3: it belongs to the person above", Assert.Single(roster.SkippedRows).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Containers))]
    public void A_header_of_two_rows_is_one(string container)
    {
        var roster = Load(Workbooks.Of(container, "ID|Name||Class", "^|Last|First|^", "7|Roe|Al|7a"));

        Assert.Equal(["ID", "Last", "First", "Class"], roster.Columns);
        Assert.Equal(("7", "Al Roe"), (roster.People[0].Id, roster.Names()));
    }

    [Theory]
    [MemberData(nameof(Containers))]
    public void Hidden_rows_are_refused_until_the_option_is_set(string container)
    {
        var file = Workbooks.Of(container, "Name", "Al Roe", "~Bo Fry");
        var skipped = Load(file, new RosterOptions { SkipHiddenRows = true, Strict = true });

        Assert.Contains("SkipHiddenRows", Assert.Throws<RosterException>(() => Load(file)).Message, StringComparison.Ordinal);
        Assert.Equal("Al Roe; Bo Fry", Load(file, new RosterOptions { SkipHiddenRows = false, Strict = true }).Names());
        Assert.Equal(("Al Roe", "line 3: it is hidden"), (skipped.Names(), skipped.SkippedRows[0].ToString()));
    }

    [Theory]
    [InlineData("0.3958333333333333", "hh:mm", "09:30")]
    [InlineData("0.39586805555555554", "h:mm:ss AM/PM", "09:30:03")]
    [InlineData("1.0625", "[h]:mm", "25:30")]
    [InlineData("41306", "dd/mm/yyyy", "2013-02-01")]
    [InlineData("41", "\"S\"00000", "S00041")]
    [InlineData("41", "00000;@", "00041")]
    [InlineData("41", "\\K\\-000", "K-041")]
    [InlineData("41", "0.00", "41")]
    [InlineData("41000", "#,##0", "41000")]
    [InlineData("1234567890123456", "General", "1234567890123456")]
    public void A_number_reads_as_its_format_means_it(string value, string format, string expected)
    {
        const string Top = "<row><c t='str'><v>Name</v></c><c t='str'><v>Value</v></c></row><row><c t='str'><v>Al Roe</v></c>";
        var file = Workbooks.Xlsx($"<sheetData>{Top}<c s='1'><v>{value}</v></c></row></sheetData>", format: format);
        Assert.Equal(expected, Load(file).People[0]["Value"]);
    }

    [Fact]
    public void A_formula_error_in_a_workbook_is_asked_about()
    {
        static string Row(string id, string name) => $"<row><c t='str'><v>{id}</v></c>{name}</row>";
        var rows =
            Row("ID", "<c t='str'><v>Name</v></c>") + Row("1", "<c t='e'><v>#REF!</v></c>") + Row("2", "<c t='str'><v>Al Roe</v></c>");
        var file = Workbooks.Xlsx($"<sheetData>{rows}</sheetData>");
        var error = Assert.Throws<RosterException>(() => Load(file));
        Assert.Equal(("Al Roe", 2), (Load(file, error.Take("to leave")).Names(), error.Line));
    }

    [Theory]
    [MemberData(nameof(Containers))]
    public void A_name_that_is_struck_through_is_asked_about(string container)
    {
        var file = Workbooks.Of(container, "Name|Meal", "Al Roe|-fish", "-Eve Ng|beef");
        var error = Assert.Throws<RosterException>(() => Load(file));

        Assert.StartsWith("line 3: 'Eve Ng' is struck through; set", error.Message, StringComparison.Ordinal);
        Assert.Equal("Al Roe", Load(file, error.Take("to leave")).Names());
    }

    [Theory]
    [InlineData("defaultRowHeight='0'")]
    [InlineData("baseColWidth='8'")]
    public void Rows_of_no_stated_height_are_not_hidden(string format)
    {
        static string Row(string name, string height = "") => $"<row {height}><c t='str'><v>{name}</v></c></row>";
        var file = Workbooks.Xlsx(
            $"<sheetFormatPr {format}/><sheetData>{Row("Name", "ht='20' customHeight='1'")}{Row("Al Roe")}</sheetData>"
        );
        Assert.Equal("Al Roe", Load(file).Names());
    }

    [Fact]
    public void An_xlsb_workbook_is_refused_by_its_name() =>
        Assert.Contains(
            "xlsb",
            Assert.Throws<RosterException>(() => Load(Zip([("xl/workbook.bin", "")]))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_sheet_of_names_with_no_header_is_asked_about()
    {
        var file = Workbook(("7a", ["Name", "Al Roe"]), ("late", ["Bo Fry", "Cy Lam", "Di Orr"]));
        var error = Assert.Throws<RosterException>(() => Load(file));
        Assert.Equal((1, 4), (Load(file, error.Take("7a")).People.Count, Load(file, error.Take("AllSheets")).People.Count));
    }

    [Theory]
    [InlineData("office:value-type='time' office:time-value='PT09H30M00S'", "9:30 AM", "09:30")]
    [InlineData("office:value-type='date' office:date-value='2013-02-01'", "01.02.13", "2013-02-01")]
    [InlineData("office:value-type='float' office:value='41'", "S00041", "S00041")]
    [InlineData("office:value-type='float' office:value='202311000017'", "2,02E+11", "202311000017")]
    [InlineData("office:value-type='string'", "a<text:s text:c='999999999'/><text:span>b</text:span></text:p><text:p>c", "a b c")]
    public void An_ods_cell_reads_as_in_any_workbook(string attributes, string shown, string expected)
    {
        const string Comment = "<office:annotation><text:p>Ask again</text:p></office:annotation>";
        var table = Workbooks
            .OdsTable(["Name|Value", "Al Roe|?"])
            .Replace("><text:p>?<", $" {attributes}>{Comment}<text:p>{shown}<", StringComparison.Ordinal);
        Assert.Equal(expected, Load(Workbooks.Ods(table)).People[0]["Value"]);
    }

    [Fact]
    public void A_hidden_ods_sheet_is_read_only_by_name()
    {
        var file = Workbooks.Ods(
            Workbooks.OdsTable(["Name", "Al Roe"], "table:name='Old' table:style-name='h'") + Workbooks.OdsTable(["Name", "Bo Fry"]),
            "<style:style style:name='h'><style:table-properties table:display='false'/></style:style>"
        );
        Assert.Equal(("Bo Fry", "Al Roe"), (Load(file).Names(), Load(file, new RosterOptions { Sheet = "old" }).Names()));
    }

    [Theory]
    [InlineData("<table><tr><td>Menu<td><table><tr><th>Name<tr><td>Al<br>Roe<tr><td>Zo&euml; <i>Fry</table></table>")]
    [InlineData(
        "<html><script>x='<table><tr><td>Name<tr><td>Eve'</script><table><!-- <tr><td>Eve --><td>Name<tr><td>Al Roe<style>p{}</style><tr><td>Zo&#235; Fry"
    )]
    [InlineData("<table><tr><th>Name<th>Class</table><table><tr><td title='a>b'>Al Roe<td>7a<tr><td>Zoë Fry<td>7b</table>")]
    [InlineData(
        "<style>/* .b{display:none} */ td{color:red} .a, #k{ display : none } @media print{.b{display:none}}</style><table><tr><td>Name<tr><td><i class='x a'>roe<b>!</b></i><i class=b>Al Roe</i><tr><td>Zoë Fry<p id=k>shy"
    )]
    [InlineData(
        "<table><tr><th hidden>Name<th>Name<tr><td hidden>roe<td>Al Roe<button>Edit</button><tr><td hidden>fry<td><input value='Zoë Fry'>"
    )]
    [InlineData("<div hidden><table><tr><td>Name<tr><td>Eve</table></div><table><tr><td>Name<tr><td>Al Roe<tr><td>Zoë Fry<span hidden>x")]
    public void A_web_page_is_read_as_a_browser_shows_it(string page) => Assert.Equal("Al Roe; Zoë Fry", Load(page).Names());

    [Theory]
    [InlineData("#list .key{display:none}", "Al Roe")]
    [InlineData("body TABLE > tbody > tr td>span.key.old{visibility:hidden}", "Al Roe")]
    [InlineData("td span{display:none} td .name{display:inline}", "Al Roe")]
    [InlineData("#list .key{display:inline} .key{display:none !important}", "Al Roe")]
    [InlineData("#other .key, tr > .key, .key.new, td:hover .key{display:none}", "Shy Al Roe")]
    [InlineData("td .key{display:none} td .old{display:inline}", "Shy Al Roe")]
    [InlineData("[data-sort], td:empty{display:none}", "Al Roe")]
    [InlineData("span[class~='old'][data-sort^=a]{display:none}", "Al Roe")]
    [InlineData("td > span:first-child{display:none}", "Al Roe")]
    [InlineData("tr:nth-child(2) span:not(.name):not(:focus){display:none}", "Al Roe")]
    [InlineData("@import 'a.css'; @media screen{.key{display:none}}", "Al Roe")]
    [InlineData("[data-sort=b], .key::before, .key:nth-child(2), b:last-child, i + b{display:none}", "Shy Al Roe")]
    [InlineData(".key{display:none} span:last-child .name, td:last-child{display:block}", "Al Roe")]
    public void A_style_sheet_hides_what_its_selectors_reach(string rules, string name)
    {
        const string Table =
            "<table id=list><tr><td>Name<tr><td><span class='key old' data-sort=a1>Shy </span><span class=name>Al Roe</span>";
        Assert.Equal(name, Load($"<style>{rules}</style>{Table}").Names());
    }

    [Theory]
    [InlineData("span:last-child")]
    [InlineData("b + span")]
    [InlineData("td :is(i, span)")]
    public void A_style_rule_that_only_a_browser_can_follow_is_named(string selector)
    {
        var page = $"<style>{selector}{{display:none}}</style><table><tr><td>Name<tr><td><b>Al Roe</b><span>shy</span>";
        Assert.Contains($"the style rule '{selector}'", Assert.Throws<RosterException>(() => Load(page)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void All_sheets_can_be_read_with_their_names_as_a_column()
    {
        var file = Workbook(("7a", ["ID|Name", "1|Al Roe", "|Total"]), ("7b", ["Name|Hand|ID", "Bo Fry|L|2"]));
        var roster = Load(file, new RosterOptions { AllSheets = true, Strict = true });

        Assert.Equal(
            ["1 Al Roe 7a ", "2 Bo Fry 7b L"],
            roster.People.Select(person => $"{person.Id} {person.Name} {person["Sheet"]} {person["Hand"]}")
        );
        Assert.Equal("line 3: on the sheet '7a', 'Total' is a remark or a total", roster.SkippedRows[0].ToString());
        Assert.Contains("AllSheets", Assert.Throws<RosterException>(() => Load(file)).Message, StringComparison.Ordinal);
    }
}
