using System.IO.Compression;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Tells the kinds of roster file apart by their first bytes.</summary>
internal static class RosterFile
{
    public static SourceFile Read(Stream stream, RosterOptions options)
    {
        var bytes = BoundedStream.ReadAll(stream, length => RosterLimits.CheckBytes(length, RosterLimits.FileBytes, "the file has"));
        var file = bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Workbook(() => Zipped(bytes, options)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook(() => ExcelFile.ReadBinary(bytes, options)),
            _ => TextFile.Read(bytes, options),
        };
        foreach (var rows in file.Sheets.Select(sheet => sheet.Rows ?? []))
        {
            for (var index = 0; index < rows.Count; index++)
            {
                rows[index] = CellMarks.Read(rows[index], dropsStruckParts: options.SkipHiddenRows == true);
            }

            rows.RemoveAll(row => row.Looks is not null && row.Width == 0);
        }

        return file;
    }

    public static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    /// <summary>Whether a sheet is to be read: it is the one that was asked for, or none was and it is visible.</summary>
    public static bool IsWanted(string name, bool isVisible, RosterOptions options) =>
        options.Sheet is null ? isVisible : Folding.IsSame(name, options.Sheet);

    public static RosterException HasPassword(Exception? cause = null) =>
        new("the workbook has a password; save a copy without one", cause: cause);

    private static SourceFile Workbook(Func<SourceFile> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception.GetBaseException() is OutOfMemoryException)
        {
            throw new RosterException(
                "there is not enough memory to read the workbook; give the program more, or save the roster's sheet as CSV",
                cause: exception
            );
        }
        catch (Exception exception) when (exception is not RosterException)
        {
            // The readers answer a damaged file with exceptions of every type.
            throw new RosterException(
                "the file is damaged, or is not a workbook; open it in a spreadsheet program and save it as xlsx or CSV",
                cause: exception
            );
        }
    }

    private static SourceFile Zipped(ArraySegment<byte> bytes, RosterOptions options)
    {
        // No entry unpacks to more than the length it declares.
        using var archive = new ZipArchive(Open(bytes));
        var unpacked = archive.Entries.Sum(entry => entry.Length is >= 0 and <= int.MaxValue ? entry.Length : int.MaxValue);
        RosterLimits.CheckBytes(unpacked, RosterLimits.UnpackedBytes, "the workbook unpacks to");
        if (archive.GetEntry("xl/workbook.bin") is not null)
        {
            throw new RosterException("the file is an xlsb workbook, which is not read; save it as xlsx or CSV");
        }

        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
        {
            return ExcelFile.ReadZipped(bytes, archive, options);
        }

        return OpenDocumentFile.Read(archive, options)
            ?? throw new RosterException(
                "the file is a zip archive or a document, but not a workbook; unpack it, or save it as xlsx, ods or CSV"
            );
    }
}
