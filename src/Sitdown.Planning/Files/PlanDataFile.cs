using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rosters;

namespace Sitdown;

/// <summary>Reads and saves files of your own as Sitdown does its rosters and plans.</summary>
public static class PlanDataFile
{
    /// <summary>The cells of a CSV file, or of each visible sheet of a workbook or table of a web page, without the blank rows.</summary>
    /// <param name="stream">The content of a file, which is read to its end and stays open.</param>
    /// <param name="options">Its sheet, separator and encoding count.</param>
    /// <returns>The rows of each sheet. A workbook's dates and times are given as 2027-06-14 and 09:00.</returns>
    /// <exception cref="RosterException">The content is no table, is not Unicode or is too large.</exception>
    public static IReadOnlyList<IReadOnlyList<PlanDataRow>> ReadSheets(Stream stream, RosterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var sheets = RosterFile.Read(stream, options ?? new RosterOptions()).Sheets.Where(sheet => sheet.Rows is not null);
        return [.. sheets.Select(sheet => sheet.Rows!.ConvertAll(row => new PlanDataRow(row.Line, row.Cells)))];
    }

    /// <summary>The text of a JSON file, in whichever form of Unicode an editor saved it. The stream stays open.</summary>
    /// <exception cref="SeatingPlanException">It is not Unicode, or is too large.</exception>
    public static string ReadJson(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        try
        {
            return JsonFile.ReadText(stream).TrimStart('\uFEFF');
        }
        catch (JsonFileException exception)
        {
            throw new SeatingPlanException(exception.ToDiagnostics(path: null)[0].Message);
        }
    }

    /// <summary>Saves JSON. If that fails, the old file or a whole copy of the new one remains.</summary>
    /// <exception cref="SeatingPlanException">It is too large to be read again.</exception>
    /// <exception cref="SeatingChartException">The extension is that of another format, such as .pdf.</exception>
    public static void SaveJson(string path, byte[] json) => JsonFile.Save(path, WithinLimit(json));

    /// <summary>Writes JSON to a stream, which stays open.</summary>
    /// <exception cref="SeatingPlanException">It is too large to be read again.</exception>
    public static void SaveJson(Stream stream, byte[] json)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(WithinLimit(json));
    }

    private static byte[] WithinLimit(byte[] json)
    {
        ArgumentNullException.ThrowIfNull(json);
        var message = MessageText.Text($"the file would be larger than the limit of {JsonLimits.Megabytes} MB; divide it");
        return json.Length <= JsonLimits.Bytes ? json : throw new SeatingPlanException(message);
    }
}
