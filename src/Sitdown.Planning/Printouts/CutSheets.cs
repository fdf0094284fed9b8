using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>Draws the card or the slip of one person into its piece of a page.</summary>
internal delegate void PieceDrawing(PageCanvas canvas, Box piece, PrintedPerson person, bool withId);

/// <summary>Pages that are cut into equal pieces, two across.</summary>
internal static class CutSheets
{
    private const int Across = 2;

    // In points.
    private const double MarkGap = 4;
    private const double MarkLength = 12;
    private const double CrossArm = 4;

    private static readonly ChartStroke Mark = "0.5pt black";
    private static readonly ChartStroke Cross = "0.5pt #b4b4b4";
    private static readonly ChartStroke Crease = "0.5pt dotted #b4b4b4";

    public static IEnumerable<PageDrawing> Pages(List<PrintedPerson> people, int down, Predicate<PrintedPerson> needsId, PieceDrawing draw)
    {
        foreach (var page in people.Chunk(Across * down))
        {
            yield return (canvas, box) => DrawPage(canvas, box, page, down, needsId, draw);
        }
    }

    /// <summary>Marks where a card is folded, and gives its upright face.</summary>
    public static Box Fold(PageCanvas canvas, Box card)
    {
        var face = card.Part(0, 0.5, 1, 0.5);
        var fold = face.Part(0.06, 0, 0.88, 0);
        canvas.Line(fold.X, fold.Y, fold.Right, fold.Y, Crease);
        return face;
    }

    private static void DrawPage(
        PageCanvas canvas,
        Box box,
        PrintedPerson[] people,
        int down,
        Predicate<PrintedPerson> needsId,
        PieceDrawing draw
    )
    {
        var first = box.Part(0, 0, 1.0 / Across, 1.0 / down);
        DrawMarks(canvas, first, (people.Length + Across - 1) / Across);
        for (var index = 0; index < people.Length; index++)
        {
            var piece = first.Moved(index % Across * first.Width, index / Across * first.Height);
            var person = people[index];
            var withId = needsId(person);
            canvas.DrawPiece(person.ToMention(withId ? person.Id : null), piece, () => draw(canvas, piece, person, withId));
        }
    }

    /// <summary>
    /// Marks outside the pieces at both ends of each cut, and a small cross where cuts meet, for when the margin is gone.
    /// </summary>
    private static void DrawMarks(PageCanvas canvas, Box first, int rows)
    {
        var all = first with { Width = Across * first.Width, Height = rows * first.Height };
        var xs = Enumerable.Range(0, Across + 1).Select(cut => all.X + (cut * first.Width)).ToList();
        var ys = Enumerable.Range(0, rows + 1).Select(cut => all.Y + (cut * first.Height));
        foreach (var x in xs)
        {
            canvas.Line(x, all.Y - MarkGap, x, all.Y - MarkGap - MarkLength, Mark);
            canvas.Line(x, all.Bottom + MarkGap, x, all.Bottom + MarkGap + MarkLength, Mark);
        }

        foreach (var y in ys)
        {
            canvas.Line(all.X - MarkGap, y, all.X - MarkGap - MarkLength, y, Mark);
            canvas.Line(all.Right + MarkGap, y, all.Right + MarkGap + MarkLength, y, Mark);
            foreach (var x in xs)
            {
                canvas.Line(x - CrossArm, y, x + CrossArm, y, Cross);
                canvas.Line(x, y - CrossArm, x, y + CrossArm, Cross);
            }
        }
    }
}
