using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout.Parts;

/// <summary>Cuts the drawing of one table between its seats, and magnifies the pieces as far as their names need.</summary>
internal static class TableCuts
{
    // In points: what a piece shows beyond its seats, such as the table's edge.
    private const double Margin = 8;

    public static List<LaidOutChart> Divide(LaidOutChart table, Box box)
    {
        if (table.Seats.Count == 0)
        {
            return [table];
        }

        var room = box.Inside(Math.Min(Margin, box.ShortSide() / 4));
        var largestZoom = table.Seats.Min(seat => Math.Min(room.Width / seat.Box.Width, room.Height / seat.Box.Height));
        var zoom = Math.Min(table.NeededZoom, largestZoom);
        var pieces = Runs(table.Seats, room.Height / zoom, seat => (seat.Y, seat.Bottom))
            .SelectMany(band => Runs(band, room.Width / zoom, seat => (seat.X, seat.Right)))
            .Where(seats => table.NameSizes.Count == 0 || seats.Exists(seat => seat.Name is not null));
        return [.. pieces.Select(PieceOf)];

        LaidOutChart PieceOf(List<SeatItem> seats, int index)
        {
            var window = seats.Select(seat => seat.Box).Aggregate(Boxes.Union).Inside((room.Width - box.Width) / 2 / zoom);
            return table.Cropped(seats, window, keepsDiagnostics: index == 0).Magnified(zoom, window, box);
        }
    }

    /// <summary>Groups seats along one axis, so that no group is longer than a length.</summary>
    private static List<List<SeatItem>> Runs(IEnumerable<SeatItem> seats, double length, Func<Box, (double From, double To)> extentOf)
    {
        var runs = new List<List<SeatItem>>();
        foreach (var seat in seats.OrderBy(seat => extentOf(seat.Box).From))
        {
            if (runs.Count == 0 || extentOf(seat.Box).To - extentOf(runs[^1][0].Box).From > length + 1e-6)
            {
                runs.Add([]);
            }

            runs[^1].Add(seat);
        }

        return runs;
    }
}
