using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Draws a hall whose names nobody could read on one page: its seats in their colours, and the numbers of its parts.</summary>
/// <param name="chart">The hall.</param>
/// <param name="styles">Its styles.</param>
/// <param name="write">Writes a text, at a size in points, into a box.</param>
internal sealed class OverviewPainter(ChartState chart, StyleSheet styles, Action<string, double, Box> write)
{
    // In points.
    private const double NumberSize = 11;
    private const double FixtureSize = 9;
    private const double WallThickness = 2;
    private const double UnderTitle = 10;

    private static readonly Rgba Taken = Rgba.FromRgb(0xB4B4B4);
    private static readonly Rgba Free = Rgba.FromRgb(0xEBEBEB);
    private static readonly Rgba White = Rgba.FromRgb(0xFFFFFF);
    private static readonly Pen PartOutline = new(0.7, Rgba.Black);

    public void Paint(PageFrame page, Typesetter typesetter, Box box, IReadOnlyList<Tile> tiles)
    {
        if (!chart.Title.IsBlank)
        {
            box = box.Below(new TitlePainter(chart, styles, typesetter, page).Paint(page.Items, box) + UnderTitle);
        }

        var scene = chart.Scene;
        var projection = Projection.Miniature(chart, styles.Metrics, box, chart.View);
        if (projection is ScaleProjection toScale && scene.Walls is { } walls)
        {
            new WallPainter(toScale, WallThickness, MarksDetail.LineColor).Paint(page.Items, scene.Floor, walls);
        }

        var gap = scene.Walls is null ? 0.1 * Math.Min(box.Width / scene.Columns.Count, box.Height / scene.Rows.Count) : 0;
        var marks = new MarksDetail(chart, projection, gap, (text, place) => write(text, FixtureSize, place)) { FillOf = FillOf };
        ScenePainter.Paint(page.Items, scene, projection, marks);
        for (var part = 0; part < tiles.Count; part++)
        {
            if (tiles[part].BoxOfSeats(scene, projection) is { } bounds)
            {
                PaintPart(page.Items, part + 1, bounds);
            }
        }
    }

    private void PaintPart(List<FrameItem> items, int number, Box bounds)
    {
        var tag = bounds.Centered(2.4 * NumberSize, 1.5 * NumberSize);
        items.Add(new BoxItem(bounds, default, PartOutline));
        items.Add(new TurnedBox(tag, IsRound: true).ToItem(White, PartOutline));
        write(MessageText.Number(number), NumberSize, tag.Part(0.1, 0.1, 0.8, 0.8));
    }

    private Rgba FillOf(int seat)
    {
        var state = chart.Seats[seat];
        var own = styles.OfSeat(chart.Scene.Seats[seat].Table, state.Overrides, chart.StyleOf(seat)).Block.Fill;
        var usual = state.Name.IsBlank ? Free : Taken;
        return own.IsVisible ? own : usual;
    }
}
