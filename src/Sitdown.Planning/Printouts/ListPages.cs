using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Printouts;

/// <summary>A column of a list.</summary>
/// <param name="Header">Its heading.</param>
/// <param name="Share">Its width, against those of the others.</param>
/// <param name="Cell">What it shows for a person.</param>
/// <param name="IsBold">Whether that is bold.</param>
internal sealed record ListColumn(string Header, double Share, Func<Guest, string> Cell, bool IsBold = false);

/// <summary>The lists: evenly filled pages, each with its own heading, since they are pinned up and passed round singly.</summary>
internal sealed class ListPages(PrintJob job, string heading, string? subheading, List<Guest> guests, ListColumn[] columns)
{
    private const int MostInOneColumn = 34,
        MostInColumnOfTwo = 42,
        MostToSign = 25;

    // In points.
    private const double TallestRow = 30,
        LargestText = 14,
        Gutter = 22,
        Padding = 5;

    private bool IsForSigning { get; init; }

    public static IEnumerable<PageDrawing> RoomFinder(PrintJob job) =>
        new ListPages(
            job,
            job.Words.RoomFinder,
            null,
            job.ByName(job.Guests),
            [
                new(job.NameHeading, 5.3, guest => guest.ListName),
                new(job.Words.Room, 3.4, guest => job.RoomName(guest.Room) ?? ""),
                SeatColumn(job, 1.5),
            ]
        ).Pages();

    public static IEnumerable<PageDrawing> DoorList(PrintJob job, int room) =>
        OfRoom(
            job,
            room,
            job.Words.DoorList,
            job.ByName(job.In(room)),
            [new(job.NameHeading, 4, guest => guest.ListName), SeatColumn(job, 1)],
            isForSigning: false
        );

    public static IEnumerable<PageDrawing> SignatureSheet(PrintJob job, int room) =>
        OfRoom(
            job,
            room,
            job.Words.SignatureSheet,
            job.BySeat(room),
            [
                SeatColumn(job, 1),
                new(job.NameHeading, 4, guest => guest.ListName),
                .. job.ShowsIds ? [new ListColumn(job.Words.Id, 1.6, guest => guest.Person.Id)] : Array.Empty<ListColumn>(),
                .. job.Columns.Select(column => new ListColumn(column, 1.8, guest => guest.Person.Cell(column))),
                new(job.Words.Signature, 4, _ => ""),
            ],
            isForSigning: true
        );

    private static ListColumn SeatColumn(PrintJob job, double share) => new(job.Words.Seat, share, guest => guest.Seat.Label, IsBold: true);

    private static IEnumerable<PageDrawing> OfRoom(
        PrintJob job,
        int room,
        string kind,
        List<Guest> guests,
        ListColumn[] columns,
        bool isForSigning
    ) =>
        new ListPages(job, job.RoomName(room) ?? kind, job.RoomName(room) is null ? null : kind, guests, columns)
        {
            IsForSigning = isForSigning,
        }.Pages();

    private static int DivideUp(int count, int by) => (count + by - 1) / by;

    private IEnumerable<PageDrawing> Pages()
    {
        var across = IsForSigning || guests.Count <= MostInOneColumn ? 1 : 2;
        var pages = Math.Max(1, DivideUp(guests.Count, IsForSigning ? MostToSign : across * MostInColumnOfTwo));
        var rows = DivideUp(guests.Count, pages * across);
        return Enumerable
            .Range(0, pages)
            .Select(page =>
                (PageDrawing)(
                    (sheet, box) =>
                    {
                        var body = box.Below(DrawHead(sheet, box, pages > 1 ? MessageText.Text($"{page + 1} / {pages}") : null));
                        var width = (body.Width - ((across - 1) * Gutter)) / across;
                        for (var part = 0; part < across; part++)
                        {
                            var place = body with
                            {
                                X = body.X + (part * (width + Gutter)),
                                Width = width,
                                Height = Math.Min(TallestRow, body.Height / (rows + 1)),
                            };
                            DrawRows(
                                sheet,
                                place,
                                guests.Skip(((page * across) + part) * rows).Take(rows),
                                across == 2 ? (columns.Length > 2 ? 9 : 11.5)
                                    : IsForSigning ? 11
                                    : LargestText
                            );
                        }
                    }
                )
            );
    }

    /// <summary>Returns the height that it takes.</summary>
    private double DrawHead(Sheet sheet, Box box, string? count)
    {
        var head = box with { Height = Math.Min(58, 0.1 * box.Height) };
        sheet.Write(heading, new Look(26, IsBold: true), head.Part(0, 0, 0.88, 0.56));
        sheet.Write(count, new Look(12, NameAlignment.End, IsMuted: true), head.Part(0.9, 0, 0.1, 0.56));
        sheet.Write(PrintJob.Joined(subheading, job.Options.Title), new Look(13, IsMuted: true), head.Part(0, 0.58, 1, 0.3));
        return head.Height;
    }

    private void DrawRows(Sheet sheet, Box row, IEnumerable<Guest> shown, double largest)
    {
        var size = Math.Min(largest, 0.66 * row.Height);
        DrawCells(sheet, row, column => (column.Header, new Look(0.85 * size, IsMuted: true)));
        sheet.Line(row.X, row.Bottom, row.Right, row.Bottom, new Pen(1, Rgba.Black));
        foreach (var (guest, index) in shown.Select((guest, index) => (guest, index)))
        {
            row = row.Moved(0, row.Height);
            if (IsForSigning)
            {
                sheet.Line(row.X, row.Bottom, row.Right, row.Bottom, new Pen(0.5, Sheet.Light));
            }
            else if (index % 2 == 1)
            {
                sheet.Fill(row, Sheet.Faint);
            }

            DrawCells(sheet, row, column => (column.Cell(guest), new Look(size, IsBold: column.IsBold)));
        }
    }

    private void DrawCells(Sheet sheet, Box row, Func<ListColumn, (string Text, Look Look)> content)
    {
        var (x, unit) = (row.X, row.Width / columns.Sum(column => column.Share));
        foreach (var column in columns)
        {
            var (text, look) = content(column);
            var padding = Math.Min(Padding, column.Share * unit / 8);
            sheet.Write(
                text,
                look,
                new Box(x + padding, row.Y + (0.05 * row.Height), (column.Share * unit) - (1.5 * padding), 0.9 * row.Height)
            );
            x += column.Share * unit;
        }
    }
}
