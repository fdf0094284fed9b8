using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Sitdown.Rosters;

/// <summary>
/// Reads the sheets of an ods workbook. A row or a cell may stand for a million like it, so each is counted before it is copied.
/// </summary>
internal sealed class OpenDocumentFile(XmlReader xml, RosterOptions options)
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TableSpace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string TextSpace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    private readonly CellBudget _budget = new();
    private readonly HashSet<string> _hiddenStyles = new(StringComparer.Ordinal);
    private readonly Dictionary<string, bool> _isStruckStyle = new(StringComparer.Ordinal);
    private readonly StringBuilder _text = new();

    /// <summary>The workbook, or null if the archive is something else.</summary>
    public static SourceFile? Read(ZipArchive archive, RosterOptions options)
    {
        using var manifest = archive.GetEntry("META-INF/manifest.xml") is { } entry ? XmlPart.Open(entry) : null;
        while (manifest?.Next() == true)
        {
            if (manifest.LocalName == "encryption-data")
            {
                throw RosterFile.HasPassword();
            }
        }

        if (archive.GetEntry("content.xml") is not { } content)
        {
            return null;
        }

        using var xml = XmlPart.Open(content);
        var sheets = new OpenDocumentFile(xml, options).ReadSheets();
        return sheets.Count == 0 ? null : new SourceFile("an ods workbook", sheets);
    }

    private bool IsAt(string name, string space) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == space;

    private int Count(string attribute) =>
        xml.GetAttribute(attribute, TableSpace) is { } text
            ? (int)Math.Clamp(long.Parse(text, CultureInfo.InvariantCulture), 1, int.MaxValue)
            : 1;

    private List<Sheet> ReadSheets()
    {
        var sheets = new List<Sheet>();
        var style = "";
        var isSpreadsheet = false;
        while (xml.Next())
        {
            isSpreadsheet |= IsAt("spreadsheet", Office);
            if (IsAt("style", Style))
            {
                style = xml.GetAttribute("name", Style) ?? "";
            }
            else if (IsAt("table-properties", Style) && xml.GetAttribute("display", TableSpace) == "false")
            {
                _hiddenStyles.Add(style);
            }
            else if (IsAt("text-properties", Style) && xml.GetAttribute("text-line-through-style", Style) is { } line)
            {
                _isStruckStyle[style] = line != "none";
            }
            else if (isSpreadsheet && IsAt("table", TableSpace))
            {
                RosterLimits.Check(sheets.Count + 1, RosterLimits.Tables, "sheets");
                sheets.Add(ReadSheet());
            }
        }

        return sheets;
    }

    private Sheet ReadSheet()
    {
        var name = xml.GetAttribute("name", TableSpace) ?? "";
        if (!RosterFile.IsWanted(name, !_hiddenStyles.Contains(xml.GetAttribute("style-name", TableSpace) ?? ""), options))
        {
            xml.PassOver();
            return new Sheet(name, null);
        }

        var grid = new GridBuilder(_budget);
        var line = 1L;
        var depth = xml.Depth;
        while (xml.NextInside(depth))
        {
            if (IsAt("table-row", TableSpace))
            {
                var repeats = Count("number-rows-repeated");
                ReadRow(grid, (int)Math.Min(line, int.MaxValue / 2), repeats);
                line += repeats;
            }
        }

        return new Sheet(name, grid.Build());
    }

    private void ReadRow(GridBuilder grid, int line, int repeats)
    {
        var isHidden = xml.GetAttribute("visibility", TableSpace) is "collapse" or "filter";
        var cells = new List<string>();
        var column = 0L;
        var depth = xml.Depth;
        while (xml.NextInside(depth))
        {
            if (!IsAt("table-cell", TableSpace) && !IsAt("covered-table-cell", TableSpace))
            {
                continue;
            }

            var width = Count("number-columns-repeated");
            var height = Math.Min(Count("number-rows-spanned"), int.MaxValue / 2);
            var text = ReadCell(line);
            if (text.Length > 0)
            {
                RosterLimits.Check(column + width, RosterLimits.Columns, "columns", line);
                _budget.AddCharacters((long)text.Length * width * Math.Min(repeats, RosterLimits.Rows + 1), line);
                grid.MergeDown((int)column, line, line + height - 1);
                cells.AddRange(Enumerable.Repeat("", (int)column - cells.Count).Concat(Enumerable.Repeat(text, width)));
            }

            column += width;
        }

        RosterLimits.Check(cells.Count == 0 ? 0 : repeats, RosterLimits.Rows, "rows", line);
        RosterLimits.Check((long)cells.Count * repeats, RosterLimits.Cells, "cells", line);
        for (var copy = 0; cells.Count > 0 && copy < repeats; copy++)
        {
            grid.Add(new SheetRow(line + copy, [.. cells]) { IsHidden = isHidden });
        }
    }

    private string ReadCell(int line)
    {
        var type = xml.GetAttribute("value-type", Office);
        var value = xml.GetAttribute(type is "date" or "time" ? type + "-value" : "value", Office);
        var shown = ReadText(line);

        // What is shown keeps the zeros of an id, but has the author's decimal sign and may be rounded.
        var showsPlainly = shown.Length > 0 && !shown.AsSpan().ContainsAny(".,+ '");
        return (type, value) switch
        {
            ("date", not null) => CellFormat.Date(
                DateTimeOffset.Parse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).DateTime
            ),
            ("time", not null) => CellFormat.Time(XmlConvert.ToTimeSpan(value)),
            ("float", not null) when !showsPlainly => CellFormat.Number(XmlConvert.ToDouble(value), null),
            _ => shown,
        };
    }

    private bool IsStruck(string space, bool inherited) =>
        _isStruckStyle.GetValueOrDefault(xml.GetAttribute("style-name", space) ?? "", inherited);

    private string ReadText(int line)
    {
        _text.Clear();
        var depth = xml.Depth;

        // For the cell and each element that is open inside it.
        List<bool> areStruck = [IsStruck(TableSpace, inherited: false)];
        while (xml.NextInside(depth))
        {
            var level = xml.Depth - depth;
            areStruck.RemoveRange(level, areStruck.Count - level);
            areStruck.Add(IsStruck(TextSpace, inherited: areStruck[^1]));
            if (xml.NodeType != XmlNodeType.Element)
            {
                var text = xml.Value.Replace('\n', ' ');
                _text.Append(areStruck[^1] ? CellMarks.Struck(text) : text);
                RosterLimits.Check(_text.Length, RosterLimits.RowLength, "characters in a row", line);
            }
            else if (xml.NamespaceURI != TextSpace || xml.LocalName == "ruby-text")
            {
                // A comment, a drawing or a reading aid.
                xml.PassOver();
            }
            else if (xml.LocalName is "p" or "h" or "s" or "tab" or "line-break" && _text.Length > 0)
            {
                _text.Append(xml.LocalName is "s" or "tab" ? ' ' : '\n');
            }
        }

        return CellMarks.Tidy(_text.ToString());
    }
}
