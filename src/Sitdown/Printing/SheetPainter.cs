using Sitdown.Core;

namespace Sitdown.Printing;

/// <summary>Checks a sheet, and draws cards on it.</summary>
internal sealed class SheetPainter
{
    // In points.
    private const double MarkGap = 4;
    private const double MarkLength = 12;
    private const double CrossArm = 4;

    private static readonly ChartStroke Mark = "0.5pt black";
    private static readonly ChartStroke Cross = "0.5pt #b4b4b4";
    private static readonly ChartStroke Crease = "0.5pt dotted #b4b4b4";

    private readonly ChartSheet _sheet;
    private readonly SheetAxis _across;
    private readonly SheetAxis _down;

    public SheetPainter(ChartSheet sheet)
    {
        // A document's header would be printed on the labels.
        var setup = new PageSetup
        {
            Paper = sheet.Paper,
            Portrait = !sheet.Landscape,
            Margin = "0",
            Header = "",
            Footer = "",
            Fill = "none",
        };
        Page = setup.ToElement();
        var paper = PageMetrics.Of(Page, em: 0);
        _sheet = sheet;
        _across = SheetAxis.Across(sheet, paper.Width);
        _down = SheetAxis.Down(sheet, paper.Height);
        if (sheet.Skip < 0 || sheet.Skip >= Pieces)
        {
            var message = MessageText.Text($"Skip: {sheet.Skip} is out of range; on this sheet it must be from 0 to {Pieces - 1}");
            throw new SeatingChartException(DiagnosticId.OutOfRange, message);
        }
    }

    public Element Page { get; }

    public int Pieces => _across.Count * _down.Count;

    /// <summary>What draws each sheet.</summary>
    public IEnumerable<Action<ChartCanvas>> Sheets<T>(T[] items, Action<ChartCanvas, T> draw)
    {
        var places = items.Select((item, index) => (Item: item, Place: index + _sheet.Skip));
        foreach (var cards in places.GroupBy(card => card.Place / Pieces))
        {
            yield return page =>
            {
                DrawMarks(page, RowOf(cards.First().Place), RowOf(cards.Last().Place));
                foreach (var (item, place) in cards)
                {
                    DrawCard(page, place, face => draw(face, item));
                }
            };
        }
    }

    private int RowOf(int place) => place / _across.Count % _down.Count;

    private void DrawCard(ChartCanvas page, int place, Action<ChartCanvas> draw)
    {
        var card = page.Part(_across.StartOf(place % _across.Count), _down.StartOf(RowOf(place)), _across.Size, _down.Size);
        if (_sheet is { Folded: true, CutMarks: true })
        {
            card.Line("6%", "50%", "94%", "50%", Crease);
        }

        card.DrawCard(_sheet.Folded, draw);
    }

    /// <summary>
    /// Marks outside the pieces at both ends of each cut, and a small cross where cuts meet, for when the margin is gone.
    /// </summary>
    private void DrawMarks(ChartCanvas page, int firstRow, int lastRow)
    {
        if (!_sheet.CutMarks)
        {
            return;
        }

        var xs = _across.Cuts(0, _across.Count - 1);
        var ys = _down.Cuts(firstRow, lastRow);
        foreach (var x in xs)
        {
            page.Line(x, ys[0] - MarkGap, x, ys[0] - MarkGap - MarkLength, Mark);
            page.Line(x, ys[^1] + MarkGap, x, ys[^1] + MarkGap + MarkLength, Mark);
        }

        foreach (var y in ys)
        {
            page.Line(xs[0] - MarkGap, y, xs[0] - MarkGap - MarkLength, y, Mark);
            page.Line(xs[^1] + MarkGap, y, xs[^1] + MarkGap + MarkLength, y, Mark);
            foreach (var x in xs)
            {
                page.Line(x - CrossArm, y, x + CrossArm, y, Cross);
                page.Line(x, y - CrossArm, x, y + CrossArm, Cross);
            }
        }
    }
}
