using System.Security;
using System.Text;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>
/// Writes one grid in each container. Rows are "a|b"; a cell "^" is merged with the one above, and one that starts with "-" is struck
/// through. A row that starts with "~" is hidden.
/// </summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(string container, params string[] rows) =>
        container switch
        {
            "xlsx" => Xlsx(XlsxSheet(rows)),
            "strict" => Xlsx(XlsxSheet(rows), isStrict: true),
            "padded" => Xlsx(XlsxSheet(rows, "<row r='1048576' ht='13' customHeight='1'><c r='XFD1048576' s='0'/></row>")),
            "ods" => Ods(
                OdsTable(rows),
                "<style:style style:name='x'><style:text-properties style:text-line-through-style='solid'/></style:style>"
            ),
            "html" => Encoding.UTF8.GetBytes(Html(rows)),
            _ => throw new ArgumentOutOfRangeException(nameof(container)),
        };

    /// <summary>A workbook of one sheet, whose style 1 has the given number format.</summary>
    public static byte[] Xlsx(string sheet, bool isStrict = false, string format = "General")
    {
        var main = isStrict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : Main;
        var relations = isStrict ? "http://purl.oclc.org/ooxml/officeDocument/relationships" : Relations;
        return RosterSamples.Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{main}' xmlns:r='{relations}'><sheets><sheet name='A' sheetId='1' r:id='s'/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + $"<Relationship Id='s' Type='{relations}/worksheet' Target='worksheets/sheet1.xml'/>"
                    + $"<Relationship Id='t' Type='{relations}/styles' Target='styles.xml'/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet xmlns='{main}'><numFmts><numFmt numFmtId='164' formatCode='{SecurityElement.Escape(format)}'/></numFmts>"
                    + $"<fonts><font><strike val='0'/></font><font>{(sheet.Contains("s='2'", StringComparison.Ordinal) ? "<strike/>" : "")}</font></fonts>"
                    + "<cellXfs><xf numFmtId='0' xfId='0'/><xf numFmtId='164' xfId='0' applyNumberFormat='1'/><xf fontId='1'><alignment indent='0'/></xf></cellXfs></styleSheet>"
            ),
            ("xl/worksheets/sheet1.xml", $"<worksheet xmlns='{main}'>{sheet}</worksheet>"),
        ]);
    }

    public static byte[] Ods(string tables, string styles = "") => RosterSamples.Zip([("content.xml", OdsContent(tables, styles))]);

    public static string OdsContent(string tables, string styles = "")
    {
        string[] prefixes = ["office", "table", "text", "style"];
        var spaces = string.Concat(prefixes.Select(prefix => $" xmlns:{prefix}='urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0'"));
        return $"<office:document-content{spaces}>{styles}<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>";
    }

    public static string OdsTable(string[] rows, string attributes = "table:name='A'")
    {
        string Cell(string text, int height) =>
            text == "^"
                ? "<table:covered-table-cell/>"
                : $"<table:table-cell {Struck(text, "table:style-name='x'")} table:number-rows-spanned='{height}'><text:p>{Shown(text)}</text:p></table:table-cell>";
        const string Padding = "<table:table-cell table:number-columns-repeated='16000'/>";
        var body = Rows(rows, Cell, (cells, hidden, _) =>
            $"<table:table-row{(hidden ? " table:visibility='filter'" : "")}>{cells}{Padding}</table:table-row>"
        );
        return $"<table:table {attributes}>{body}<table:table-row table:number-rows-repeated='1048000'>{Padding}</table:table-row></table:table>";
    }

    private static string Html(string[] rows)
    {
        string Cell(string text, int height) => text == "^" ? "" : $"<TD rowspan={height}>{Struck(text, "<s>")}{Shown(text)}";
        return "<!DOCTYPE html><table>" + Rows(rows, Cell, (cells, hidden, _) => $"<tr{(hidden ? " style='display: none'" : "")}>{cells}");
    }

    private static string XlsxSheet(string[] rows, string padding = "")
    {
        string Cell(string text, int height) =>
            $"<c {Struck(text, "s='2'")} t='inlineStr'><is><t>{Shown(text == "^" ? "" : text)}</t></is></c>";
        var body = Rows(rows, Cell, (cells, hidden, line) => $"<row r='{line}'{(hidden ? " hidden='1'" : "")}>{cells}</row>");
        var grid = Grid(rows);
        var merges =
            from row in Enumerable.Range(0, grid.Length)
            from column in Enumerable.Range(0, grid[row].Length)
            where grid[row][column] != "^" && Height(grid, row, column) > 1
            select $"<mergeCell ref='{(char)('A' + column)}{row + 1}:{(char)('A' + column)}{row + Height(grid, row, column)}'/>";
        return $"<sheetData>{body}{padding}</sheetData><mergeCells>{string.Concat(merges)}</mergeCells>";
    }

    private static string Struck(string text, string markup) => text.StartsWith('-') ? markup : "";

    private static string Shown(string text) => SecurityElement.Escape(text.TrimStart('-'));

    private static string[][] Grid(string[] rows) => Array.ConvertAll(rows, row => row.TrimStart('~').Split('|'));

    private static int Height(string[][] grid, int row, int column) =>
        1 + grid.Skip(row + 1).TakeWhile(below => below.ElementAtOrDefault(column) == "^").Count();

    private static string Rows(string[] rows, Func<string, int, string> cell, Func<string, bool, int, string> row)
    {
        var grid = Grid(rows);
        string Cells(int index) => string.Concat(grid[index].Select((text, column) => cell(text, Height(grid, index, column))));
        return string.Concat(rows.Select((text, index) => row(Cells(index), text.StartsWith('~'), index + 1)));
    }
}
