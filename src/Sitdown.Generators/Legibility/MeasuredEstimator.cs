using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>Estimates the sizes of a measured room's text, by placing the names as the layout does.</summary>
/// <param name="scene">The room.</param>
/// <param name="own">Its space on its own page. The furniture stays at that scale, and on a larger page the fonts shrink instead.</param>
/// <param name="hasLabels">Whether labels are drawn.</param>
internal sealed class MeasuredEstimator(Scene scene, ChartSpace own, bool hasLabels)
{
    // In points: the scale bar, and the walls on both sides.
    private const double ScaleBar = 16;
    private const double Walls = 10;

    // In em: what keeps a name from reading as one with the next.
    private const double Clearance = 0.45;

    private const double LabelShare = 0.8;

    private readonly double _scale = ScaleOf(scene, own);
    private FreeSpace? _free;

    /// <summary>How many times as large as on its own page the room is drawn.</summary>
    public double ZoomIn(ChartSpace space) => ScaleOf(scene, space) / _scale;

    /// <summary>The size of each name, before it is brought down to match others.</summary>
    public double[] NameSizesIn(ChartSpace space, List<EstimatedName> names)
    {
        _free ??= FindFreeSpace();
        var placed = NamePlacer.Place(names.ConvertAll(name => RequestOf(name, space)), _free, space.Metrics.Fit);
        return Array.ConvertAll(placed, name => ZoomIn(space) * name.OwnSize);
    }

    /// <summary>For a room without names.</summary>
    public double LabelSizeIn(ChartSpace space)
    {
        var scale = ScaleOf(scene, space);
        var size = space.LabelSize;
        foreach (var seat in scene.Seats)
        {
            var side = scale * seat.Width;
            var fitted = Math.Min(0.82 * side / BundledFont.WidthOf(seat.Label, isBold: false), 0.6 * side / BundledFont.CapHeight);
            size = Math.Min(size, fitted);
        }

        return size;
    }

    private static double ScaleOf(Scene scene, ChartSpace space) =>
        Math.Min((space.Size.X - Walls) / scene.Floor.Width, (space.Size.Y - ScaleBar - Walls) / scene.Floor.Depth);

    private static Vector2D ExtentOf(Vector2D setting) => new(setting.X + Clearance, setting.Y + (2 * TextShape.Overshoot) + 0.02);

    private FreeSpace FindFreeSpace()
    {
        var chairs = new Footprint[scene.Seats.Count];
        for (var seat = 0; seat < chairs.Length; seat++)
        {
            chairs[seat] = ChairOf(scene.Seats[seat]);
        }

        var tops = scene.Furniture.Where(item => item.Kind is not (FurnitureKind.Chair or FurnitureKind.Floor)).Select(TopOf);
        return new FreeSpace(tops, chairs, scene.Floor.Scaled(_scale));
    }

    private Footprint ChairOf(SceneSeat seat) =>
        Footprint.Of(_scale * seat.Pose.Center, seat.Pose.Angle, _scale * seat.Width, _scale * seat.Depth);

    private Footprint TopOf(Furniture item) =>
        Footprint.Of(_scale * item.Pose.Center, item.Pose.Angle, _scale * item.Width, _scale * item.Depth, item.IsRound);

    private NameRequest RequestOf(EstimatedName name, ChartSpace space)
    {
        var seat = scene.Seats[name.Seat];
        var table = scene.Furniture[seat.Table];
        var full = name.Look.SizeAt(space.Metrics.Em) / ZoomIn(space);
        var largest = space.Metrics.Fit == FitMode.None ? full : Math.Min(full, 0.95 * _scale * seat.Width);
        var label = new Vector2D(BundledFont.WidthOf(seat.Label, isBold: false), BundledFont.CapHeight);
        return new NameRequest(seat.Table, ChairOf(seat), table.Kind == FurnitureKind.Chair ? null : TopOf(table), largest)
        {
            Group = (table.Kind, table.Seats.Length, table.Width, table.Depth, table.Pose.Angle % 360, table.Title.IsBlank),
            IsTopFree = table.Title.IsBlank,
            PlaceDistance = _scale * seat.PlaceDistance,
            OnOneLine = ExtentOf(name.Shape.Settings[0]),
            Wrapped = ExtentOf(name.Shape.Wrapped),
            Label = hasLabels ? LabelShare * ExtentOf(label) : default,
        };
    }
}
