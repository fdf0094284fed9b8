using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws the number of each item, and the outline of empty floor, in red.</summary>
internal static class DebugPainter
{
    private static readonly Rgba Red = new(255, 0, 0);

    public static void Paint(List<FrameItem> items, IEnumerable<RoomItem> roomItems, GridGeometry grid, double em, Typesetter typesetter)
    {
        var format = TextFormat.Default.Apply(
            new TextStyle
            {
                Size = ChartLength.FromPoints(em / 2),
                Fill = new ChartColor(Red),
                Align = NameAlignment.End,
            }
        );
        foreach (var item in roomItems)
        {
            var box = grid.BoxOf(item.Cells);
            if (item.Shape == FurnitureKind.Floor)
            {
                items.Add(new BoxItem(box, default, new Pen(1, Red, Dash.Dashed)));
            }

            var padding = ChartPainter.PaddingOf(box, em);
            var corner = box.Inside(new Insets(padding, padding, padding, padding));
            corner = corner with { Height = Math.Min(corner.Height, 0.8 * format.Size) };
            new TextSlot(typesetter.Shape(MessageText.Number(item.Number), format), format, corner).Fit().Draw(items);
        }
    }
}
