using Sitdown.Core;
using Sitdown.Layout;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Drawing;

/// <summary>The tables and the faults of a chart on a grid, in points.</summary>
internal sealed class GridOverlay(Draft draft, Room room, Projection projection) : IOverlay
{
    // Each seat of a seat map is an item, and so many buttons would only be in the way.
    private const int MostItems = 500;

    private IEnumerable<int> Indexes => Enumerable.Range(0, room.Items.Count > MostItems ? 0 : room.Items.Count);

    public List<ItemView> Items(Locator locate) =>
        [.. Indexes.Where(index => room.Items[index].Shape != FurnitureKind.Floor).Select(index => ItemOf(index, locate))];

    /// <summary>The tables of a floor plan all belong to the chart's own element, and those of a row to one list.</summary>
    public IEnumerable<int> ItemsAt(SourcePosition position)
    {
        var ofElement = Indexes.Where(index => position.Element > 0 && PositionOf(index).Element == position.Element);
        return ofElement.Where(index => position.Property != ItemKeys.Tables || PositionOf(index).Index == position.Index);
    }

    public IEnumerable<MarkView> MarksOf(DiagnosticInfo diagnostic)
    {
        if (diagnostic is not LayoutDiagnostic layout)
        {
            return [];
        }

        // Of an item that runs over, only the part past the edge is at fault.
        var outside = ShapeOf(new Cells(1, 1, room.Placement.Columns, room.Placement.Rows)) + ShapeOf(draft.Grid);
        var clash = new MarkView(MarkKind.Clash, ShapeOf(layout.Clash), layout.Id == DiagnosticId.Overlap ? null : outside);
        return [new MarkView(MarkKind.Missing, ShapeOf(layout.Wanted)), clash];
    }

    private SourcePosition PositionOf(int item)
    {
        var position = room.Items[item].SourcePosition;
        return position with { Element = draft.OriginOf(position.Element) };
    }

    private ItemView ItemOf(int index, Locator locate)
    {
        var area = AreaOf(room.Items[index].Cells);
        var words = room.Items[index].Describe();
        var name = char.ToUpperInvariant(words[0]) + words[1..];
        return new ItemView(index, name, Paths.Of(Footprint.Of(area)), Paths.EdgesOf(area)) { Source = locate(PositionOf(index)) };
    }

    private string ShapeOf(Cells cells) => Paths.Of(Footprint.Of(AreaOf(cells)));

    private Area AreaOf(Cells cells)
    {
        var columns = room.Scene.Columns;
        var rows = room.Scene.Rows;
        var right = columns[Math.Min(cells.LastColumn, columns.Count)];
        var front = rows[Math.Min(cells.LastRow, rows.Count)];
        var left = columns[Math.Min(cells.Column, columns.Count) - 1];
        var back = rows[Math.Min(cells.Row, rows.Count) - 1];
        var box = projection.BoxOf(new Area(left, back, right, front));
        return new Area(box.X, box.Y, box.Right, box.Bottom);
    }
}
