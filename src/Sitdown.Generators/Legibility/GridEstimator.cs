using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>Estimates the sizes of a grid's text. It follows the layout's rules, and a test compares it with real pages.</summary>
internal sealed class GridEstimator(Scene scene, ChartSpace space, bool hasLabels)
{
    private const double LabelBand = 1.2;
    private const double WorthTurning = 1.25;

    private readonly double[] _columns = Starts(space.Metrics.Columns, scene.Columns.Count, space.Size.X, space.Metrics);
    private readonly double[] _rows = Starts(space.Metrics.Rows, scene.Rows.Count, space.Size.Y, space.Metrics);
    private readonly Dictionary<(int Seats, bool HasTitle), RingShape> _rings = [];

    private ChartMetrics Metrics => space.Metrics;

    /// <summary>The size of each name, before it is brought down to match others.</summary>
    public double[] NameSizes(List<EstimatedName> names)
    {
        var upright = new double[names.Count];
        var turned = new double[names.Count];
        var tall = 0;
        for (var index = 0; index < names.Count; index++)
        {
            var room = RoomOf(names[index].Seat);
            upright[index] = SizeOf(names[index], room, mayTurn: false);
            turned[index] = SizeOf(names[index], room, mayTurn: true);
            tall += IsTall(room) ? 1 : 0;
        }

        var mayTurn = Metrics.Fit is FitMode.Balanced or FitMode.Grow && 2 * tall > names.Count;
        var turns = mayTurn && SizeLevels.ThatMostReach(turned) >= WorthTurning * SizeLevels.ThatMostReach(upright);
        return turns ? turned : upright;
    }

    /// <param name="fillsSeat">Whether the chart has no names.</param>
    public double LabelSize(bool fillsSeat)
    {
        var size = space.LabelSize;
        for (var seat = 0; seat < scene.Seats.Count; seat++)
        {
            var share = ShareOf(seat);
            var width = BundledFont.WidthOf(scene.Seats[seat].Label, isBold: false);
            var band = fillsSeat ? share.Y : BandIn(share);
            var fits = width * size <= share.X;
            size = Math.Min(fits ? size : 0.9 * share.X / width, Math.Min(size, band / BundledFont.CapHeight));
        }

        return size;
    }

    private static double[] Starts(Length[]? tracks, int count, double extent, ChartMetrics metrics)
    {
        var sizes = Tracks.Resolve(tracks, count, extent, metrics.Gutter, metrics.Em);
        var starts = new double[count + 1];
        for (var track = 0; track < count; track++)
        {
            starts[track + 1] = starts[track] + sizes[track] + metrics.Gutter;
        }

        return starts;
    }

    private static bool IsTall(Vector2D room) => room.Y >= ChartScale.TallSeat * room.X;

    private double SizeOf(EstimatedName name, Vector2D room, bool mayTurn)
    {
        var full = name.Look.SizeAt(Metrics.Em);
        var table = scene.Furniture[scene.Seats[name.Seat].Table];
        if (name.Look.IsPainted)
        {
            var edge = 2 * Math.Min(0.15 * Metrics.LineEm, 0.1 * Math.Min(room.X, room.Y));
            room -= new Vector2D(edge, edge);
        }

        var hasNeighbors = table.Kind != FurnitureKind.RoundTable && table.Arrangement.Across > 1;
        var gap = hasNeighbors ? Math.Min(0.6 * full, 0.12 * room.X) : 0;
        var box = mayTurn && IsTall(room) ? new Vector2D(room.Y, room.X - gap) : room with { X = room.X - gap };
        return Metrics.Fit == FitMode.None ? full : Math.Min(full, name.Shape.LargestSizeIn(box));
    }

    private double BandIn(Vector2D share) => Math.Min(LabelBand * space.LabelSize, 0.4 * share.Y);

    /// <summary>What a seat's label leaves of it.</summary>
    private Vector2D RoomOf(int seat)
    {
        var share = ShareOf(seat);
        return hasLabels ? share with { Y = share.Y - BandIn(share) } : share;
    }

    private Vector2D ShareOf(int seat)
    {
        var table = scene.Furniture[scene.Seats[seat].Table];
        var bounds = table.Bounds;
        var width = _columns[scene.Columns.EdgeAt(bounds.Right)] - _columns[scene.Columns.EdgeAt(bounds.Left)] - Metrics.Gutter;
        var height = _rows[scene.Rows.EdgeAt(bounds.Front)] - _rows[scene.Rows.EdgeAt(bounds.Back)] - Metrics.Gutter;
        var shortSide = Math.Min(width, height);
        var rim = space.Scale is null ? 1 : Math.Min(1, 0.05 * Metrics.LineEm);
        if (table.Kind == FurnitureKind.RoundTable)
        {
            return ((shortSide / 2) - rim) * RingOf(table).BoxSize;
        }

        var padding = Math.Min(0.25 * Metrics.LineEm, 0.22 * shortSide);
        padding = hasLabels ? Math.Max(padding, Math.Min(rim + 1, shortSide / 3)) : padding;
        height -= 2 * padding;
        height -= table.Title.IsBlank ? 0 : Math.Min(1.1 * Math.Max(Metrics.LineEm, 10), 0.35 * height);
        return new Vector2D((width - (2 * padding)) / table.Arrangement.Across, height / table.Arrangement.Deep);
    }

    private RingShape RingOf(Furniture table)
    {
        var key = (table.Arrangement.Count, !table.Title.IsBlank);
        if (!_rings.TryGetValue(key, out var ring))
        {
            ring = new RingShape(table.Arrangement, !table.Title.IsBlank);
            _rings.Add(key, ring);
        }

        return ring;
    }
}
