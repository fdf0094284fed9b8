using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The detail of a small map: a mark for each seat, and the outline of each fixture.</summary>
/// <param name="chart">The room.</param>
/// <param name="projection">Where it lies on the page.</param>
/// <param name="gap">What is left free round each piece of furniture.</param>
/// <param name="writeFixture">Writes the text of a fixture into a box.</param>
internal sealed class MarksDetail(ChartState chart, Projection projection, double gap, Action<string, Box> writeFixture) : LevelOfDetail
{
    public static readonly Rgba SeatFill = Rgba.FromRgb(0xD6D6D6);
    public static readonly Rgba LineColor = Rgba.FromRgb(0xB4B4B4);

    // The gap round a seat that shares its table, as a share of the seat.
    private const double Seam = 0.04;

    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xF0F0F0);

    public override void PaintTable(List<FrameItem> items, int index, Box box)
    {
        foreach (var seat in chart.Scene.Furniture[index].Seats)
        {
            items.Add(Mark(seat, BoxOf(seat, box), chart.Seats[seat].IsBlocked ? BlockedFill : SeatFill));
        }
    }

    public override void PaintFixture(List<FrameItem> items, int index, Box box)
    {
        var outline = InsideGap(box);
        items.Add(new BoxItem(outline, default, new Pen(0.4, LineColor)));
        writeFixture(chart.Scene.Furniture[index].Label.Text, outline.Part(0.05, 0.1, 0.9, 0.8));
    }

    public Box BoxOf(int seat) => BoxOf(seat, projection.BoxOf(TableOf(seat).Bounds));

    /// <summary>A circle at a round table, and else a box.</summary>
    public FrameItem Mark(int seat, Box box, Rgba fill) =>
        TableOf(seat).Kind == FurnitureKind.RoundTable
            ? new PathItem(RoundedBox.Circle(box).Outline(), fill, null)
            : new BoxItem(box, fill, null);

    private Box BoxOf(int index, Box tableBox)
    {
        var seat = chart.Scene.Seats[index];
        var table = TableOf(index);
        var top = InsideGap(tableBox);
        if (table.Kind == FurnitureKind.RoundTable)
        {
            var size = top.ShortSide() * seat.Width / Math.Min(table.Width, table.Depth);
            var reach = (top.ShortSide() - size) / 2;
            var (x, y) = projection.DirectionOf(table, seat.Place);
            return top.Centered(size, size).Moved(x * reach, y * reach);
        }

        var share = projection.ShareOf(table, seat.Place, top);
        return table.Seats.Length > 1 ? share.Inside(Seam * share.ShortSide()) : share;
    }

    private Box InsideGap(Box box) => box.Inside(Math.Min(gap, box.ShortSide() / 4));

    private Furniture TableOf(int seat) => chart.Scene.Furniture[chart.Scene.Seats[seat].Table];
}
