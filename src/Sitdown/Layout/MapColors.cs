using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Layout;

/// <summary>What the small maps of a room have in common.</summary>
internal static class MapColors
{
    public static readonly Rgba Line = Rgba.FromRgb(0xB4B4B4);
    public static readonly Pen Outline = new(0.4, Line);
}
