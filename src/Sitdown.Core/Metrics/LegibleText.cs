namespace Sitdown.Core;

/// <summary>What text needs in order to be read on paper.</summary>
internal static class LegibleText
{
    /// <summary>In points.</summary>
    public const double LeastSize = 6;

    // The ratios of WCAG 2 at level AA, and the size in points from which text is large.
    private const double LeastContrast = 4.5;
    private const double LeastContrastOfLargeText = 3;
    private const double LargeText = 18;

    public static Rgba Paper => new(255, 255, 255);

    public static double ContrastNeededAt(double size) => size >= LargeText ? LeastContrastOfLargeText : LeastContrast;

    /// <summary>From 1, for text that cannot be seen, to 21.</summary>
    /// <param name="text">Its colour, which may be translucent.</param>
    /// <param name="background">An opaque colour.</param>
    public static double Contrast(Rgba text, Rgba background)
    {
        var one = Luminance(Blend(text, background)) + 0.05;
        var other = Luminance(background) + 0.05;
        return Math.Max(one, other) / Math.Min(one, other);
    }

    /// <summary>The opaque colour that one gives when it is painted over an opaque one.</summary>
    public static Rgba Blend(Rgba color, Rgba beneath)
    {
        return new Rgba(Mix(color.R, beneath.R), Mix(color.G, beneath.G), Mix(color.B, beneath.B));

        byte Mix(byte over, byte under) => (byte)(((over * color.A) + (under * (255 - color.A)) + 127) / 255);
    }

    private static double Luminance(Rgba color) => (0.2126 * Linear(color.R)) + (0.7152 * Linear(color.G)) + (0.0722 * Linear(color.B));

    private static double Linear(byte channel)
    {
        var value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
    }
}
