using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>
/// Divides a measured room among pages that all have one scale. The cuts from side to side follow the rows, however they curve, and the
/// others keep a block of seats whole if it is about as wide as a page.
/// </summary>
internal static class MeasuredTiling
{
    // A block is kept whole up to so many times the width of a part.
    private const double WidestWholeBlock = 1.3;

    /// <summary>The floor that has seats. Only that is divided.</summary>
    public static Area SeatedFloor(Scene scene) => TablesOf(scene) is { Count: > 0 } tables ? Tile.BoundsOf(scene, tables) : scene.Floor;

    /// <summary>The tiles from the back to the front, and from left to right.</summary>
    public static List<Tile> Divide(Scene scene, int across, int down)
    {
        var used = SeatedFloor(scene);
        var columns = new EvenParts(used.Left, used.Right, across);
        var parts = Bands(scene, down).SelectMany(band => CutAcross(scene, band, columns)).ToList();
        if (parts.Count <= 1)
        {
            return [new Tile(scene.Floor, [.. Enumerable.Range(0, scene.Furniture.Count)])];
        }

        var fixtures = Enumerable.Range(0, scene.Furniture.Count).Where(index => !scene.Furniture[index].IsTable).ToArray();
        var tree = new AreaTree(Array.ConvertAll(fixtures, index => scene.Furniture[index].Bounds));
        var bounds = parts.ConvertAll(part => Tile.BoundsOf(scene, part));
        var half = 0.5 * new Vector2D(bounds.Max(part => part.Width), bounds.Max(part => part.Depth));
        var near = new List<int>();
        return [.. parts.Zip(bounds, (part, own) => TileOf(part, own.Center))];

        Tile TileOf(List<int> tables, Vector2D center)
        {
            var window = new Area(center.X - half.X, center.Y - half.Y, center.X + half.X, center.Y + half.Y);
            tree.Find(window, near);
            return new Tile(window, [.. tables.Concat(near.Select(fixture => fixtures[fixture])).Order()]);
        }
    }

    private static List<int> TablesOf(Scene scene) =>
        [.. Enumerable.Range(0, scene.Furniture.Count).Where(index => scene.Furniture[index].IsTable)];

    /// <summary>A table counts where its centre is, and a chair with no table where its whole row is furthest back.</summary>
    private static IEnumerable<IEnumerable<int>> Bands(Scene scene, int down)
    {
        var tables = TablesOf(scene);
        if (tables.Count == 0)
        {
            return [];
        }

        var rows = tables
            .Select(index => scene.Furniture[index])
            .Where(item => item.Kind == FurnitureKind.Chair)
            .GroupBy(RowOf)
            .ToDictionary(row => row.Key, row => row.Min(chair => chair.Pose.Y));
        var parts = new EvenParts(tables.Min(DepthOf) - 0.5, tables.Max(DepthOf) + 0.5, down);
        return tables.GroupBy(index => parts.PartOf(DepthOf(index))).OrderBy(band => band.Key);

        int RowOf(Furniture chair) => scene.Seats[chair.Seats[0]].RowFromFront;

        double DepthOf(int index)
        {
            var item = scene.Furniture[index];
            return item.Kind == FurnitureKind.Chair ? rows[RowOf(item)] : item.Bounds.Center.Y;
        }
    }

    private static IEnumerable<List<int>> CutAcross(Scene scene, IEnumerable<int> band, EvenParts columns)
    {
        var placed = new List<(int Part, int Table)>();
        foreach (var item in band.GroupBy(index => (object)scene.Furniture[index].Source, ReferenceEqualityComparer.Instance))
        {
            var bounds = Tile.BoundsOf(scene, item);
            var isBlock = scene.Furniture[item.First()].Source.Kind == ElementKind.SeatBlock;
            var staysWhole = isBlock && bounds.Width <= WidestWholeBlock * columns.Length;
            placed.AddRange(item.Select(index => (columns.PartOf((staysWhole ? bounds : scene.Furniture[index].Bounds).Center.X), index)));
        }

        return placed.GroupBy(entry => entry.Part, entry => entry.Table).OrderBy(part => part.Key).Select(part => part.ToList());
    }

    /// <summary>Equal parts of a stretch of the floor. None is shorter than a seat.</summary>
    private sealed class EvenParts(double start, double end, int wanted)
    {
        private readonly int _count = (int)Math.Min(wanted, Math.Max(1, end - start));

        public double Length => (end - start) / _count;

        // Rounded, so that seats in one line on a cut all go the same way.
        public int PartOf(double position) => Math.Clamp((int)Math.Round((position - start) / Length, 6), 0, _count - 1);
    }
}
