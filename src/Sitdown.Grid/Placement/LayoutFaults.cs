namespace Sitdown.Grid;

/// <summary>The three faults of layout.</summary>
internal static class LayoutFaults
{
    /// <param name="item">The item at fault.</param>
    /// <param name="columns">The columns that the room has.</param>
    /// <param name="needed">The columns that would do: in a simple chart, those of the longest row.</param>
    public static Fault SpanOverflow(RoomItem item, int columns, int needed)
    {
        var cells = item.Cells;

        // In a wider room the rows before this one would flow anew, so no number can be promised.
        var flowsAnew = item.Source.IsFreeItem && !item.Source.Has("Column") && cells.Row > 1;
        var widen = flowsAnew ? "raise Columns" : Invariant.Text($"set Columns to {needed}");
        var remedy = !item.Source.IsFreeItem ? widen + ", or leave Columns out"
            : cells.Columns > columns ? widen + ", or make it narrower"
            : item.Source.Has("Column") ? Invariant.Text($"{widen}, or move it to column {columns - cells.Columns + 1}")
            : Invariant.Text($"{widen}, or put an Empty before it to start the next row");
        var message = Invariant.Text($"{Wording.Item(item)} needs {Wording.Range("column", cells.Column, cells.LastColumn)}, but the room has {columns}; {remedy}");
        return new Fault(FaultId.SpanOverflow, message, item.Site) { Wanted = cells with { Columns = needed - cells.Column + 1 }, Clash = cells };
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
