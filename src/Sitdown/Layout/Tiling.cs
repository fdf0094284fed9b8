using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Divides a hall among pages. Each table is on exactly one, whole.</summary>
internal static class Tiling
{
    // In points: a seat of a grid in which a name is easy to read, and the same for 0.6 m of a measured room.
    private const double SeatWidth = 56;
    private const double SeatHeight = 34;
    private const double MeasuredSeat = 44;

    /// <summary>Into how many parts a hall is divided to give each seat so many times the size at which a name is easy to read.</summary>
    public static (int Across, int Down) PartsFor(Scene scene, Box page, double seatScale = 1)
    {
        var height = (1 - TilePainter.HeadShare) * page.Height;
        if (scene.Walls is not null)
        {
            var used = MeasuredTiling.SeatedFloor(scene);
            return (Parts(used.Width * MeasuredSeat, page.Width), Parts(used.Depth * MeasuredSeat, height));
        }

        var width = scene.Seats.Aggregate((double)scene.Columns.Count, (most, seat) => Math.Max(most, seat.Pose.X));
        var depth = scene.Seats.Aggregate((double)scene.Rows.Count, (most, seat) => Math.Max(most, seat.Pose.Y));
        return (Parts(width * SeatWidth, page.Width), Parts(depth * SeatHeight, height));

        int Parts(double length, double side) => (int)Math.Ceiling(seatScale * length / side);
    }

    /// <summary>The tiles that hold anything, in the order in which they are seen.</summary>
    public static List<Tile> Divide(ChartState chart, int across, int down)
    {
        var scene = chart.Scene;
        var tiles = scene.Walls is null ? DivideGrid(scene, across, down) : MeasuredTiling.Divide(scene, across, down);
        if (tiles.Count == 0)
        {
            tiles.Add(new Tile(scene.Floor, []));
        }

        return InView(chart, tiles);
    }

    /// <summary>Divides a tile between its tables, across its longer side on a page. One with a single table stays whole.</summary>
    public static List<Tile> Halve(ChartState chart, Tile tile)
    {
        var furniture = chart.Scene.Furniture;
        var tables = tile.Furniture.Where(index => furniture[index].IsTable).ToList();
        var isWide = tile.Window.Width > tile.Window.Depth;
        var halves = SplitAlong(isWide) ?? SplitAlong(!isWide);
        return halves is null ? [tile] : InView(chart, halves);

        List<Tile>? SplitAlong(bool isX)
        {
            double PositionOf(int index) => isX ? furniture[index].Bounds.Center.X : furniture[index].Bounds.Center.Y;
            var middle = (tables.Min(PositionOf) + tables.Max(PositionOf)) / 2;
            var sides = tables.ToLookup(index => PositionOf(index) > middle);
            return sides.Count == 2 ? [Around(sides[false]), Around(sides[true])] : null;
        }

        Tile Around(IEnumerable<int> half)
        {
            var window = Tile.BoundsOf(chart.Scene, half);
            var fixtures = tile.Furniture.Where(index =>
                !furniture[index].IsTable && furniture[index].Bounds.Intersect(window) is not null
            );
            return new Tile(window, [.. half.Concat(fixtures).Order()]);
        }
    }

    private static List<Tile> InView(ChartState chart, List<Tile> tiles)
    {
        if (chart.View == ChartView.FromBack)
        {
            tiles.Reverse();
        }

        return tiles;
    }

    /// <summary>A table goes where its centre is, and that window grows round it. A fixture shows wherever it reaches.</summary>
    private static List<Tile> DivideGrid(Scene scene, int across, int down)
    {
        var tables = scene.Furniture.Where(item => item.IsTable).Select(table => table.Bounds).ToList();
        var columns = new TrackCuts(scene.Columns, across, tables.Select(bounds => (bounds.Left, bounds.Right)));
        var rows = new TrackCuts(scene.Rows, down, tables.Select(bounds => (bounds.Back, bounds.Front)));
        var parts = new SortedDictionary<(int Down, int Across), (Area Window, List<int> Furniture)>();
        foreach (var index in Enumerable.Range(0, scene.Furniture.Count).Where(index => scene.Furniture[index].Kind != FurnitureKind.Floor))
        {
            var item = scene.Furniture[index];
            foreach (var (y, x) in PartsOf(item, columns, rows))
            {
                if (!parts.TryGetValue((y, x), out var part))
                {
                    part = (new Area(columns[x], rows[y], columns[x + 1], rows[y + 1]), []);
                }

                part.Furniture.Add(index);
                parts[(y, x)] = (item.IsTable ? part.Window.Union(item.Bounds) : part.Window, part.Furniture);
            }
        }

        return [.. parts.Values.Select(part => new Tile(part.Window, part.Furniture))];
    }

    private static IEnumerable<(int Down, int Across)> PartsOf(Furniture item, TrackCuts columns, TrackCuts rows)
    {
        var bounds = item.Bounds;
        if (item.IsTable)
        {
            yield return (rows.PartAtMiddle(bounds.Back, bounds.Front), columns.PartAtMiddle(bounds.Left, bounds.Right));
            yield break;
        }

        var (firstDown, lastDown) = rows.PartsOf(bounds.Back, bounds.Front);
        var (firstAcross, lastAcross) = columns.PartsOf(bounds.Left, bounds.Right);
        for (var y = firstDown; y <= lastDown; y++)
        {
            for (var x = firstAcross; x <= lastAcross; x++)
            {
                yield return (y, x);
            }
        }
    }
}
