using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>The boxes of one table of a grid.</summary>
/// <param name="Block">Its style.</param>
/// <param name="Top">Its outline.</param>
/// <param name="Seats">What its seats share.</param>
/// <param name="Title">Where its title stands, if it has one.</param>
/// <param name="Rim">How far its stroke reaches inwards.</param>
/// <param name="Slack">How far the ink of a name may reach past its seat.</param>
internal readonly record struct GridTable(BlockFormat Block, Box Top, Box Seats, Box? Title, double Rim, (double Across, double Down) Slack)
{
    // The height that the title of a table takes: in its own em, and at most as a share of the table.
    private const double TitleBand = 1.375;
    private const double MostForTitle = 0.35;

    // In points: what a label keeps between itself and the stroke of its table.
    private const double LabelClearance = 1;

    [MethodImpl(Hot.Path)]
    public static GridTable Of(Furniture table, int index, StyleSheet styles, GridProjection projection)
    {
        var block = styles.OfItem(index).BlockIn(projection.View);
        var top = block.CenteredIn(projection.OutlineOf(table).Box);
        return table.Kind == FurnitureKind.RoundTable ? Round(table, block, top) : Rectangular(table, index, styles, block, top);
    }

    /// <summary>That of its pen, which is not made for this alone.</summary>
    private static double WidthOf(Stroke stroke, double em) =>
        stroke.IsNone || stroke.Color is { IsVisible: false } ? 0 : stroke.Width?.Resolve(em) ?? 1;

    private static GridTable Round(Furniture table, BlockFormat block, Box cells)
    {
        var circle = cells.Centered(cells.ShortSide(), cells.ShortSide());
        var rim = Math.Min(WidthOf(block.Strokes.Top, block.Em), circle.Width / 4) / 2;
        var inner = circle.Inside(block.InsetsOf(circle, rim));
        Box? title = !table.Title.IsBlank && inner.ShortSide() > 0 ? NameRing.TitleBox(inner) : null;
        return new GridTable(block, circle, inner, title, rim, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static GridTable Rectangular(Furniture table, int index, StyleSheet styles, BlockFormat block, Box top)
    {
        var rim = WidthOf(block.Strokes.Bottom, block.Em) / 2;
        var padding = Padding.Of(top, styles.Metrics.LineEm);
        if (styles.Label is not null)
        {
            padding = Math.Max(padding, Math.Min(rim + LabelClearance, top.ShortSide() / 3));
        }

        var insets = block.InsetsOf(top, padding);
        var inner = top.Inside(insets);
        Box? title = null;
        if (!table.Title.IsBlank && inner.ShortSide() > 0)
        {
            var band = Math.Min(TitleBand * styles.OfTableTitle(index).Text.Size, MostForTitle * inner.Height);
            title = inner with { Height = band };
            inner = inner.Below(band);
        }

        // Ink may use the padding, as far as the stroke, where no other seat lies on that side.
        var across = table.Arrangement.Across > 1 ? 0 : Math.Max(0, Math.Min(insets.Left, insets.Right) - rim);
        var down = table.Arrangement.Deep > 1 || title is not null ? 0 : Math.Max(0, Math.Min(insets.Top, insets.Bottom) - rim);
        return new GridTable(block, top, inner, title, rim, (across, down));
    }
}
