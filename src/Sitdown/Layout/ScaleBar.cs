using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws the bar under a measured room that shows how long a round number of its units is.</summary>
internal static class ScaleBar
{
    /// <summary>In points: the height that it takes.</summary>
    public const double Height = 16;

    // As a share of the drawing's width.
    private const double LongestShare = 0.25;
    private const double BarHeight = 3;
    private const double CaptionSize = 8;

    /// <param name="items">What is drawn into.</param>
    /// <param name="band">The strip under the room.</param>
    /// <param name="pointsPerUnit">The scale.</param>
    /// <param name="unit">"m" or "ft".</param>
    /// <param name="text">What its caption inherits, such as the colour.</param>
    /// <param name="typesetter">Shapes the caption.</param>
    public static void Paint(List<FrameItem> items, Box band, double pointsPerUnit, string unit, TextFormat text, Typesetter typesetter)
    {
        var (units, parts) = RoundLength(LongestShare * band.Width / pointsPerUnit);
        var format = text.AsCaption(CaptionSize) with { Align = NameAlignment.Start };
        var row = band.Below(0.35 * band.Height);
        var bar = row.Centered(row.Width, Math.Min(BarHeight, row.Height / 3)) with { Width = units * pointsPerUnit };
        var drawn = items.OpenGroup(GroupRole.Decoration);
        for (var part = 0; part < parts; part += 2)
        {
            drawn.Add(new BoxItem(bar.Part((double)part / parts, 0, 1.0 / parts, 1), format.Fill, null));
        }

        drawn.Add(new BoxItem(bar, default, new Pen(0.5, format.Fill)));
        var caption = typesetter.Shape(MessageText.Text($"{units:0.###} {unit}"), format);
        var gap = Math.Min(5, row.Width / 10);
        new TextSlot(caption, format, row with { X = bar.Right + gap, Width = row.Width - bar.Width - gap }).Fit().Draw(drawn);
    }

    /// <summary>
    /// The longest of 1, 2 and 5 times a power of ten that is no longer than a length, and into how many parts it divides.
    /// </summary>
    private static (double Length, int Parts) RoundLength(double most)
    {
        var power = 0.001;
        while (10 * power <= most)
        {
            power *= 10;
        }

        return (most / power) switch
        {
            >= 5 => (5 * power, 5),
            >= 2 => (2 * power, 2),
            _ => (power, 2),
        };
    }
}
