using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>
/// What a seat of a measured room shows: the name and its details, which scale as one. Its photo lies on the chair, or above a name that
/// stands there.
/// </summary>
internal sealed class ChairCard(int seat, Paragraph name, TextFormat format, SeatDetails? details, PhotoPainter? photo)
{
    // In em: the room for accents above a name and descenders below it, and what keeps it from reading as one with the next.
    private const double LeastOvershoot = 0.24;
    private const double Clearance = 0.45;

    // In em: the height of a photo, and the width to which details may wrap under a shorter name.
    private const double PhotoHeight = 3;
    private const double DetailsWidth = 6;

    // In em: a line that is longer than most surnames.
    private const double LongLine = 7.5;

    private static readonly double[] WrapWidths = [0.55, 0.7, 0.85, 0.99];

    public TextFormat Format => format;

    /// <summary>The room for its photo above a name of 1pt.</summary>
    public Vector2D PhotoExtent => photo is null ? default : new Vector2D((PhotoPainter.Aspect * PhotoHeight) + Clearance, PhotoHeight);

    /// <summary>The room that a block of text takes at 1pt, with its ink and its clearance.</summary>
    public static Vector2D ExtentOf(TextBlock block, double size)
    {
        var ink = block.Ink;
        var across = Math.Max(0, Math.Max(-ink.X, ink.Right - block.Width));
        var down = Math.Max(LeastOvershoot * size, Math.Max(-ink.Y, ink.Bottom - block.Height));
        return new Vector2D(((block.Width + (2 * across)) / size) + Clearance, ((block.Height + (2 * down)) / size) + 0.02);
    }

    /// <summary>The room that the card takes for a name of 1pt, with the name on one line and with it wrapped.</summary>
    public (Vector2D OnOneLine, Vector2D Wrapped) Extents()
    {
        var natural = name.Layout();
        return (Around(ExtentOf(natural, format.Size)), Around(ExtentOf(Wrap(natural), format.Size)));
    }

    /// <summary>Draws the card into a box that has one of its extents at a size, and returns the name as it was fitted.</summary>
    /// <param name="items">What is drawn into.</param>
    /// <param name="box">The box.</param>
    /// <param name="size">The font size of the name.</param>
    /// <param name="freeChair">The chair, or null if the box covers it.</param>
    public TextSlot Draw(List<FrameItem> items, Box box, double size, Box? freeChair)
    {
        // A little of the clearance is left to the text, so that rounding cannot push a word to the next line.
        var area = box.Centered(box.Width - (0.95 * Clearance * size), box.Height);
        if (freeChair is { } chair)
        {
            photo?.PaintOnChair(items, seat, chair);
        }
        else if (photo is not null)
        {
            var height = PhotoHeight * size;
            photo.Paint(items, seat, area.Centered(PhotoPainter.Aspect * height, height) with { Y = area.Y });
            area = area.Below(height);
        }

        var reserved = details is null ? 0 : size * DetailsExtent(area.Width / size).Y;
        var slot = new TextSlot(name, format, area with { Height = area.Height - reserved }).FitAtMost(size);
        if (details is not null)
        {
            slot.Box = area with { Height = slot.StackedHeight };
            var rest = area.Below(slot.Box.Height);
            details.FitUnder(slot, rest.Width, rest.Height);
            slot.Draw(items);
            details.Draw(items, rest);
            return slot;
        }

        slot.Draw(items);
        return slot;
    }

    private Vector2D Around(Vector2D ofName)
    {
        var ofDetails = DetailsExtent(ofName.X - Clearance);
        return new Vector2D(Math.Max(ofName.X, ofDetails.X + Clearance), ofName.Y + ofDetails.Y);
    }

    /// <summary>In em, under a name that is this many em wide.</summary>
    private Vector2D DetailsExtent(double nameWidth)
    {
        if (details is null)
        {
            return default;
        }

        details.FitAtFullSize(Math.Max(nameWidth, DetailsWidth) * format.Size);
        return new Vector2D(details.Width / format.Size, details.Height / format.Size);
    }

    /// <summary>The narrowest setting with one more line, or with two more if that is still long.</summary>
    private TextBlock Wrap(TextBlock natural)
    {
        var wrapped = WithOneMoreLine(natural);
        return wrapped.Width > LongLine * format.Size ? WithOneMoreLine(wrapped) : wrapped;
    }

    private TextBlock WithOneMoreLine(TextBlock setting)
    {
        var settings = WrapWidths.Select(share => name.Layout(share * setting.Width));
        return settings.FirstOrDefault(block => block.LineCount <= setting.LineCount + 1, setting);
    }
}
