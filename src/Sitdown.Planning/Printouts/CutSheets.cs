using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Printouts;

/// <summary>Pages that are cut into equal pieces, two across.</summary>
internal static class CutSheets
{
    private const int Across = 2;

    // In points.
    private const double MarkGap = 4,
        MarkLength = 12,
        Cross = 4;

    private static readonly Pen Mark = new(0.5, Rgba.Black);

    public static IEnumerable<PageDrawing> Pages(List<Guest> guests, int down, Action<Sheet, Box, Guest> draw) =>
        guests.Chunk(Across * down).Select(page => (PageDrawing)((sheet, box) => DrawPage(sheet, box, page, down, draw)));

    private static void DrawPage(Sheet sheet, Box box, Guest[] page, int down, Action<Sheet, Box, Guest> draw)
    {
        var piece = box.Part(0, 0, 1.0 / Across, 1.0 / down);
        DrawMarks(sheet, piece, (page.Length + Across - 1) / Across);
        for (var index = 0; index < page.Length; index++)
        {
            draw(sheet, piece.Moved(index % Across * piece.Width, index / Across * piece.Height), page[index]);
        }
    }

    /// <summary>Marks outside the pieces at both ends of each cut, and a small cross where cuts meet, for when the margin is gone.</summary>
    private static void DrawMarks(Sheet sheet, Box first, int rows)
    {
        var all = first with { Width = Across * first.Width, Height = rows * first.Height };
        var (xs, ys) = (
            Enumerable.Range(0, Across + 1).Select(cut => all.X + (cut * first.Width)),
            Enumerable.Range(0, rows + 1).Select(cut => all.Y + (cut * first.Height))
        );
        foreach (var x in xs)
        {
            sheet.Line(x, all.Y - MarkGap, x, all.Y - MarkGap - MarkLength, Mark);
            sheet.Line(x, all.Bottom + MarkGap, x, all.Bottom + MarkGap + MarkLength, Mark);
        }

        foreach (var y in ys)
        {
            sheet.Line(all.X - MarkGap, y, all.X - MarkGap - MarkLength, y, Mark);
            sheet.Line(all.Right + MarkGap, y, all.Right + MarkGap + MarkLength, y, Mark);
            foreach (var x in xs)
            {
                sheet.Line(x - Cross, y, x + Cross, y, Mark with { Color = Sheet.Light });
                sheet.Line(x, y - Cross, x, y + Cross, Mark with { Color = Sheet.Light });
            }
        }
    }
}
