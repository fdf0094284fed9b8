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

    /// <summary>
    /// The tiles that hold anything, in the order in which they are seen. Zero across and down means as many as it takes.
    /// </summary>
    public static List<Tile> Divide(ChartState chart, int across, int down, Box page)
    {
        var scene = chart.Scene;
        var body = page with { Height = (1 - TilePainter.HeadShare) * page.Height };
        var tiles = scene.Walls is null ? DivideGrid(scene, across, down, body) : DivideToScale(scene, across, down, body);
        if (tiles.Count == 0)
        {
            tiles.Add(new Tile(scene.Floor, []));
        }

        if (chart.View == ChartView.FromBack)
        {
            tiles.Reverse();
        }

        return tiles;
    }

    private static List<Tile> DivideGrid(Scene scene, int across, int down, Box page)
    {
        if (across == 0)
        {
            var width = scene.Seats.Aggregate((double)scene.Columns.Count, (most, seat) => Math.Max(most, seat.Pose.X));
            var depth = scene.Seats.Aggregate((double)scene.Rows.Count, (most, seat) => Math.Max(most, seat.Pose.Y));
            across = (int)Math.Ceiling(width * SeatWidth / page.Width);
            down = (int)Math.Ceiling(depth * SeatHeight / page.Height);
        }

        var tables = scene.Furniture.Where(item => item.IsTable).Select(table => table.Bounds).ToList();
        var columns = new TrackCuts(scene.Columns, across, tables.Select(bounds => (bounds.Left, bounds.Right)));
        var rows = new TrackCuts(scene.Rows, down, tables.Select(bounds => (bounds.Back, bounds.Front)));
        return Distribute(scene, columns, rows, item => item.Kind != FurnitureKind.Floor);
    }

    /// <summary>Only the floor that has seats is divided, and all windows get one size, so that all pages have one scale.</summary>
    private static List<Tile> DivideToScale(Scene scene, int across, int down, Box page)
    {
        var tables = scene.Furniture.Where(item => item.IsTable).Select(table => table.Bounds);
        var used = tables.DefaultIfEmpty(scene.Floor).Aggregate((all, bounds) => all.Union(bounds));
        if (across == 0)
        {
            across = (int)Math.Ceiling(used.Width * MeasuredSeat / page.Width);
            down = (int)Math.Ceiling(used.Depth * MeasuredSeat / page.Height);
        }

        var tiles = Distribute(scene, new EvenCuts(used.Left, used.Right, across), new EvenCuts(used.Back, used.Front, down), item =>
            item.IsTable
        );
        if (tiles.Count <= 1)
        {
            return [new Tile(scene.Floor, [.. Enumerable.Range(0, scene.Furniture.Count)])];
        }

        var fixtures = Enumerable.Range(0, scene.Furniture.Count).Where(index => !scene.Furniture[index].IsTable).ToArray();
        var tree = new AreaTree(Array.ConvertAll(fixtures, index => scene.Furniture[index].Bounds));
        var half = 0.5 * new Vector2D(tiles.Max(tile => tile.Window.Width), tiles.Max(tile => tile.Window.Depth));
        var near = new List<int>();
        return tiles.ConvertAll(tile =>
        {
            var center = tile.Window.Center;
            var window = new Area(center.X - half.X, center.Y - half.Y, center.X + half.X, center.Y + half.Y);
            tree.Find(window, near);
            return new Tile(window, [.. tile.Furniture.Concat(near.Select(fixture => fixtures[fixture])).Order()]);
        });
    }

    /// <summary>A table goes where its centre is, and that window grows round it. A fixture shows wherever it reaches.</summary>
    private static List<Tile> Distribute(Scene scene, Cuts columns, Cuts rows, Func<Furniture, bool> isShown)
    {
        var parts = new SortedDictionary<(int Down, int Across), (Area Window, List<int> Furniture)>();
        foreach (var index in Enumerable.Range(0, scene.Furniture.Count).Where(index => isShown(scene.Furniture[index])))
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

    private static IEnumerable<(int Down, int Across)> PartsOf(Furniture item, Cuts columns, Cuts rows)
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
