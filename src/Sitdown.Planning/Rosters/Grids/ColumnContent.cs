namespace Sitdown.Rosters;

/// <summary>What the first cells of a column look like, to set against what its header says.</summary>
internal sealed class ColumnContent
{
    private const int SampleSize = 200;

    /// <param name="rows">The rows to look at.</param>
    /// <param name="column">The column.</param>
    public ColumnContent(IEnumerable<SheetRow> rows, int column)
    {
        var seen = 0;
        foreach (var row in rows.Where(row => !row.IsHeading).TakeWhile(_ => Cells.Count < SampleSize))
        {
            seen++;
            if (row[column].Length > 0)
            {
                Cells.Add(row[column]);
            }
        }

        Fullness = (double)Cells.Count / Math.Max(1, seen);
    }

    /// <summary>The cells that are filled.</summary>
    public List<string> Cells { get; } = [];

    /// <summary>The share of rows that fill it.</summary>
    public double Fullness { get; }

    public bool IsEmpty => Cells.Count == 0;

    public bool IsFull => Fullness >= 0.75;

    public bool IsNumbers => Most(CellText.IsMostlyDigits);

    public bool IsEmails => Most(CellText.IsEmail);

    public bool IsUnique => Distinct == Cells.Count;

    /// <summary>Whether it differs from row to row as names do, and classes and meals do not.</summary>
    public bool IsVaried => 2 * Distinct > Cells.Count;

    public bool IsIds => IsFull && IsUnique && NearlyAll(CellText.IsIdLike);

    public bool IsWords => NearlyAll(CellText.IsNameLike) && !NearlyAll(IsCode);

    /// <summary>Short words in capitals are codes more often than names, but may be either.</summary>
    public bool MayBeNames => IsWords || (IsVaried && NearlyAll(CellText.IsNameLike));

    public bool IsNames => IsWords && IsVaried;

    public bool HasWholeNames => Most(CellText.IsWholeName);

    private int Distinct => Cells.Distinct(StringComparer.Ordinal).Count();

    public bool Most(Func<string, bool> test) => 2 * Cells.Count(test) > Cells.Count;

    public bool NearlyAll(Func<string, bool> test) => !IsEmpty && 4 * Cells.Count(test) >= 3 * Cells.Count;

    private static bool IsCode(string cell) => cell.Length <= 4 && cell.All(char.IsAsciiLetterUpper);
}
