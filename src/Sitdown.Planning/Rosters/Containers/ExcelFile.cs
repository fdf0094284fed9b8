using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Sitdown.Rosters;

/// <summary>Reads the sheets of an xlsx or xls workbook.</summary>
internal static class ExcelFile
{
    public static SourceFile ReadBinary(ArraySegment<byte> bytes, RosterOptions options)
    {
        using var reader = CreateReader(bytes, options);
        var striking = options.SkipHiddenRows == false ? null : new XlsStriking(bytes);
        return new SourceFile("an xls workbook", ReadSheets(reader, options, striking?.HasAny == true ? striking.Marked : null)!);
    }

    public static SourceFile ReadZipped(ArraySegment<byte> bytes, ZipArchive archive, RosterOptions options)
    {
        using var plain = WorkbookRewriter.IsNeeded(archive) ? null : CreateReader(bytes, options);
        var sheets = plain is null ? null : ReadSheets(plain, options, marked: null, canBeRewritten: true);
        if (sheets is null)
        {
            using var rewritten = CreateReader(WorkbookRewriter.Rewrite(archive), options);
            sheets = ReadSheets(rewritten, options, WorkbookRewriter.Marked)!;
        }

        return new SourceFile("an xlsx workbook", sheets);
    }

    /// <summary>The sheets, or null if one is so large that it is probably padded with empty rows or cells.</summary>
    private static List<Sheet>? ReadSheets(
        IExcelDataReader reader,
        RosterOptions options,
        Func<string, CellStyle, string>? marked,
        bool canBeRewritten = false
    )
    {
        var cellReader = new WorkbookCellReader(reader, marked, new CellBudget());
        var sheets = new List<Sheet>();
        var cells = 0L;
        do
        {
            var isRead = RosterFile.IsWanted(reader.Name, reader.VisibleState is null or "visible", options);
            cells += isRead ? (long)reader.RowCount * Math.Max(1, reader.FieldCount) : 0;
            if (canBeRewritten && isRead && (cells > RosterLimits.Cells || reader.RowCount > RosterLimits.Rows))
            {
                return null;
            }

            RosterLimits.Check(cells, RosterLimits.Cells, "cells");
            sheets.Add(new Sheet(reader.Name, isRead ? cellReader.Rows() : null));
        } while (reader.NextResult());
        return sheets;
    }

    private static IExcelDataReader CreateReader(ArraySegment<byte> bytes, RosterOptions options)
    {
        // The constructor asks for Windows-1252, which throws unless the whole process has a provider of code pages.
        var configuration = (ExcelReaderConfiguration)RuntimeHelpers.GetUninitializedObject(typeof(ExcelReaderConfiguration));
        configuration.FallbackEncoding = options.Encoding ?? TextDecoding.CodePage(1252);
        try
        {
            return ExcelReaderFactory.CreateReader(RosterFile.Open(bytes), configuration);
        }
        catch (InvalidPasswordException exception)
        {
            throw RosterFile.HasPassword(exception);
        }
        catch (Exception exception) when (exception is NotSupportedException or ArgumentException { ParamName: "name" })
        {
            // An xls file that names a code page of its own leaves no other way.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return ExcelReaderFactory.CreateReader(RosterFile.Open(bytes), configuration);
        }
    }
}
