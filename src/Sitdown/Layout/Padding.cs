using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The default inset of titles, tables and fixtures.</summary>
internal static class Padding
{
    private const double InEm = 0.25;
    private const double MostOfShortSide = 0.22;

    /// <summary>It gives way in a box so small that it would leave no room.</summary>
    public static double Of(Box box, double em) => Math.Min(InEm * em, MostOfShortSide * box.ShortSide());
}
