namespace Sitdown.Core;

/// <summary>An item that does not fit where it was put.</summary>
/// <param name="Id">The diagnostic id.</param>
/// <param name="Message">What is wrong, and what to do.</param>
/// <param name="SourcePosition">Where the item was declared.</param>
/// <param name="Wanted">The cells that it asked for.</param>
/// <param name="Clash">The cells to mark on the map.</param>
internal sealed record LayoutDiagnostic(string Id, string Message, SourcePosition SourcePosition, Cells Wanted, Cells Clash)
    : DiagnosticInfo(Id, Message, SourcePosition)
{
    /// <param name="item">The item at fault.</param>
    /// <param name="columns">The columns that the room has.</param>
    /// <param name="needed">The columns that would do: in a simple chart, those of the longest row.</param>
    public static LayoutDiagnostic SpanOverflow(RoomItem item, int columns, int needed)
    {
        var cells = item.Cells;
        var range = Wording.Range("column", cells.Column, cells.LastColumn);
        var advice = AdviceForSpan(item, columns, needed);
        var message = MessageText.Text($"{item.Describe()} needs {range}, but the room has {columns}; {advice}");
        var wanted = cells with { Columns = needed - cells.Column + 1 };
        return new LayoutDiagnostic(DiagnosticId.SpanOverflow, message, item.SourcePosition, wanted, cells);
    }

    public static LayoutDiagnostic Overlap(RoomItem item, RoomItem other)
    {
        var shared = item.Cells.Intersect(other.Cells).GetValueOrDefault();
        var message =
            $"{item.Describe()} overlaps {other.Describe()} at {Wording.Cell(shared.Column, shared.Row)}; "
            + "move one of them with Column and Row, or make it smaller";
        return new LayoutDiagnostic(DiagnosticId.Overlap, message, item.SourcePosition, item.Cells, shared)
        {
            Related = other.SourcePosition,
        };
    }

    public static LayoutDiagnostic RowOverflow(string subject, Cells cells, SourcePosition position, int rows)
    {
        var range = Wording.Range("row", cells.Row, cells.LastRow);
        var message = MessageText.Text($"{subject} needs {range}, but the room has {rows}; set Rows to {cells.LastRow}, or leave Rows out");
        return new LayoutDiagnostic(DiagnosticId.RowOverflow, message, position, cells, cells);
    }

    public static DiagnosticInfo TooManyTracks(string noun, SourcePosition position)
    {
        var message = MessageText.Text(
            $"the room needs more than {Limits.Tracks} {noun}s, which is the limit; divide it into several charts"
        );
        return new DiagnosticInfo(DiagnosticId.TooLarge, message, position);
    }

    private static string AdviceForSpan(RoomItem item, int columns, int needed)
    {
        var isPinned = item.Source.Has(ItemKeys.Column);

        // In a wider room the rows before this one would flow anew, so no number can be promised.
        var flowsAnew = item.Source.IsFreeItem && !isPinned && item.Cells.Row > 1;
        var widen = flowsAnew ? "raise Columns" : MessageText.Text($"set Columns to {needed}");
        if (!item.Source.IsFreeItem)
        {
            return widen + ", or leave Columns out";
        }

        if (item.Cells.Columns > columns)
        {
            return widen + ", or make it narrower";
        }

        return isPinned
            ? MessageText.Text($"{widen}, or move it to column {columns - item.Cells.Columns + 1}")
            : widen + ", or put an Empty before it to start the next row";
    }
}
