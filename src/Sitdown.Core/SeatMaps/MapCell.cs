namespace Sitdown.Core;

/// <summary>A token of a seat map, and the columns that it stands in.</summary>
internal readonly record struct MapCell(MapToken Token, int Column, int Columns = 1)
{
    public int LastColumn => Column + Columns - 1;
}
