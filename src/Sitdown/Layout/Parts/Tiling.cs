using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout.Parts;

/// <summary>
/// Divides a hall among pages that all have one scale. Each table is on exactly one, whole. The cuts from side to side follow the rows,
/// however they curve, and the others keep a block of seats whole if it is about as wide as a page.
/// </summary>
internal static class Tiling
{
    // A block is kept whole up to so many times the width of a part.
    private const double WidestWholeBlock = 1.3;

    // In lengths of the scene: the floor that a measured part keeps for the names at its edge, and how far one of a grid reaches for
    // a fixture.
    private const double NameMargin = 0.6;
    private const double FixtureReach = 2;

    // In points: a seat of a grid in which a name is easy to read, and the same for 0.6 m of a measured room.
    private static readonly Vector2D GridSeatSize = new(56, 34);
    private static readonly Vector2D MeasuredSeatSize = new(44, 44);

    /// <summary>Into how many parts a hall is divided to give each seat so many times the size at which a name is easy to read.</summary>
    public static (int Across, int Down) PartsFor(Scene scene, Box page, double seatScale)
    {
        var (used, seat) = scene.Walls is null ? (scene.Floor, GridSeatSize) : (scene.BoundsOf(scene.Tables()), MeasuredSeatSize);
        return (Parts(used.Width * seat.X, page.Width), Parts(used.Depth * seat.Y, TilePainter.BodyOf(page).Height));

        int Parts(double length, double side) => (int)Math.Ceiling(seatScale * length / side);
    }

    /// <summary>The tiles that hold a table, in the order in which they are seen.</summary>
    public static List<Tile> Divide(ChartState chart, int across, int down)
    {
        var scene = chart.Scene;
        var tables = scene.Tables();
        var used = scene.BoundsOf(tables);
        var columns = new EvenParts(used.Left, used.Right, across);
        var parts = tables.Count == 0 ? [] : Bands(scene, tables, down).SelectMany(band => CutAcross(scene, band, columns)).ToList();
        if (parts.Count <= 1)
        {
            return [new Tile(scene.Floor, scene.IndexesOf(_ => true), scene.Floor)];
        }

        var isGrid = scene.Walls is null;
        var fixtures = scene.IndexesOf(item => item.Kind == FurnitureKind.Fixture).ToArray();
        var tree = new AreaTree(Array.ConvertAll(fixtures, index => scene.Furniture[index].Bounds));
        var near = new List<int>();
        var windows = parts.ConvertAll(part => WindowOf(scene.BoundsOf(part)));
        var largest = new Area(0, 0, windows.Max(window => window.Width), windows.Max(window => window.Depth));
        var tiles = parts.Zip(windows, TileOf).ToList();
        if (chart.View == ChartView.FromBack)
        {
            tiles.Reverse();
        }

        return tiles;

        Area WindowOf(Area bounds)
        {
            if (!isGrid)
            {
                return bounds.Grown(NameMargin);
            }

            var reach = bounds.Grown(FixtureReach);
            var reached = FixturesIn(reach).Select(index => scene.Furniture[index].Bounds.Intersect(reach)!.Value);
            return reached.Aggregate(bounds, (window, fixture) => window.Union(Reaching(scene, bounds, fixture)));
        }

        // A measured part shows as much of the floor round it as its page holds.
        Tile TileOf(List<int> own, Area window)
        {
            var corner = window.Center - largest.Center;
            window = isGrid ? window : new Area(corner.X, corner.Y, corner.X + largest.Width, corner.Y + largest.Depth);
            var shown = isGrid ? window : window.Grown(Math.Max(window.Width, window.Depth));
            return new Tile(window, [.. own.Concat(FixturesIn(shown)).Order()], largest);
        }

        List<int> FixturesIn(Area area)
        {
            tree.Find(area, near);
            return [.. near.Select(found => fixtures[found]).Where(index => scene.Furniture[index].Bounds.Intersect(area) is not null)];
        }
    }

    /// <summary>
    /// Some tables of a grid, with the tracks as far as a fixture that stands straight in front of, behind or beside them.
    /// </summary>
    private static Area Reaching(Scene scene, Area tables, Area fixture)
    {
        var both = tables.Union(fixture);
        if (fixture.Left < tables.Right && tables.Left < fixture.Right)
        {
            return tables with { Back = Down(scene.Rows, both.Back), Front = Up(scene.Rows, both.Front) };
        }

        var isBeside = fixture.Back < tables.Front && tables.Back < fixture.Front;
        return isBeside ? tables with { Left = Down(scene.Columns, both.Left), Right = Up(scene.Columns, both.Right) } : tables;

        static double Down(TrackEdges edges, double position) => edges[edges.EdgeAt(position)];

        static double Up(TrackEdges edges, double position) => edges[edges.EdgeAt(position - 1) + 1];
    }

    /// <summary>A table counts where its centre is, and a chair with no table where its whole row is furthest back.</summary>
    private static IEnumerable<IEnumerable<int>> Bands(Scene scene, List<int> tables, int down)
    {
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
            var bounds = scene.BoundsOf(item);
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
