using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Printouts;

/// <summary>Cards that stand on a desk when folded, and read from both sides.</summary>
internal static class DeskCards
{
    public static IEnumerable<PageDrawing> Pages(PrintJob job, int room) =>
        CutSheets.Pages(job.BySeat(room), down: 3, (sheet, card, guest) =>
        {
            var face = card.Part(0, 0.5, 1, 0.5);
            sheet.Line(
                face.X + (0.06 * face.Width),
                face.Y,
                face.Right - (0.06 * face.Width),
                face.Y,
                new Pen(0.5, Sheet.Light, Dash.Dotted)
            );
            var (details, size) = (job.Details(guest), job.Options.Names == NameDisplay.Full ? 26 : 38);
            var occasion = string.Join(
                '\n',
                new[] { job.RoomName(room), job.Options.Title }.Where(line => !string.IsNullOrWhiteSpace(line))
            );
            DrawNameAndSeat(sheet, face, guest, size, details.Length > 0 ? 0.44 : 0.58);
            sheet.Write(details, new Look(10, NameAlignment.Center), face.Part(0.06, 0.55, 0.88, 0.13));
            sheet.Write(occasion, new Look(8.5, NameAlignment.End, IsMuted: true), face.Part(0.32, 0.73, 0.62, 0.19));
            sheet.Turned(card, () => DrawNameAndSeat(sheet, face, guest, size, 0.58));
        });

    private static void DrawNameAndSeat(Sheet sheet, Box face, Guest guest, double size, double nameHeight)
    {
        sheet.Write(guest.Name, new Look(size, NameAlignment.Center, IsBold: true), face.Part(0.06, 0.1, 0.88, nameHeight));
        sheet.Write(guest.Seat.Label, new Look(20, IsBold: true), face.Part(0.06, 0.73, 0.24, 0.19));
    }
}
