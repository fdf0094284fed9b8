using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Printouts;

/// <summary>A slip for each person, with a map of their room as they see it when they face the front.</summary>
internal static class Slips
{
    // On a map of a larger hall the seats would be specks, and every slip would take long to draw.
    private const int MostSeatsOnMap = 500;

    // A cell's width over its height lies between these.
    private const double Narrowest = 0.8,
        Widest = 2.2;

    private static readonly Rgba SeatFill = Rgba.FromRgb(0xD6D6D6);

    public static IEnumerable<PageDrawing> Pages(PrintJob job, int room) =>
        CutSheets.Pages(job.ByName(job.In(room)), down: 4, (sheet, slip, guest) =>
        {
            sheet.Write(job.Options.Title, new Look(8.5, IsMuted: true), slip.Part(0.06, 0.06, 0.88, 0.07));
            sheet.Write(guest.Name, new Look(15, IsBold: true), slip.Part(0.06, 0.13, 0.88, 0.13));
            sheet.Write(job.Details(guest), new Look(9), slip.Part(0.06, 0.26, 0.88, 0.08));
            sheet.Write(job.RoomName(room), new Look(12, IsBold: true), slip.Part(0.06, 0.44, 0.29, 0.17));
            sheet.Write(job.Words.Seat, new Look(8.5, IsMuted: true), slip.Part(0.06, 0.66, 0.29, 0.07));
            sheet.Write(guest.Seat.Label, new Look(30, IsBold: true), slip.Part(0.06, 0.73, 0.29, 0.18));
            DrawMap(sheet, slip.Part(0.39, 0.42, 0.55, 0.51), job.Plan.Charts[room], guest.Seat, job.Words.Front);
        });

    private static void DrawMap(Sheet sheet, Box space, SeatingChart room, ChartSeat own, string front)
    {
        var height = Math.Min(space.Height, space.Width / room.Columns / Narrowest * room.Rows);
        var map = space.Centered(Math.Min(space.Width, space.Height / room.Rows * Widest * room.Columns), height);
        sheet.Write(front, new Look(7, NameAlignment.Center, IsMuted: true), new Box(space.X, map.Y - 13, space.Width, 9));
        sheet.Fill(map.Outside(new Insets(2, 2, 2, 2)), default, new Pen(0.5, Sheet.Light));

        var gap = 0.14 * Math.Min(map.Width / room.Columns, map.Height / room.Rows);
        Box BoxOf(Cells cells) =>
            map.Part(
                    1 - ((double)cells.LastColumn / room.Columns),
                    1 - ((double)cells.LastRow / room.Rows),
                    (double)cells.Columns / room.Columns,
                    (double)cells.Rows / room.Rows
                )
                .Inside(new Insets(gap, gap, gap, gap));
        var isLarge = room.Seats.Count > MostSeatsOnMap;
        foreach (var fixture in isLarge ? [] : room.State.Room.Items.Where(item => item.Shape == FurnitureKind.Fixture))
        {
            sheet.Fill(BoxOf(fixture.Cells), default, new Pen(0.4, Sheet.Light));
            sheet.Write(
                fixture.Label.Text,
                new Look(5, NameAlignment.Center, IsMuted: true),
                BoxOf(fixture.Cells).Part(0.05, 0.1, 0.9, 0.8)
            );
        }

        var marked = SeatIn(BoxOf(new Cells(own.Table.Column, own.Table.Row, own.Table.Columns, own.Table.Rows)), own);
        if (isLarge)
        {
            sheet.Fill(marked with { X = map.X, Width = map.Width }, SeatFill);
            sheet.Fill(marked with { Y = map.Y, Height = map.Height }, SeatFill);
        }

        foreach (var seat in isLarge ? [] : room.Seats)
        {
            DrawSeat(
                sheet,
                SeatIn(BoxOf(new Cells(seat.Table.Column, seat.Table.Row, seat.Table.Columns, seat.Table.Rows)), seat),
                seat,
                seat.IsBlocked ? Sheet.Faint : SeatFill
            );
        }

        DrawSeat(sheet, marked.Centered(Math.Max(4, marked.Width), Math.Max(4, marked.Height)), own, Rgba.Black);
    }

    private static void DrawSeat(Sheet sheet, Box box, ChartSeat seat, Rgba fill) =>
        sheet.Page.Items.Add(
            seat.Table.IsRound ? new PathItem(RoundedBox.Circle(box).Outline(), fill, null) : new BoxItem(box, fill, null)
        );

    /// <summary>A seat's share of its table, seen from the back.</summary>
    private static Box SeatIn(Box table, ChartSeat seat)
    {
        var item = seat.Table.Furniture;
        if (seat.Table.IsRound)
        {
            var size = table.ShortSide() * Math.Min(0.3, 2.0 / item.Seats.Length);
            var (sin, cos) = Math.SinCos(Math.Tau * seat.Place / item.Seats.Length);
            var reach = (table.ShortSide() - size) / 2;
            return table.Centered(size, size).Moved(-Math.Round(sin, 6) * reach, Math.Round(cos, 6) * reach);
        }

        var (width, height) = (1.0 / item.Arrangement.Across, 1.0 / item.Arrangement.Deep);
        var share = table.Part(
            1 - (((seat.Place % item.Arrangement.Across) + 1) * width),
            1 - (((seat.Place / item.Arrangement.Across) + 1) * height),
            width,
            height
        );
        var seam = item.Seats.Length > 1 ? 0.04 * share.ShortSide() : 0;
        return share.Inside(new Insets(seam, seam, seam, seam));
    }
}
