using System.IO.Compression;
using System.Security;
using System.Text;
using Sitdown.Testing;

namespace Sitdown.Planning.Tests.Rosters;

internal static class RosterSamples
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string PathOf(string file) => Repo.PathOf($"tests/Sitdown.Planning.Tests/Rosters/Files/{file}");

    public static Roster Load(string text, RosterOptions? options = null) => Load(Encoding.UTF8.GetBytes(text), options);

    public static Roster Load(byte[] bytes, RosterOptions? options = null) => Roster.Load(new MemoryStream(bytes), options);

    public static string Names(this Roster roster) => string.Join("; ", roster.People.Select(person => person.Name));

    /// <summary>An xlsx file. Rows are written as "a|b", and a cell "#41" is the number 41 in the format 0000.</summary>
    public static byte[] Workbook(params (string Name, string[] Rows)[] sheets) => Workbook([], sheets);

    /// <summary>The same, where a cell "$" is one shared string, which is given in pieces.</summary>
    public static byte[] Workbook(IEnumerable<string> sharedString, params (string Name, string[] Rows)[] sheets)
    {
        var sheetList = sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>");
        var sheetLinks = sheets.Select(
            (_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>"
        );
        var parts = new Dictionary<string, IEnumerable<string>>
        {
            ["xl/workbook.xml"] = [$"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>", .. sheetList, "</sheets></workbook>"],
            ["xl/_rels/workbook.xml.rels"] =
            [
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>",
                .. sheetLinks,
                $"<Relationship Id='sh' Type='{Relations}/sharedStrings' Target='sharedStrings.xml'/>",
                $"<Relationship Id='st' Type='{Relations}/styles' Target='styles.xml'/></Relationships>",
            ],
            ["xl/styles.xml"] =
            [
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>",
                "<cellXfs><xf numFmtId='0' xfId='0'/><xf numFmtId='164' xfId='0' applyNumberFormat='1'/></cellXfs></styleSheet>",
            ],
            ["xl/sharedStrings.xml"] = [$"<sst xmlns='{Main}'><si><t>", .. sharedString, "</t></si></sst>"],
        };
        for (var i = 0; i < sheets.Length; i++)
        {
            var rows = sheets[i].Rows.Select(Row);
            parts[$"xl/worksheets/sheet{i}.xml"] = rows.Prepend($"<worksheet xmlns='{Main}'><sheetData>")
                .Append("</sheetData></worksheet>");
        }

        return Zip(parts);
    }

    public static byte[] Zip((string Name, string Content)[] entries)
    {
        return Zip(entries.ToDictionary(entry => entry.Name, entry => Enumerable.Repeat(entry.Content, 1)));
    }

    private static byte[] Zip(Dictionary<string, IEnumerable<string>> entries)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, pieces) in entries)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                foreach (var piece in pieces)
                {
                    writer.Write(piece);
                }
            }
        }

        return bytes.ToArray();
    }

    private static string Row(string row) => $"<row>{string.Concat(row.Split('|').Select(Cell))}</row>";

    private static string Cell(string cell) =>
        cell switch
        {
            "$" => "<c t='s'><v>0</v></c>",
            ['#', .. var number] => $"<c s='1'><v>{number}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
        };
}
