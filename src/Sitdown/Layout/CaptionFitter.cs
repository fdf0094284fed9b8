using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout.Names;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A text that is fitted into a box, which may be turned.</summary>
internal readonly record struct Caption(TextSlot Slot, TurnedBox Place)
{
    public TextSlot Draw(List<FrameItem> items) => Slot.Draw(Place.Open(items));
}

/// <summary>
/// Fits the title of a table, or the label of a fixture, in a measured room. It is upright, unless the item is thin or the text is much
/// larger along it.
/// </summary>
internal sealed class CaptionFitter(Paragraph text, TextFormat format, double largestSize)
{
    // Upright text is kept unless turning it makes it this much larger.
    private const double WorthTurning = 1.3;

    // An item that is this many times as long as wide has its text along it.
    private const double ThinAspect = 4;

    // The shape of the upright box inside an outline that is round or slanted.
    private static readonly Vector2D UprightShape = new(1.7, 1);

    public Caption Inside(TurnedBox outline)
    {
        var upright = Fit(UprightIn(outline));
        var along = Along(outline);
        if (outline.IsRound ? outline.Box.Width == outline.Box.Height : along.Angle == 0)
        {
            return upright;
        }

        // The round ends of a pill hold no text.
        var straight = outline.IsRound ? along.Box.Centered(along.Box.Width - (0.3 * along.Box.Height), 0.7 * along.Box.Height) : along.Box;
        var turned = Fit(along with { Box = straight });

        var isThin = along.Box.Width >= ThinAspect * along.Box.Height;
        return isThin || turned.Slot.Size > WorthTurning * upright.Slot.Size ? turned : upright;
    }

    /// <summary>Along an item that is too thin to hold it, on the side that faces a point.</summary>
    public Caption Beside(TurnedBox outline, Vector2D towards)
    {
        var along = Along(outline);
        var normal = Vector2D.FacingAt(along.Angle);
        var side = (towards - along.Center).Dot(normal) >= 0 ? 1 : -1;
        var height = 1.6 * largestSize;
        var center = along.Center + (side * (along.Box.Height + height) / 2 * normal);
        var caption = Fit(TurnedBox.Around(center, Math.Max(along.Box.Width, 4 * largestSize), height, along.Angle));
        return caption with { Place = TurnedBox.Around(center, caption.Slot.Block.Width, 0.9 * height, along.Angle) };
    }

    /// <summary>
    /// The same outline with its long side as its width, and turned so that text along it reads from the left or from below.
    /// </summary>
    private static TurnedBox Along(TurnedBox outline)
    {
        var box = outline.Box;
        var isWide = box.Width >= box.Height;
        var angle = Angles.Normalize(2 * (isWide ? outline.Angle : outline.Angle + 90)) / 2;
        return TurnedBox.Around(outline.Center, Math.Max(box.Width, box.Height), box.ShortSide(), angle == 90 ? -90 : angle);
    }

    private static TurnedBox UprightIn(TurnedBox outline)
    {
        var footprint = outline.Footprint;
        var area = footprint.Bounds;
        if (outline.IsRound || outline.Angle % 90 != 0)
        {
            var box = new NameBox(outline.Center, UprightShape);
            area = box.At(box.LargestSize(outline.Box.ShortSide(), footprint.Contains));
        }

        return TurnedBox.Around(outline.Center, area.Width, area.Depth);
    }

    private Caption Fit(TurnedBox place)
    {
        var slot = new TextSlot(text, format, place.Box.Inside(Math.Min(0.1 * place.Box.ShortSide(), largestSize / 4)));
        return new Caption(slot.FitAtMost(largestSize), place);
    }
}
