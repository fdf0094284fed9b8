using Sitdown.Charts;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Gives a chart one page, and its enlarged parts further ones if any name would be too small to read there.</summary>
internal static class ChartPager
{
    // In points. If most names are smaller, the first page is a map of the parts and has no names.
    private const double SmallestOnOverview = 4;

    public static List<ChartPage> Plan(ChartState chart, StyleSheet styles, Typesetter typesetter, Box box)
    {
        var (width, height) = styles.Metrics.SizeIn(box.Width, box.Height);
        var place = box with { Width = Math.Min(width, box.Width), Height = Math.Min(height, box.Height) };
        var planner = new PartPlanner(chart, styles, typesetter);
        var whole = planner.TryWhole(place);
        var parts = whole is { IsLegible: true } ? [] : planner.Divide(box);
        var tiles = parts.ConvertAll(part => part.Tile);
        var heads = new TilePainter(chart, styles, tiles);
        var showsNames = whole is not null && (whole.IsLegible || SuitsAnOverview(whole));
        var first = showsNames ? new ChartPage(place, (page, _) => whole!.Draw(page)) : new ChartPage(box, DrawOverview);
        return [first, .. parts.Select(PageOf)];

        ChartPage PageOf(EnlargedPart part, int index)
        {
            return new ChartPage(box, Draw) { Range = heads.RangeOf(index) };

            void Draw(PageFrame page, Typesetter own)
            {
                heads.PaintHead(page, own, box, index);
                part.Drawing.Draw(page);
            }
        }

        void DrawOverview(PageFrame page, Typesetter own)
        {
            new OverviewPainter(chart, styles, Write).Paint(page, own, box, tiles);

            void Write(string text, double size, Box room)
            {
                var format = styles.Chart.Text;
                new TextSlot(own.Shape(text, format), format, room).FitAtMost(size).Draw(page.Items);
            }
        }
    }

    private static bool SuitsAnOverview(LaidOutChart whole) =>
        !whole.BreaksMinSize && whole.NameSizes[whole.NameSizes.Count / 2] >= SmallestOnOverview;
}
