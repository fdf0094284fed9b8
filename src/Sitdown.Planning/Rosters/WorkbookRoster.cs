using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Reads a roster from an xlsx or xls workbook.</summary>
internal static class WorkbookRoster
{
    public static Roster Read(ArraySegment<byte> bytes, bool isZip, RosterOptions options)
    {
        List<Sheet> sheets;
        try
        {
            if (isZip)
            {
                CheckArchive(bytes);
            }

            sheets = ReadSheets(bytes, options.Sheet);
        }
        catch (InvalidPasswordException exception)
        {
            throw new RosterException("the workbook has a password; save a copy without one", cause: exception);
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
            // The reader answers a damaged file with exceptions of every type.
            throw new RosterException(
                "the file is damaged, or is not a workbook; open it in a spreadsheet program and save it as xlsx or CSV",
                cause: exception
            );
        }

        return new RosterReader(Choose(sheets, options).Rows, options).Read();
    }

    private static void CheckArchive(ArraySegment<byte> bytes)
    {
        // No entry unpacks to more than the length it declares.
        using var archive = new ZipArchive(Open(bytes));
        var unpacked = archive.Entries.Sum(entry => entry.Length is >= 0 and <= int.MaxValue ? entry.Length : int.MaxValue);
        RosterLimits.CheckBytes(unpacked, RosterLimits.UnpackedBytes, "the workbook unpacks to");
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
        {
            throw new RosterException(
                "the file is a zip archive or a document such as ods, but not an Excel workbook; unpack it, or save it as xlsx or CSV"
            );
        }
    }

    private static List<Sheet> ReadSheets(ArraySegment<byte> bytes, string? wanted)
    {
        using var reader = CreateReader(bytes);
        var cellReader = new WorkbookCellReader(reader);
        var sheets = new List<Sheet>();
        var cells = 0L;
        do
        {
            var isRead = wanted is null ? reader.VisibleState is null or "visible" : Folding.IsSame(reader.Name, wanted);
            if (isRead)
            {
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                RosterLimits.Check(cells, RosterLimits.Cells, "cells");
            }

            sheets.Add(new Sheet(reader.Name, isRead, isRead ? SheetRow.Collect(cellReader.Rows()) : []));
        } while (reader.NextResult());
        return sheets;
    }

    private static IExcelDataReader CreateReader(ArraySegment<byte> bytes)
    {
        // The constructor asks for Windows-1252, which throws unless the whole process has a provider of code pages.
        var configuration = (ExcelReaderConfiguration)RuntimeHelpers.GetUninitializedObject(typeof(ExcelReaderConfiguration));
        configuration.FallbackEncoding = TextDecoding.CodePage(1252);
        try
        {
            return ExcelReaderFactory.CreateReader(Open(bytes), configuration);
        }
        catch (Exception exception) when (exception is NotSupportedException or ArgumentException { ParamName: "name" })
        {
            // An xls file that names a code page of its own leaves no other way.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return ExcelReaderFactory.CreateReader(Open(bytes), configuration);
        }
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static Sheet Choose(List<Sheet> sheets, RosterOptions options)
    {
        var read = sheets.FindAll(sheet => sheet.IsRead);
        if (read.Count == 0)
        {
            var lacking = options.Sheet is null ? "that is not hidden" : MessageText.Quote(options.Sheet);
            var names = Phrase.Quoted(sheets.Select(sheet => sheet.Name));
            throw new RosterException($"the workbook has no sheet {lacking}; set RosterOptions.Sheet to one of {names}");
        }

        var headed = read.FindAll(sheet => HeaderRow.Find(sheet.Rows, options) is { } header && header.Index + 1 < sheet.Rows.Count);
        var likely = headed.Count > 0 ? headed : read.FindAll(sheet => sheet.Rows.Count > 0);
        if (likely.Count > 1)
        {
            var names = Phrase.Quoted(likely.Select(sheet => sheet.Name));
            throw new RosterException($"the sheets {names} could each be the roster; set RosterOptions.Sheet");
        }

        return likely.FirstOrDefault(read[0]);
    }

    private sealed record Sheet(string Name, bool IsRead, List<SheetRow> Rows);
}
