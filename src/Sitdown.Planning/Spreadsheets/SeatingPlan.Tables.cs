using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Printouts;
using Sitdown.Spreadsheets;

namespace Sitdown;

// Workbooks and CSV.
public sealed partial class SeatingPlan
{
    /// <summary>Who sits where as a table, by room and seat.</summary>
    /// <param name="options">How names are shown, the headings, further columns and the separator.</param>
    /// <exception cref="SeatingPlanException">
    /// The options name a column that the roster lacks, or ask for ids alone that give names away.
    /// </exception>
    public PlanTable ToTable(PrintoutOptions? options = null) => SeatRows.Of(new PrintJob(this, options ?? new PrintoutOptions()));

    /// <summary>
    /// Saves who sits where as a workbook or as CSV, by room and seat. If that fails, the old file or a whole copy of the new one remains.
    /// </summary>
    /// <param name="path">A file that ends in .xlsx, .csv or .tsv.</param>
    /// <param name="options">How names are shown, the headings, further columns and the separator.</param>
    /// <inheritdoc cref="ToTable" path="/exception"/>
    /// <exception cref="SeatingChartException">The path has another extension.</exception>
    public void SaveTable(string path, PrintoutOptions? options = null) => ToTable(options).Save(path);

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
        ToTable(options).SaveCsv(stream);
    }
}
