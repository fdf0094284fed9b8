namespace Sitdown.Core;

/// <summary>Draws a room in plain text, for a monospaced font.</summary>
internal static class TextMap
{
    // A tooltip or a message shows no more than this.
    private const int BriefColumns = 24;
    private const int BriefRows = 32;
    private const int BriefCellText = 60;

    /// <summary>The title and the size, the map, and a line that marks the front. Lines end in a line feed alone.</summary>
    /// <param name="room">The room.</param>
    /// <param name="states">What its seats hold.</param>
    /// <param name="title">Its title.</param>
    /// <param name="isBrief">Whether to show only a corner of a large room, and say so.</param>
    public static string Of(Room room, EquatableArray<SeatState> states, RichText title, bool isBrief = false)
    {
        var heading = title.IsBlank ? "" : MessageText.OneLine(title.Text, Limits.TextLength) + ": ";
        var blocked = states.Count(state => state.IsBlocked);
        var seats = MessageText.Count(states.Count, "seat") + (blocked > 0 ? MessageText.Text($" ({blocked} blocked)") : "");
        if (room.Scene.Walls is { } walls)
        {
            return $"{heading}{RoomSketch.SizeOf(room.Scene, walls)}, {seats}\n{RoomSketch.Of(room.Scene, walls, states, isBrief)}";
        }

        var (columns, rows, _) = room.Placement;
        var window = isBrief ? new Cells(1, 1, Math.Min(columns, BriefColumns), Math.Min(rows, BriefRows)) : new Cells(1, 1, columns, rows);
        var grid = new TextGrid(room.Placement, window);
        Fill(grid, (item, place) => states[room.Scene.Furniture[item].Seats[place]], isBrief ? BriefCellText : int.MaxValue);
        return $"{heading}{MessageText.Count(columns, "column")}, {MessageText.Count(rows, "row")}, {seats}\n{grid.Draw()}";
    }

    /// <summary>What was placed round an item that does not fit, with the clash marked by exclamation marks.</summary>
    public static string OfClash(Placement placement, Cells clash)
    {
        var (column, columns) = Around(clash.Column, BriefColumns, Math.Max(placement.Columns, clash.LastColumn));
        var (row, rows) = Around(clash.Row, BriefRows, Math.Max(placement.Rows, clash.LastRow));
        var grid = new TextGrid(placement, new Cells(column, row, columns, rows));
        var items = placement.Items;
        Fill(grid, (item, place) => new SeatState(items[item].Names.ElementAtOrDefault(place), items[item].IsBlocked), BriefCellText);

        var marked = grid.Window.Intersect(clash).GetValueOrDefault();
        for (var y = marked.Row; y <= marked.LastRow; y++)
        {
            for (var x = marked.Column; x <= marked.LastColumn; x++)
            {
                grid.Texts[(x, y)] = grid.Texts.TryGetValue((x, y), out var text) ? "!! " + text : "!!";
            }
        }

        return grid.Draw();
    }

    /// <summary>At most so many tracks, with one of them near the middle.</summary>
    private static (int First, int Count) Around(int track, int most, int lastTrack)
    {
        var first = Math.Max(1, Math.Min(track - (most / 2), lastTrack - most + 1));
        return (first, Math.Min(most, lastTrack - first + 1));
    }

    private static void Fill(TextGrid grid, Func<int, int, SeatState> stateOf, int longest)
    {
        for (var index = 0; index < grid.Placement.Items.Count; index++)
        {
            var item = grid.Placement.Items[index];
            if (item.Shape == FurnitureKind.Floor || item.Cells.Intersect(grid.Window) is null)
            {
                continue;
            }

            grid.Occupancy.Add(item);
            if (item.Shape == FurnitureKind.Fixture)
            {
                grid.Texts[(item.Cells.Column, item.Cells.Row)] = $"[{MessageText.OneLine(item.Label.Text, longest)}]";
            }

            foreach (var places in Enumerable.Range(0, item.SeatCount).GroupBy(place => CellOf(item, place)))
            {
                var names = places.Select(place => TextOf(stateOf(index, place), item.Label));
                var text = MessageText.OneLine(string.Join(item.Arrangement.Deep > 1 ? " / " : ", ", names), longest);
                grid.Texts[places.Key] = item.Shape == FurnitureKind.RoundTable ? $"({text})" : text;
            }
        }
    }

    /// <summary>A free seat of a seat map shows its label, as in the text that declares it.</summary>
    private static string TextOf(SeatState state, RichText ownLabel)
    {
        if (state.IsBlocked)
        {
            return "x";
        }

        if (!state.Name.IsBlank)
        {
            return state.Name.Text;
        }

        return ownLabel.IsBlank ? "_" : ownLabel.Text;
    }

    /// <summary>The names of a round table are spread over its cells, to keep the map narrow.</summary>
    private static (int Column, int Row) CellOf(RoomItem item, int place)
    {
        if (item.Shape != FurnitureKind.RoundTable)
        {
            return (item.ColumnOf(place), item.RowOf(place));
        }

        var cells = item.Cells;
        var spread = (int)((long)place * cells.Columns * cells.Rows / item.SeatCount);
        return (cells.Column + (spread % cells.Columns), cells.Row + (spread / cells.Columns));
    }
}
