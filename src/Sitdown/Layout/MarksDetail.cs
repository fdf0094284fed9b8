using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The detail of a small map: a mark for each seat, and the outline of each fixture and of each table that has chairs.</summary>
/// <param name="chart">The room.</param>
/// <param name="projection">Where it lies on the page.</param>
/// <param name="gap">What is left free round each piece of furniture.</param>
/// <param name="writeFixture">Writes the text of a fixture into a box.</param>
internal sealed class MarksDetail(ChartState chart, Projection projection, double gap, Action<string, Box> writeFixture) : LevelOfDetail
{
    public static readonly Rgba SeatFill = Rgba.FromRgb(0xD6D6D6);
    public static readonly Rgba LineColor = Rgba.FromRgb(0xB4B4B4);

    // In points. On a thinner fixture no text could be read.
    private const double SmallestWithText = 3;

    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xF0F0F0);
    private static readonly Pen Outline = new(0.4, LineColor);

    public override void PaintTable(List<FrameItem> items, int index, TurnedBox outline)
    {
        var table = chart.Scene.Furniture[index];
        if (chart.Scene.Seats[table.Seats[0]].PlaceDistance > 0)
        {
            items.Add(outline.ToItem(default, Outline));
        }

        foreach (var seat in table.Seats)
        {
            var fill = chart.Seats[seat].IsBlocked ? BlockedFill : SeatFill;
            items.Add(MarkOf(seat, table, outline).ToItem(fill));
        }
    }

    public override void PaintFixture(List<FrameItem> items, int index, TurnedBox outline)
    {
        var inside = outline with { Box = InsideGap(outline.Box) };
        items.Add(inside.ToItem(default, Outline));
        if (inside.Angle % 180 == 0 && inside.Box.ShortSide() >= SmallestWithText)
        {
            writeFixture(chart.Scene.Furniture[index].Label.Text, inside.Box.Part(0.05, 0.1, 0.9, 0.8));
        }
    }

    public TurnedBox MarkOf(int seat)
    {
        var table = chart.Scene.Furniture[chart.Scene.Seats[seat].Table];
        return MarkOf(seat, table, projection.OutlineOf(table));
    }

    private TurnedBox MarkOf(int seat, Furniture table, TurnedBox top) =>
        projection.MarkOf(chart.Scene.Seats[seat], table, InsideGap(top.Box));

    private Box InsideGap(Box box) => box.Inside(Math.Min(gap, box.ShortSide() / 4));
}
