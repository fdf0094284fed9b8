namespace Sitdown.Grid;

/// <summary>The three faults of layout.</summary>
internal static class LayoutFaults
{
    public static Fault SpanOverflow(RoomItem item, int columns)
    {
        var cells = item.Cells;
        var remedy = item.Source.Kind == ElementKind.Row || cells.Columns > columns ? "" : ", or move it";
        var message = Invariant.Text($"{Wording.Item(item)} needs {Wording.Range("column", cells.Column, cells.LastColumn)}, but the room has {columns}; set Columns to {cells.LastColumn}{remedy}");
        return new Fault(FaultId.SpanOverflow, message, item.Site) { Wanted = cells, Clash = cells };
    }

    public static Fault Overlap(RoomItem item, RoomItem other)
    {
        var shared = item.Cells.Intersect(other.Cells).GetValueOrDefault();
        var message = $"{Wording.Item(item)} overlaps {Wording.Item(other)} at {Wording.Cell(shared.Column, shared.Row)}; move one of them with Column and Row, or make it smaller";
        return new Fault(FaultId.Overlap, message, item.Site) { Related = other.Site, Wanted = item.Cells, Clash = shared };
    }

    public static Fault RowOverflow(string subject, Cells cells, Site site, int rows)
    {
        var message = Invariant.Text($"{subject} needs {Wording.Range("row", cells.Row, cells.LastRow)}, but the room has {rows}; set Rows to {cells.LastRow}, or leave Rows out");
        return new Fault(FaultId.RowOverflow, message, site) { Wanted = cells, Clash = cells };
    }

    public static Fault TooManyTracks(string noun, Site site) =>
        new(FaultId.TooLarge, Invariant.Text($"the room needs more than {Limits.Tracks} {noun}s, which is the limit; divide it into several charts"), site);
}
