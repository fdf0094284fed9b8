namespace Sitdown.Core;

/// <summary>Joins equal fixtures that touch. A shape that is no rectangle stays in pieces, of which the largest has the text.</summary>
internal static class FixtureMerger
{
    /// <param name="fixtures">In reading order, each one row high.</param>
    public static List<RoomItem> Merge(List<RoomItem> fixtures)
    {
        var pieces = new List<Piece>();
        var above = new Dictionary<int, Piece>();
        foreach (var row in JoinAcross(fixtures).GroupBy(strip => strip.Cells.Row))
        {
            var here = new Dictionary<int, Piece>();
            foreach (var strip in row)
            {
                var piece = JoinDown(strip, above, pieces);
                foreach (var column in ColumnsOf(strip))
                {
                    here.Add(column, piece);
                }
            }

            above = here;
        }

        var shapes = pieces.GroupBy(piece => piece.Root());
        return [.. shapes.SelectMany(WithTextOnLargest)];
    }

    private static List<RoomItem> JoinAcross(List<RoomItem> fixtures)
    {
        var strips = new List<RoomItem>();
        foreach (var fixture in fixtures)
        {
            var last = strips.LastOrDefault();
            var follows = last?.Cells.Row == fixture.Cells.Row && last.Cells.LastColumn + 1 == fixture.Cells.Column;
            if (follows && last!.Label == fixture.Label)
            {
                strips[strips.Count - 1] = last with { Cells = last.Cells with { Columns = last.Cells.Columns + fixture.Cells.Columns } };
            }
            else
            {
                strips.Add(fixture);
            }
        }

        return strips;
    }

    private static Piece JoinDown(RoomItem strip, Dictionary<int, Piece> above, List<Piece> pieces)
    {
        var touching = ColumnsOf(strip)
            .Where(above.ContainsKey)
            .Select(column => above[column])
            .Where(piece => piece.Item.Label == strip.Label && piece.Item.Cells.LastRow + 1 == strip.Cells.Row)
            .ToList();
        var sameWidth = touching.Find(piece =>
            piece.Item.Cells.Column == strip.Cells.Column && piece.Item.Cells.Columns == strip.Cells.Columns
        );
        if (sameWidth is not null)
        {
            var cells = sameWidth.Item.Cells;
            sameWidth.Item = sameWidth.Item with { Cells = cells with { Rows = cells.Rows + 1 } };
            return sameWidth;
        }

        var added = new Piece(strip);
        pieces.Add(added);
        touching.ForEach(added.Join);
        return added;
    }

    private static IEnumerable<int> ColumnsOf(RoomItem item) => Enumerable.Range(item.Cells.Column, item.Cells.Columns);

    private static IEnumerable<RoomItem> WithTextOnLargest(IEnumerable<Piece> shape) =>
        shape
            .Select(piece => piece.Item)
            .OrderByDescending(item => item.Cells.Columns * item.Cells.Rows)
            .Select((item, rank) => rank == 0 ? item : item with { Label = default });

    /// <summary>A rectangle, and a node of the union-find structure whose sets are the shapes.</summary>
    private sealed class Piece(RoomItem item)
    {
        private Piece? _parent;

        public RoomItem Item { get; set; } = item;

        public Piece Root()
        {
            var piece = this;
            while (piece._parent is { } parent)
            {
                piece._parent = parent._parent ?? parent;
                piece = parent;
            }

            return piece;
        }

        public void Join(Piece other)
        {
            var own = Root();
            var theirs = other.Root();
            if (own != theirs)
            {
                own._parent = theirs;
            }
        }
    }
}
