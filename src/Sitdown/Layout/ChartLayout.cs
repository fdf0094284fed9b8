using Sitdown.Charts;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws a chart where no page can be added.</summary>
internal static class ChartLayout
{
    public static void Draw(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page, List<FrameItem> items, Box box)
    {
        var own = new PageFrame(page.Width, page.Height);
        new ChartPainter(chart, styles, typesetter, own).Paint(ChartPainter.BoxIn(box, chart, styles));
        items.AddRange(own.Items);
        page.Diagnostics.AddRange(own.Diagnostics);
    }
}
