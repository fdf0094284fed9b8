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

    /// <summary>A balanced grid is tried with the standard defaults first. If anything has to shrink, they give way.</summary>
    private void Paint(Box box, Tile? tile)
    {
        var window = tile?.Window ?? chart.Scene.Floor;
        var mayScale = styles.Metrics.MayBeScaled && box.ShortSide() > 0;
        if (!mayScale || !styles.Metrics.IsAlwaysScaled)
        {
            var itemCount = page.Items.Count;
            var diagnosticCount = page.Diagnostics.Count;
            if (TryPaint(styles, box, tile, isTrial: mayScale))
            {
                return;
            }

            page.Items.RemoveRange(itemCount, page.Items.Count - itemCount);
            page.Diagnostics.RemoveRange(diagnosticCount, page.Diagnostics.Count - diagnosticCount);
        }

        var scale = ChartScale.Of(styles.Metrics, (box.Width, box.Height), window, chart.HasContent);
        TryPaint(chart.Blueprint.StylesAt(scale, styles.Inherited), box, tile, isTrial: false);
    }

    /// <summary>Only a trial fails: as soon as the gutters or a name do not fit.</summary>
    private bool TryPaint(StyleSheet sheet, Box box, Tile? tile, bool isTrial)
    {
        var window = tile?.Window ?? chart.Scene.Floor;
        var items = sheet.Chart.Block.Open(page.Items.OpenGroup(GroupRole.Section, chart.Title.IsBlank ? null : chart.Title.Text), box);
        var area = box.Inside(sheet.Chart.Block.InsetsOf(box));
        if (tile is null && !chart.Title.IsBlank && area.Height > 0 && HasRoom())
        {
            area = PaintTitle(items, sheet, area);
        }

        if (!HasRoom())
        {
            return false;
        }

        var (projection, detail) = FullDetailOf(sheet, window, area, isTrial);
        ScenePainter.Paint(items, chart.Scene, projection, detail, tile?.Furniture);
        if (chart.Room.Description.Chart.Get(ChartKeys.Debug) == true)
        {
            ScenePainter.Paint(items, chart.Scene, projection, new DebugDetail(sheet.Metrics.LineEm, typesetter), tile?.Furniture);
        }

        return !detail.IsAbandoned;

        bool HasRoom() => !isTrial || GridProjections.Fit(chart, sheet.Metrics, window, area);
    }

    /// <summary>Returns what the title leaves. On a grid, it stands above the tracks, which may be narrower than the chart.</summary>
    private Box PaintTitle(List<FrameItem> items, StyleSheet sheet, Box area)
    {
        var isGrid = chart.Scene.Walls is null;
        var width = isGrid ? GridProjections.Across(chart, sheet.Metrics, chart.Scene.Floor, area.Width).Length : area.Width;
        var height = new TitlePainter(chart, sheet, typesetter, page).Paint(items, area with { Width = width });
        return area.Below(height + sheet.Metrics.Gutter);
    }

    private (Projection Projection, LevelOfDetail Detail) FullDetailOf(StyleSheet sheet, Area window, Box area, bool isTrial)
    {
        if (chart.Scene.Walls is not null)
        {
            var measured = new MeasuredDetail(chart, sheet, (window, area), typesetter, page);
            return (measured.Projection, measured);
        }

        var projection = GridProjections.Of(chart, sheet.Metrics, window, area);
        return (projection, new ChartDetail(chart, sheet, projection, typesetter, page) { IsTrial = isTrial });
    }
}
