namespace Sitdown.Rosters;

/// <summary>Counts the cells and characters of all the sheets of one file against the limits.</summary>
internal sealed class CellBudget
{
    private long _cells;
    private long _characters;

    public void AddCells(long count, int? line)
    {
        _cells += count;
        RosterLimits.Check(_cells, RosterLimits.Cells, "cells", line);
    }

    public void AddCharacters(long count, int line)
    {
        _characters += count;
        RosterLimits.Check(_characters, RosterLimits.WorkbookCharacters, "characters in its cells", line);
    }
}
