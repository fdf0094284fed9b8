using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class CellLookTests
{
    private const string Both = "Al Roe; Bo Fry";
    private const string StruckEve = "<r><rPr><strike/></rPr><t>Eve Ng</t></r>";

    [Theory]
    [InlineData("Name,Class\n\"Al Roe\nBo Fry\",7a", Both)]
    [InlineData("Name\n\"1. Al Roe\r\n2. Bo Fry\"", Both)]
    [InlineData("First name,Surname\n\"Al\nBo\",\"Roe\nFry\"", Both)]
    [InlineData("Name,Children\nAl Roe,\"Tess\nTom\"", "Al Roe; Tess Roe; Tom Roe")]
    [InlineData("Name,Plus one\nAl Roe,\"Bo\nFry\"", Both)]
    [InlineData("<table><tr><td>Name<tr><td><p>Al Roe<p>Bo Fry", Both)]
    public void Names_on_several_lines_of_a_cell_are_asked_about(string text, string names)
    {
        var error = Assert.Throws<RosterException>(() => Load(text));
        Assert.Equal(names, Load(text, error.Take("to seat them all")).Names());
    }

    [Fact]
    public void A_workbook_keeps_the_lines_of_a_cell()
    {
        var options = new RosterOptions { IncludeCompanions = true, SplitLines = true };
        Assert.Equal(Both, Load(Workbooks.Of("xlsx", "Name", "Al Roe\nBo Fry"), options).Names());
        Assert.Equal(Both, Load(Ods("Al Roe</text:p><text:p>Bo Fry"), options).Names());
    }

    [Theory]
    [InlineData("Name\n\"Al\nRoe\"", "Al Roe")]
    [InlineData("Name\n\"Anna Maria\nvan der Berg\"", "Anna Maria van der Berg")]
    [InlineData("Name\n\"Ana Ruiz\nGil\"", "Ana Ruiz Gil")]
    [InlineData("Name\n\"Al Roe\n(he him)\"", "Al Roe (he him)")]
    [InlineData("\"First\nname\";\"Last\nname\"\nAna;\"Ruiz\nGil\"", "Ana Ruiz Gil")]
    [InlineData("<table><tr><td>Name<tr><td>Ana Isabel\nRuiz Gil", "Ana Isabel Ruiz Gil")]
    public void A_wrapped_name_is_one_name(string text, string name) => Assert.Equal(name, Load(text).Names());

    [Theory]
    [InlineData("Name\nEva Sanz Mora\n\"Ana Isabel\nRuiz Gil\"", "Eva Sanz Mora; Ana Isabel Ruiz Gil")]
    [InlineData("Name\nEva Sanz\n\"Ana Isabel\nRuiz Gil\"", "Eva Sanz; Ana Isabel Ruiz Gil")]
    [InlineData("Name,Plus one\nEva Sanz,\"Ana Isabel\nRuiz Gil\"", "Eva Sanz; Ana Isabel Ruiz Gil")]
    [InlineData("Nombre,Apellidos\n\"Ana\nIsabel\",\"Ruiz\nGil\"", "Ana Isabel Ruiz Gil")]
    public void Lines_that_may_be_one_name_are_never_split_unasked(string list, string names)
    {
        var options = new RosterOptions { IncludeCompanions = true };
        var error = Assert.Throws<RosterException>(() => Load(list, options));
        Assert.Equal(names, Load(list, error.Take("as one name", options)).Names());
    }

    [Fact]
    public void Lines_with_one_family_name_are_people() =>
        Assert.Equal("Al Roe; Di Roe", Load("Name\n\"Al Roe\nDi Roe\"", new() { IncludeCompanions = true }).Names());

    /// <summary>LibreOffice wrote the file. Its long notes make the shared strings run over several records.</summary>
    [Fact]
    public void An_xls_workbook_shows_what_is_struck_through()
    {
        var file = File.ReadAllBytes(PathOf("../struck.xls"));
        var error = Assert.Throws<RosterException>(() => Load(file));

        Assert.StartsWith(
            "line 3: 'Eve Ng' is struck through; line 4: 'Ian Ho Bo Fry' is struck through in part; set",
            error.Message,
            StringComparison.Ordinal
        );
        Assert.Equal(Both, Load(file, error.Take("to leave")).Names());
        Assert.Equal(3, Load(file, error.Take("to seat")).People.Count);
    }

    /// <summary>LibreOffice wrote the file, with the password that Excel itself uses for a workbook that opens without one.</summary>
    [Fact]
    public void A_protected_xls_workbook_asks_since_its_fonts_cannot_be_seen()
    {
        var file = File.ReadAllBytes(PathOf("../protected.xls"));
        var error = Assert.Throws<RosterException>(() => Load(file));

        Assert.Contains("is protected", error.Message, StringComparison.Ordinal);
        Assert.Equal(Both, Load(file, error.Take("to seat everyone")).Names());
    }

    [Theory]
    [InlineData("", StruckEve + "<r><t xml:space='preserve'> Bo Fry</t></r>")]
    [InlineData("s='2'", "<r><t>Eve Ng</t></r><r><rPr><b/></rPr><t xml:space='preserve'> Bo Fry</t></r>")]
    public void A_struck_part_of_an_xlsx_cell_is_asked_about(string style, string runs)
    {
        const string Top = "<row><c t='str'><v>Name</v></c></row><row><c t='str'><v>Al Roe</v></c></row>";
        LeaveOutPart(Workbooks.Xlsx($"<sheetData>{Top}<row><c {style} t='inlineStr'><is>{runs}</is></c></row></sheetData>"));
    }

    [Fact]
    public void A_struck_part_is_seen_in_a_shared_string_an_ods_cell_and_a_web_page()
    {
        LeaveOutPart(Workbook([$"</t>{StruckEve}<t xml:space='preserve'> Bo Fry"], ("A", ["Name", "Al Roe", "$"])));
        LeaveOutPart(Ods("Al Roe", "<text:span text:style-name='x'>Eve Ng</text:span> Bo Fry"));
        LeaveOutPart([.. "<table><tr><td>Name<tr><td>Al Roe<tr><td><s>Eve Ng</s> Bo Fry"u8]);
    }

    [Fact]
    public void A_struck_partner_takes_the_conjunction_along() =>
        Assert.Equal("Al Roe", Load("<table><tr><td>Name<tr><td>Al Roe and <s>Eve Ng</s>", new() { SkipHiddenRows = true }).Names());

    [Fact]
    public void A_struck_name_is_seen_in_a_plain_list_in_any_column()
    {
        var file = Workbooks.Of("xlsx", "|Al Roe", "|-Eve Ng", "|Bo Fry");
        Assert.Equal(Both, Load(file, Assert.Throws<RosterException>(() => Load(file)).Take("to leave")).Names());
    }

    private static void LeaveOutPart(byte[] file)
    {
        var error = Assert.Throws<RosterException>(() => Load(file));
        Assert.StartsWith("line 3: 'Eve Ng Bo Fry' is struck through in part", error.Message, StringComparison.Ordinal);
        Assert.Equal(Both, Load(file, error.Take("to leave")).Names());
    }

    private static byte[] Ods(params string[] cells)
    {
        var rows = cells
            .Prepend("Name")
            .Select(cell => $"<table:table-row><table:table-cell><text:p>{cell}</text:p></table:table-cell></table:table-row>");
        return Workbooks.Ods(
            $"<table:table>{string.Concat(rows)}</table:table>",
            "<style:style style:name='x'><style:text-properties style:text-line-through-style='solid'/></style:style>"
        );
    }
}
