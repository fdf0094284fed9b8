namespace Sitdown.Core;

/// <summary>Where the copies of an item stand: on a grid, on an arc, or just once.</summary>
internal static class Copies
{
    private const double DefaultSweep = 180;

    /// <summary>It may be asked of values that are not yet checked.</summary>
    public static double CountOf(Element item) =>
        (double)CountOf(item, MeasureKeys.RepeatX) * CountOf(item, MeasureKeys.RepeatY) * CountOf(item, MeasureKeys.Count);

    /// <summary>On a grid they run along X first, and on an arc from the left.</summary>
    public static IEnumerable<Pose> Of(Element item, RoomSpace space)
    {
        var first = space.PoseOf(item);
        if (space.LengthOf(item, MeasureKeys.Radius) is { } radius)
        {
            return OnArc(item, first, radius);
        }

        var across = CountOf(item, MeasureKeys.RepeatX);
        var stepX = space.LengthOf(item, MeasureKeys.StepX) ?? 0;
        var stepY = space.LengthOf(item, MeasureKeys.StepY) ?? 0;
        var offsets = Enumerable.Range(0, (int)CountOf(item)).Select(copy => space.OffsetOf(copy % across * stepX, copy / across * stepY));
        return offsets.Select(offset => first with { X = first.X + offset.X, Y = first.Y + offset.Y });
    }

    private static int CountOf(Element item, NumberKey key) => Math.Max(1, item.Get(key) ?? 1);

    /// <summary>The sweep runs from the first centre to the last. Near a full circle, the two are as far apart as any others.</summary>
    private static IEnumerable<Pose> OnArc(Element item, Pose center, double radius)
    {
        var count = CountOf(item, MeasureKeys.Count);
        var sweep = item.Get(MeasureKeys.Sweep) ?? DefaultSweep;
        var step = Math.Min(sweep / Math.Max(1, count - 1), 360.0 / count);
        for (var copy = 0; copy < count; copy++)
        {
            var angle = center.Angle + ((copy - ((count - 1) / 2.0)) * step);
            var place = center.Center - (radius * Vector2D.FacingAt(angle));
            yield return new Pose(place.X, place.Y, angle);
        }
    }
}
