using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>Estimates the sizes of a measured room's text, by placing the names as the layout does.</summary>
internal sealed class MeasuredEstimator(Scene scene, ChartSpace space, bool hasLabels)
{
    // In points: the scale bar, and the walls on both sides.
    private const double ScaleBar = 16;
    private const double Walls = 10;

    // In em: what keeps a name from reading as one with the next, and a line that is longer than most surnames.
    private const double Clearance = 0.45;
    private const double LongLine = 7.5;

    private const double LabelShare = 0.8;

    private readonly double _scale = Math.Min(
        (space.Size.X - Walls) / scene.Floor.Width,
        (space.Size.Y - ScaleBar - Walls) / scene.Floor.Depth
    );

    public SizeEstimate Estimate(IReadOnlyList<EstimatedName> names)
    {
        if (names.Count == 0)
        {
            return new SizeEstimate([], hasLabels ? scene.Seats.Select(LabelSizeOn).DefaultIfEmpty(space.LabelSize).Min() : null);
        }

        Footprint[] chairs = [.. scene.Seats.Select(ChairOf)];
        var tops = scene.Furniture.Where(item => item.Kind is not (FurnitureKind.Chair or FurnitureKind.Floor)).Select(TopOf);
        var free = new FreeSpace([.. tops, .. chairs], chairs, scene.Floor.Scaled(_scale));
        var placed = NamePlacer.Place([.. names.Select(RequestOf)], free, space.Metrics.Fit);
        return new SizeEstimate(Array.ConvertAll(placed, name => name.Size), Labels: null);
    }

    private static Vector2D ExtentOf(Vector2D setting) => new(setting.X + Clearance, setting.Y + (2 * TextShape.Overshoot) + 0.02);

    private static Vector2D WrappedOf(Vector2D[] settings)
    {
        var onTwoLines = settings[Math.Min(1, settings.Length - 1)];
        return onTwoLines.X > LongLine ? settings[Math.Min(2, settings.Length - 1)] : onTwoLines;
    }

    private double LabelSizeOn(SceneSeat seat)
    {
        var side = _scale * seat.Width;
        var fitted = Math.Min(0.82 * side / BundledFont.WidthOf(seat.Label, isBold: false), 0.6 * side / BundledFont.CapHeight);
        return Math.Min(space.LabelSize, fitted);
    }

    private Footprint ChairOf(SceneSeat seat) =>
        Footprint.Of(_scale * seat.Pose.Center, seat.Pose.Angle, _scale * seat.Width, _scale * seat.Depth);

    private Footprint TopOf(Furniture item) =>
        Footprint.Of(_scale * item.Pose.Center, item.Pose.Angle, _scale * item.Width, _scale * item.Depth, item.IsRound);

    private NameRequest RequestOf(EstimatedName name)
    {
        var seat = scene.Seats[name.Seat];
        var table = scene.Furniture[seat.Table];
        var full = name.Look.SizeAt(space.Metrics.Em);
        var largest = space.Metrics.Fit == FitMode.None ? full : Math.Min(full, 0.95 * _scale * seat.Width);
        var label = new Vector2D(BundledFont.WidthOf(seat.Label, isBold: false), BundledFont.CapHeight);
        return new NameRequest(seat.Table, ChairOf(seat), table.Kind == FurnitureKind.Chair ? null : TopOf(table), largest)
        {
            Group = (table.Kind, table.Seats.Length, table.Width, table.Depth, table.Pose.Angle % 360, table.Title.IsBlank),
            IsTopFree = table.Title.IsBlank,
            PlaceDistance = _scale * seat.PlaceDistance,
            OnOneLine = ExtentOf(name.Shape.Settings[0]),
            Wrapped = ExtentOf(WrappedOf(name.Shape.Settings)),
            Label = hasLabels ? LabelShare * ExtentOf(label) : default,
        };
    }
}
