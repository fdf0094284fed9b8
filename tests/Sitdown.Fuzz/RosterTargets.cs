using System.IO.Compression;
using System.Text;

namespace Sitdown.Fuzz;

/// <summary>Loads rosters. A changed byte in a zip archive only breaks its checksum, so the XML is fuzzed and then packed.</summary>
internal static class RosterTargets
{
    private const string Main = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const string Relations = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private static readonly RosterOptions Everything = new()
    {
        AllSheets = true,
        IncludeCompanions = true,
        SkipHiddenRows = true,
        Keep = _ => true,
    };

    public static void Any(byte[] file)
    {
        Check(Roster.Load(new MemoryStream(file), Everything));
        Check(Roster.Load(new MemoryStream(file)));
    }

    public static void WebPage(byte[] markup) => Any([.. "<html>"u8, .. markup]);

    public static void OpenDocument(byte[] content) => Any(Zip(("content.xml", content)));

    public static void StrictWorkbook(byte[] sheet)
    {
        const string Workbook =
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets><sheet name='A' sheetId='1' r:id='s'/></sheets></workbook>";
        const string Links =
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + $"<Relationship Id='s' Type='{Relations}/worksheet' Target='sheet.xml'/></Relationships>";
        Any(
            Zip(
                ("xl/workbook.xml", Encoding.UTF8.GetBytes(Workbook)),
                ("xl/_rels/workbook.xml.rels", Encoding.UTF8.GetBytes(Links)),
                ("xl/sheet.xml", sheet)
            )
        );
    }

    private static void Check(Roster roster)
    {
        var arePeopleWhole = roster.People.All(person =>
            !string.IsNullOrWhiteSpace(person.Name) && person.Id.Length > 0 && person.SortName.Length > 0
        );
        if (!arePeopleWhole || roster.Notes.Any(note => note.Line < 1) || roster.SkippedRows.Any(row => row.Line < 1))
        {
            throw new InvalidOperationException("A person lacks a name or an id, or a message lacks its line: " + roster);
        }
    }

    private static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var stream = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
