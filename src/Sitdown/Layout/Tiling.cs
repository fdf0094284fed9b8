using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Divides a hall among pages. Each table is on exactly one, whole.</summary>
internal static class Tiling
{
    // In points: a seat in which a name is easy to read.
    private const double SeatWidth = 56;
    private const double SeatHeight = 34;

    /// <summary>
    /// The tiles that hold anything, in the order in which they are seen. Zero across and down means as many as it takes.
    /// </summary>
    public static List<Tile> Divide(ChartState chart, int across, int down, Box page)
    {
        var scene = chart.Scene;
        if (across == 0)
        {
            var width = scene.Seats.Aggregate((double)scene.Columns.Count, (most, seat) => Math.Max(most, seat.Pose.X));
            var depth = scene.Seats.Aggregate((double)scene.Rows.Count, (most, seat) => Math.Max(most, seat.Pose.Y));
            across = (int)Math.Ceiling(width * SeatWidth / page.Width);
            down = (int)Math.Ceiling(depth * (scene.Walls is null ? SeatHeight : SeatWidth) / ((1 - TilePainter.HeadShare) * page.Height));
        }

        var tables = scene.Furniture.Where(item => item.IsTable).Select(table => table.Bounds).ToList();
        var columns = new Cuts(scene.Columns, across, tables.Select(bounds => (bounds.Left, bounds.Right)));
        var rows = new Cuts(scene.Rows, down, tables.Select(bounds => (bounds.Back, bounds.Front)));
        var tiles = Distribute(scene, columns, rows);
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

    /// <summary>A table goes where its centre is, and that window grows round it. A fixture shows wherever it reaches.</summary>
    private static List<Tile> Distribute(Scene scene, Cuts columns, Cuts rows)
    {
        var parts = new SortedDictionary<(int Down, int Across), (Area Window, List<int> Furniture)>();
        for (var index = 0; index < scene.Furniture.Count; index++)
        {
            var item = scene.Furniture[index];
            if (item.Kind == FurnitureKind.Floor)
            {
                continue;
            }

            var bounds = item.Bounds;
            var (firstDown, lastDown) = rows.PartsOf(bounds.Back, bounds.Front, onlyMiddle: item.IsTable);
            var (firstAcross, lastAcross) = columns.PartsOf(bounds.Left, bounds.Right, onlyMiddle: item.IsTable);
            for (var y = firstDown; y <= lastDown; y++)
            {
                for (var x = firstAcross; x <= lastAcross; x++)
                {
                    if (!parts.TryGetValue((y, x), out var part))
                    {
                        part = (new Area(columns[x], rows[y], columns[x + 1], rows[y + 1]), []);
                    }

                    part.Furniture.Add(index);
                    parts[(y, x)] = (item.IsTable ? part.Window.Union(bounds) : part.Window, part.Furniture);
                }
            }
        }

        return [.. parts.Values.Select(part => new Tile(part.Window.Intersect(scene.Floor) ?? part.Window, part.Furniture))];
    }

    /// <summary>The edges at which one side of a hall is divided. A cut moves a little to where it meets the fewest tables.</summary>
    private sealed class Cuts
    {
        private readonly TrackEdges _edges;

        // The edge at which each part starts, and the last edge.
        private readonly int[] _cuts;

        public Cuts(TrackEdges edges, int parts, IEnumerable<(double From, double To)> tables)
        {
            var crossings = new int[edges.Count + 1];
            foreach (var (from, to) in tables)
            {
                for (var edge = edges.EdgeAt(from) + 1; edge < edges.Count && edges[edge] < to; edge++)
                {
                    crossings[edge]++;
                }
            }

            parts = Math.Min(parts, edges.Count);
            var leeway = edges.Count / parts / 3;
            _edges = edges;
            _cuts = new int[parts + 1];
            _cuts[parts] = edges.Count;
            for (var part = 1; part < parts; part++)
            {
                var even = (int)Math.Round((double)part * edges.Count / parts);
                var candidates = Enumerable.Range(even - leeway, (2 * leeway) + 1);
                _cuts[part] = candidates.MinBy(edge => (crossings[edge], Math.Abs(edge - even)));
            }
        }

        /// <summary>Where a part starts in the scene.</summary>
        public double this[int part] => _edges[_cuts[part]];

        public (int First, int Last) PartsOf(double from, double to, bool onlyMiddle)
        {
            var firstTrack = Math.Min(_edges.EdgeAt(from), _edges.Count - 1);
            var endTrack = Math.Min(_edges.EdgeAt(Math.Ceiling(to)), _edges.Count);
            var middle = PartOf((firstTrack + endTrack) / 2);
            return onlyMiddle ? (middle, middle) : (PartOf(firstTrack), PartOf(endTrack - 1));
        }

        private int PartOf(int track)
        {
            var index = Array.BinarySearch(_cuts, track);
            return index >= 0 ? index : ~index - 1;
        }
    }
}
