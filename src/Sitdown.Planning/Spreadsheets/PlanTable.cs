using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Export.Saving;
using Sitdown.Spreadsheets;

namespace Sitdown;

/// <summary>Rows under headers, to be saved for a spreadsheet. Text stays text there, and is never run as a formula. Immutable.</summary>
public sealed class PlanTable
{
    /// <summary>A table of any rows, such as those of <see cref="SeatingPlan.ToTable"/> with more cells.</summary>
    /// <exception cref="ArgumentException">There is no header, or a row has more or fewer cells than there are headers.</exception>
    public PlanTable(IEnumerable<string> headers, IEnumerable<PlanTableRow> rows)
    {
        ArgumentNullException.ThrowIfNull(headers);
        ArgumentNullException.ThrowIfNull(rows);
        Headers = [.. headers];
        Rows = [.. rows];
        if (Headers.Count == 0 || Headers.Any(header => header is null))
        {
            throw new ArgumentException("A table needs a header for each column.", nameof(headers));
        }

        if (Rows.Any(row => row?.Cells.Count != Headers.Count))
        {
            throw new ArgumentException("Each row needs one cell for each header.", nameof(rows));
        }
    }

    /// <summary>The first row.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>The other rows.</summary>
    public IReadOnlyList<PlanTableRow> Rows { get; }

    /// <inheritdoc cref="PrintoutOptions.CsvSeparator"/>
    public char CsvSeparator
    {
        get;
        init => field = new PrintoutOptions { CsvSeparator = value }.CsvSeparator;
    } = ',';

    /// <summary>Saves it as a workbook or as CSV. If that fails, the old file or a whole copy of the new one remains.</summary>
    /// <param name="path">A file that ends in .xlsx, .csv or .tsv.</param>
    /// <exception cref="SeatingChartException">The path has another extension, or the table is too large for a workbook.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var extension = Path.GetExtension(path);
        if (DataFormat.CheckTableExtension(extension) is { } problem)
        {
            throw OutputError.Create($"{SaveErrors.Message(path, problem)}");
        }

        using var content = new MemoryStream();
        if (DataFormat.Csv.Is(extension))
        {
            SaveCsv(content);
        }
        else if (DataFormat.Tsv.Is(extension))
        {
            CsvWriter.Write(content, this, '\t');
        }
        else
        {
            SaveWorkbook(content);
        }

        OutputFile.Write(path, content.ToArray());
    }

    /// <summary>Writes it as an .xlsx workbook. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">It has more rows or columns, or a longer text, than a workbook holds.</exception>
    public void SaveWorkbook(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(WorkbookWriter.Write(this));
    }

    /// <summary>Writes it as CSV in UTF-8. The stream stays open.</summary>
    public void SaveCsv(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        CsvWriter.Write(stream, this, CsvSeparator);
    }
}
