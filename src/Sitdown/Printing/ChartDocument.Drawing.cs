using Sitdown.Documents;
using Sitdown.Printing;

namespace Sitdown;

// Pages and cards that the user draws.
public sealed partial class ChartDocument
{
    /// <summary>Adds a page of your own.</summary>
    /// <param name="draw">Draws inside the page's margins. It is called in each render, in order, on the thread that renders.</param>
    /// <param name="page">The setup of this page alone. By default it is the document's.</param>
    /// <exception cref="SeatingChartException">A value of the setup is wrong.</exception>
    public ChartDocument AddPage(Action<ChartCanvas> draw, PageSetup? page = null)
    {
        ArgumentNullException.ThrowIfNull(draw);
        return Add(new DrawnEntry(context => Recording.Run(draw, context, hasOwnPages: true), page?.ToElement()));
    }

    /// <summary>Adds a card or a label for each item, on as many sheets as that takes. They have no header, footer or fill.</summary>
    /// <param name="items">What the cards are for, such as the assignments of a plan. They are read at once.</param>
    /// <param name="sheet">Where the cards lie on the paper.</param>
    /// <param name="draw">Draws one card. It is called in each render, in order, on the thread that renders.</param>
    /// <exception cref="SeatingChartException">A value of the sheet is wrong, or its pieces do not fit on the paper.</exception>
    public ChartDocument AddCards<T>(IEnumerable<T> items, ChartSheet sheet, Action<ChartCanvas, T> draw)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(sheet);
        ArgumentNullException.ThrowIfNull(draw);
        var painter = new SheetPainter(sheet);
        var sheets = painter.Sheets([.. items], draw);
        return Add(new LazyEntries(sheets.Select(EntryFor)));

        DrawnEntry EntryFor(Action<ChartCanvas> drawSheet) =>
            new(context => Recording.Run(drawSheet, context, hasOwnPages: false), painter.Page) { IsTrueToSize = !sheet.CutMarks };
    }

    /// <summary>Adds a page with the numbered outlines of a sheet's pieces, to print on plain paper and hold against the stock.</summary>
    /// <exception cref="SeatingChartException">A value of the sheet is wrong, or its pieces do not fit on the paper.</exception>
    public ChartDocument AddOutlines(ChartSheet sheet)
    {
        ArgumentNullException.ThrowIfNull(sheet);
        var whole = sheet with { Skip = 0, CutMarks = false };
        var outline = new BlockStyle { Stroke = "0.5pt" };
        var numbers = Enumerable.Range(1, new SheetPainter(whole).Pieces);
        return AddCards(numbers, whole, (face, number) => face.Box(outline).Text($"{number}"));
    }
}
