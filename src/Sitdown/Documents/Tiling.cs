using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>Divides a hall among pages. Each table is on exactly one, whole.</summary>
internal static class Tiling
{
    // In points: a seat in which a name is easy to read.
    private const double SeatWidth = 56;
    private const double SeatHeight = 34;

    /// <summary>The tiles that hold anything, in the order in which they are seen. Zero across and down means as many as it takes.</summary>
    public static List<Tile> Divide(ChartState chart, int across, int down, Box page)
    {
        var (columns, rows, items) = chart.Room.Placement;
        if (across == 0)
        {
            var centres = chart.Scene.Seats.Select(seat => seat.Pose).ToList();
            across = (int)
                Math.Ceiling(centres.Aggregate((double)columns, (most, centre) => Math.Max(most, centre.X)) * SeatWidth / page.Width);
            down = (int)
                Math.Ceiling(
                    centres.Aggregate((double)rows, (most, centre) => Math.Max(most, centre.Y))
                        * SeatHeight
                        / ((1 - TilePainter.HeadShare) * page.Height)
                );
        }

        var tables = items.Where(item => item.IsTable).Select(item => item.Cells).ToList();
        var lefts = Starts(columns, across, tables.Select(cells => (cells.Column, cells.LastColumn)));
        var tops = Starts(rows, down, tables.Select(cells => (cells.Row, cells.LastRow)));
        var parts = new SortedDictionary<(int Down, int Across), (Cells Window, List<int> Items)>();
        for (var index = 0; index < items.Count; index++)
        {
            // A table that no cut could spare goes where its centre is, and that window grows round it. A fixture shows wherever it reaches.
            var cells = items[index].Cells;
            var reach =
                items[index].Shape == FurnitureKind.Fixture
                    ? cells
                    : new Cells(cells.Column + (cells.Columns / 2), cells.Row + (cells.Rows / 2));
            for (var y = PartOf(tops, reach.Row); y <= PartOf(tops, reach.LastRow) && items[index].Shape != FurnitureKind.Floor; y++)
            {
                for (var x = PartOf(lefts, reach.Column); x <= PartOf(lefts, reach.LastColumn); x++)
                {
                    var (window, shown) = parts.TryGetValue((y, x), out var part)
                        ? part
                        : (new Cells(lefts[x], tops[y], lefts[x + 1] - lefts[x], tops[y + 1] - tops[y]), []);
                    shown.Add(index);
                    parts[(y, x)] = (items[index].IsTable ? Union(window, cells) : window, shown);
                }
            }
        }

        var tiles = parts
            .Values.Select(part => new Tile(part.Window, part.Items))
            .DefaultIfEmpty(new Tile(new Cells(1, 1, columns, rows), []));
        return [.. chart.View == ChartView.FromBack ? tiles.Reverse() : tiles];
    }

    private static int PartOf(int[] starts, int track) => Array.BinarySearch(starts, track) is var index && index >= 0 ? index : ~index - 1;

    private static Cells Union(Cells a, Cells b)
    {
        var (column, row) = (Math.Min(a.Column, b.Column), Math.Min(a.Row, b.Row));
        return new Cells(column, row, Math.Max(a.LastColumn, b.LastColumn) - column + 1, Math.Max(a.LastRow, b.LastRow) - row + 1);
    }

    /// <summary>The first track of each part, and one past the last. A cut moves a little to where it meets the fewest tables.</summary>
    private static int[] Starts(int tracks, int parts, IEnumerable<(int First, int Last)> tables)
    {
        var crossings = new int[tracks + 2];
        foreach (var (first, last) in tables)
        {
            for (var track = first + 1; track <= last; track++)
            {
                crossings[track]++;
            }
        }

        parts = Math.Min(parts, tracks);
        var leeway = tracks / parts / 3;
        var cuts = Enumerable
            .Range(1, parts - 1)
            .Select(part => 1 + (int)Math.Round((double)part * tracks / parts))
            .Select(even => Enumerable.Range(even - leeway, (2 * leeway) + 1).MinBy(track => (crossings[track], Math.Abs(track - even))));
        return [1, .. cuts, tracks + 1];
    }
}
