namespace Sitdown.Rosters;

/// <summary>A row with tidy cells.</summary>
internal readonly record struct SheetRow(int Line, string[] Cells)
{
    public bool IsHidden { get; init; }

    /// <summary>Whether its place shows it to be a heading.</summary>
    public bool IsHeading { get; init; }

    /// <summary>Whether it is a title of the first header again, as on the second page of a report.</summary>
    public bool RepeatsTitle { get; init; }

    /// <summary>Whether it is a line of text that starts and ends in a quotation mark.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>For each cell that has several lines or is struck through, how it looks.</summary>
    public CellLook?[]? Looks { get; init; }

    /// <summary>For each cell, whether a merged cell of a row above has filled it.</summary>
    public bool[]? Merged { get; init; }

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public int FilledCount => Cells.Length - Cells.AsSpan().Count("");

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";

    public CellLook? LookOf(int? column) => column < Looks?.Length ? Looks![column.Value] : null;

    public bool IsMerged(int? column) => column < Merged?.Length && Merged![column.Value];

    /// <summary>Whether a blank line stands between an earlier row and this one.</summary>
    public bool IsApartFrom(SheetRow above) => Line > above.Line + 1;

    public bool FillsSameCellsAs(SheetRow other)
    {
        var cells = Cells;
        return Width == other.Width && Enumerable.Range(0, Width).All(column => cells[column].Length > 0 == other[column].Length > 0);
    }
}
