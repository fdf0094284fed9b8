using System.IO.Compression;
using System.Security;
using System.Text;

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
    public static byte[] Workbook(params (string Name, string[] Rows)[] sheets) =>
        Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                    + string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>"))
                    + "</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + string.Concat(
                        sheets.Select((_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>")
                    )
                    + $"<Relationship Id='st' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>"
                    + "<cellXfs><xf numFmtId='0' xfId='0'/><xf numFmtId='164' xfId='0' applyNumberFormat='1'/></cellXfs></styleSheet>"
            ),
            .. sheets.Select(
                (sheet, i) =>
                    (
                        $"xl/worksheets/sheet{i}.xml",
                        $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>"
                    )
            ),
        ]);

    public static byte[] Zip((string Name, string Content)[] entries)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Row(string row) =>
        "<row>"
        + string.Concat(
            row.Split('|')
                .Select(cell =>
                    cell.StartsWith('#')
                        ? $"<c s='1'><v>{cell[1..]}</v></c>"
                        : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>"
                )
        )
        + "</row>";
}
