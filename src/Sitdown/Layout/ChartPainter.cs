using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws one chart into a box of a page: its border, its title and its scene.</summary>
internal sealed class ChartPainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    // With no names to make room for, the labels of a seat map may be this much larger.
    private const double EmptyHallScale = 2;

    /// <summary>The size of a chart in a container, where an automatic size takes all of it.</summary>
    public static Box BoxIn(Box container, ChartState chart, StyleSheet styles)
    {
        var (width, height) = styles.Metrics.SizeIn(container.Width, container.Height);
        LayoutErrors.ThrowIfShort(ChartMetrics.Overflow(width, height, container.Width, container.Height)?.Message, chart.Title);
        return container with { Width = width, Height = height };
    }

    public void Paint(Box box) => Paint(box, null);

    /// <summary>Draws a part of the room, with no title.</summary>
    public void PaintTile(Box box, Tile tile) => Paint(box, tile);

    private void Paint(Box box, Tile? tile)
    {
        var window = tile?.Window ?? chart.Scene.Floor;
        var sheet = StylesIn(box, window);
        var items = sheet.Chart.Block.Open(page.Items, box);
        var area = box.Inside(sheet.Chart.Block.InsetsOf(box));
        if (tile is null && !chart.Title.IsBlank && area.Height > 0)
        {
            var row = chart.Scene.Walls is null
                ? area with
                {
                    Width = GridProjections.Across(chart, sheet.Metrics, window, area.Width).Length,
                }
                : area;
            var titleHeight = new TitlePainter(chart, styles.Title, typesetter, page).Paint(items, row);
            area = area.Below(titleHeight + styles.Metrics.Gutter);
        }

        var (projection, detail) = FullDetailOf(sheet, window, area);
        ScenePainter.Paint(items, chart.Scene, projection, detail, tile?.Furniture);
        if (chart.Room.Description.Chart.Get(ChartKeys.Debug) == true)
        {
            ScenePainter.Paint(items, chart.Scene, projection, new DebugDetail(sheet.Metrics.Em, typesetter), tile?.Furniture);
        }
    }

    private (Projection Projection, LevelOfDetail Detail) FullDetailOf(StyleSheet sheet, Area window, Box area)
    {
        if (chart.Scene.Walls is not null)
        {
            var measured = new MeasuredDetail(chart, sheet, (window, area), typesetter, page);
            return (measured.Projection, measured);
        }

        var projection = GridProjections.Of(chart, sheet.Metrics, window, area);
        return (projection, new ChartDetail(chart, sheet, projection, typesetter, page));
    }

    /// <summary>A seat map that inherits no font size gets the one that suits its cells in this box.</summary>
    private StyleSheet StylesIn(Box box, Area window)
    {
        if (chart.Room.Description.Chart.Kind != ElementKind.SeatMap || styles.Inherited?.Size is not null || box.ShortSide() <= 0)
        {
            return styles;
        }

        var scale = chart.HasNames ? 1 : EmptyHallScale;
        var size = ChartMetrics.SeatMapFontSize(window.Width, window.Depth, scale * box.Width, scale * box.Height);
        return chart.Blueprint.StylesAt(size, styles.Inherited);
    }
}
