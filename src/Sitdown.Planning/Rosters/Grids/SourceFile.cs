namespace Sitdown.Rosters;

/// <summary>What a file holds, whatever its format.</summary>
/// <param name="Kind">The format, in words.</param>
/// <param name="Sheets">Its grids of cells.</param>
internal sealed record SourceFile(string Kind, List<Sheet> Sheets)
{
    /// <summary>Whether separators made the cells, so that a stray one shifts the rest of its row.</summary>
    public bool IsText { get; init; }
}
