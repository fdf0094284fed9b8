using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>Draws the fill and the strokes of a block, and clips its content.</summary>
internal static class BlockPainter
{
    /// <summary>Paints the block, and returns the list that its content goes into.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<FrameItem> Open(this BlockFormat format, List<FrameItem> items, Box box, bool isCircle = false) =>
        format.IsPainted || format.Clip ? Paint(format, items, box, isCircle) : items;

    [MethodImpl(Hot.Path)]
    private static List<FrameItem> Paint(BlockFormat format, List<FrameItem> items, Box box, bool isCircle)
    {
        box = box.Outside(Insets.From(format.Outset, format.Em, box.Width, box.Height));
        if (box.ShortSide() <= 0)
        {
            return items;
        }

        var pen = format.Strokes.AreAlike ? Pen.From(format.Strokes.Top, format.Em) : null;
        var isPlain = !isCircle && format.Radius == default && !format.Clip && format.Strokes.AreAlike;
        var shape = isPlain ? null : ShapeOf(format, box, isCircle);
        if (format.Fill.IsVisible || pen is not null)
        {
            items.Add(shape is { IsSharp: false } ? new PathItem(shape.Outline(), format.Fill, pen) : new BoxItem(box, format.Fill, pen));
        }

        if (shape is not null && !format.Strokes.AreAlike)
        {
            PaintSides(items, shape, format);
        }

        if (shape is null || !format.Clip)
        {
            return items;
        }

        var clipped = new List<FrameItem>();
        items.Add(new ClipItem(shape.Outline(), clipped));
        return clipped;
    }

    private static RoundedBox ShapeOf(BlockFormat format, Box box, bool isCircle)
    {
        var side = box.ShortSide();
        if (isCircle)
        {
            return RoundedBox.Circle(box.Centered(side, side));
        }

        var radius = format.Radius;
        return new RoundedBox(box, Resolve(radius.Top), Resolve(radius.Right), Resolve(radius.Bottom), Resolve(radius.Left));

        double Resolve(Length length) => Math.Min(length.Resolve(format.Em, side), side / 2);
    }

    private static void PaintSides(List<FrameItem> items, RoundedBox shape, BlockFormat format)
    {
        var (top, right, bottom, left) = format.Strokes;
        var pens = Array.ConvertAll([top, right, bottom, left], stroke => Pen.From(stroke, format.Em));
        for (var side = 0; side < pens.Length; side++)
        {
            if (pens[side] is { } pen)
            {
                var before = pens[(side + 3) % 4]?.Width ?? 0;
                var after = pens[(side + 1) % 4]?.Width ?? 0;
                items.Add(new PathItem(shape.Side(side, before / 2, after / 2), default, pen));
            }
        }
    }
}
