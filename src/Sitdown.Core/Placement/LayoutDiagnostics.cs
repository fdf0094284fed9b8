namespace Sitdown.Core;

/// <summary>The three faults of layout.</summary>
internal static class LayoutDiagnostics
{
    /// <param name="item">The item at fault.</param>
    /// <param name="columns">The columns that the room has.</param>
    /// <param name="needed">The columns that would do: in a simple chart, those of the longest row.</param>
    public static DiagnosticInfo SpanOverflow(RoomItem item, int columns, int needed)
    {
        var cells = item.Cells;

        // In a wider room the rows before this one would flow anew, so no number can be promised.
        var flowsAnew = item.Source.IsFreeItem && !item.Source.Has("Column") && cells.Row > 1;
        var widen = flowsAnew ? "raise Columns" : MessageText.Text($"set Columns to {needed}");
        var remedy =
            !item.Source.IsFreeItem ? widen + ", or leave Columns out"
            : cells.Columns > columns ? widen + ", or make it narrower"
            : item.Source.Has("Column") ? MessageText.Text($"{widen}, or move it to column {columns - cells.Columns + 1}")
            : MessageText.Text($"{widen}, or put an Empty before it to start the next row");
        var message = MessageText.Text(
            $"{Wording.Item(item)} needs {Wording.Range("column", cells.Column, cells.LastColumn)}, but the room has {columns}; {remedy}"
        );
        return new DiagnosticInfo(DiagnosticId.SpanOverflow, message, item.SourcePosition)
        {
            Wanted = cells with { Columns = needed - cells.Column + 1 },
            Clash = cells,
        };
    }

    public static DiagnosticInfo Overlap(RoomItem item, RoomItem other)
    {
        var shared = item.Cells.Intersect(other.Cells).GetValueOrDefault();
        var message =
            $"{Wording.Item(item)} overlaps {Wording.Item(other)} at {Wording.Cell(shared.Column, shared.Row)}; move one of them with Column and Row, or make it smaller";
        return new DiagnosticInfo(DiagnosticId.Overlap, message, item.SourcePosition)
        {
            Related = other.SourcePosition,
            Wanted = item.Cells,
            Clash = shared,
        };
    }

    public static DiagnosticInfo RowOverflow(string subject, Cells cells, SourcePosition position, int rows)
    {
        var message = MessageText.Text(
            $"{subject} needs {Wording.Range("row", cells.Row, cells.LastRow)}, but the room has {rows}; set Rows to {cells.LastRow}, or leave Rows out"
        );
        return new DiagnosticInfo(DiagnosticId.RowOverflow, message, position) { Wanted = cells, Clash = cells };
    }

    public static DiagnosticInfo TooManyTracks(string noun, SourcePosition position) =>
        new(
            DiagnosticId.TooLarge,
            MessageText.Text($"the room needs more than {Limits.Tracks} {noun}s, which is the limit; divide it into several charts"),
            position
        );
}
