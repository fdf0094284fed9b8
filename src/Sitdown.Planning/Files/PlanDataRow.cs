namespace Sitdown;

/// <summary>A row that <see cref="PlanDataFile.ReadSheets"/> has read.</summary>
/// <param name="Line">The line of the file, or the row of the sheet, from 1.</param>
/// <param name="Cells">Its cells, trimmed and on one line. Blank ones at its end may be left out.</param>
public sealed record PlanDataRow(int Line, IReadOnlyList<string> Cells);
