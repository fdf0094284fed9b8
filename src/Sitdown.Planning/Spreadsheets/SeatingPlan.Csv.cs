using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Printouts;
using Sitdown.Spreadsheets;

namespace Sitdown;

// CSV.
public sealed partial class SeatingPlan
{
    /// <summary>
    /// Saves who sits where as CSV, by room and seat. If that fails, the old file or a whole copy of the new one remains.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How names are shown, the headings, further columns and the separator.</param>
    /// <exception cref="SeatingPlanException">
    /// The options name a column that the roster lacks, or ask for ids alone that give names away.
    /// </exception>
    /// <exception cref="SeatingChartException">The extension is that of another format, such as .xlsx.</exception>
    public void SaveCsv(string path, PrintoutOptions? options = null)
    {
        using var csv = new MemoryStream();
        SaveCsv(csv, options);
        OutputFile.Write(path, csv.ToArray(), options?.CsvSeparator == '\t' ? DataFormat.Tsv : DataFormat.Csv);
    }

    /// <summary>Writes who sits where as CSV in UTF-8, by room and seat. The stream stays open.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="options">How names are shown, the headings, further columns and the separator.</param>
    /// <exception cref="SeatingPlanException">
    /// The options name a column that the roster lacks, or ask for ids alone that give names away.
    /// </exception>
    public void SaveCsv(Stream stream, PrintoutOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        PlanCsv.Write(stream, new PrintJob(this, options ?? new PrintoutOptions()));
    }
}
