using Sitdown.Core;

namespace Sitdown.Charts;

/// <summary>Where seats are, measured in seats: where several share a cell, its column or row counts as that many.</summary>
internal static class SeatCentres
{
    // The seats of a round table lie this far out from its centre, as a share of its radius.
    private const double Ring = 0.75;

    public static (double X, double Y)[] Of(Room room)
    {
        var tables = room.Items.Where(item => item.Shape == ItemShape.Table).ToList();
        var xs = Edges(room.Placement.Columns, tables.SelectMany(table => Enumerable.Range(0, table.SeatColumns).GroupBy(table.ColumnOf)));
        var ys = Edges(
            room.Placement.Rows,
            tables.SelectMany(table => Enumerable.Range(0, table.SeatRows).GroupBy(row => table.RowOf(row * table.SeatColumns)))
        );
        return [.. room.Seats.Select(seat => Centre(room.Items[seat.Item], seat.Place, xs, ys))];
    }

    private static int[] Edges(int tracks, IEnumerable<IGrouping<int, int>> seatsByTrack)
    {
        var sizes = Enumerable.Repeat(1, tracks).ToArray();
        foreach (var seats in seatsByTrack)
        {
            sizes[seats.Key - 1] = Math.Max(sizes[seats.Key - 1], seats.Count());
        }

        var edges = new int[tracks + 1];
        for (var track = 0; track < tracks; track++)
        {
            edges[track + 1] = edges[track] + sizes[track];
        }

        return edges;
    }

    private static (double X, double Y) Centre(RoomItem table, int place, int[] xs, int[] ys)
    {
        var cells = table.Cells;
        if (table.Shape == ItemShape.Table)
        {
            return (
                Along(xs, cells.Column, cells.Columns, place % table.SeatColumns, table.SeatColumns),
                Along(ys, cells.Row, cells.Rows, place / table.SeatColumns, table.SeatRows)
            );
        }

        var (left, right, top, bottom) = (xs[cells.Column - 1], xs[cells.LastColumn], ys[cells.Row - 1], ys[cells.LastRow]);
        var radius = Ring * Math.Min(right - left, bottom - top) / 2;
        var (sin, cos) = Math.SinCos(Math.Tau * place / table.SeatCount);

        // Rounded, because the last bits of a sine differ between platforms.
        return (Math.Round(((left + right) / 2.0) + (radius * sin), 6), Math.Round(((top + bottom) / 2.0) - (radius * cos), 6));
    }

    /// <summary>The seats of a table divide its tracks equally.</summary>
    private static double Along(int[] edges, int first, int tracks, int seat, int seats)
    {
        var (whole, rest) = Math.DivRem(((2L * seat) + 1) * tracks, 2L * seats);
        var track = first - 1 + whole;
        return edges[track] + ((double)((edges[track + 1] - edges[track]) * rest) / (2L * seats));
    }
}
