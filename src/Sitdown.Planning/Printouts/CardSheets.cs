namespace Sitdown.Printouts;

/// <summary>Puts the cards of one pack on stock, or on plain paper that is cut into pieces.</summary>
internal sealed class CardSheets(PrintJob job)
{
    // In millimetres: what the margins leave of A4.
    private const double CutWidth = 182;
    private const double CutHeight = 269;

    private bool _hasUsedStock;

    /// <summary>The stock of the options, or else plain paper with two pieces across.</summary>
    public ChartSheet Sheet(int down, bool isFolded = false) =>
        job.Options.Sheet
        ?? new ChartSheet
        {
            Paper = job.Options.Paper,
            Across = 2,
            Down = down,
            Left = Stationery.Margin,
            Top = Stationery.Margin,
            Folded = isFolded,
            CutMarks = true,
        };

    /// <summary>Is called in the order in which the sheets are printed.</summary>
    public ChartDocument Of<T>(IEnumerable<T> items, ChartSheet sheet, Action<ChartCanvas, T> draw)
    {
        var all = items.ToArray();
        var document = job.NewDocument();
        if (job.Options is { Only: not null, Sheet: null } && job.People.Length == 1 && sheet.CutMarks)
        {
            return document.AddPage(page => DrawAlone(page, sheet, face => draw(face, all[0])), PageOfOne(sheet));
        }

        // Only the first sheet of a pack has lost any pieces.
        var isFirst = !_hasUsedStock;
        _hasUsedStock |= sheet.Skip != 0 && all.Length > 0;
        sheet = isFirst ? sheet : sheet with { Skip = 0 };
        if (!job.Options.Duplex)
        {
            return document.AddCards(all, sheet, draw);
        }

        for (var done = 0; done < all.Length; sheet = sheet with { Skip = 0 })
        {
            var pieces = (sheet.Across * sheet.Down) - sheet.Skip;
            document = document.AddCards(all.Skip(done).Take(pieces), sheet, draw).AddSheetBreak();
            done += pieces;
        }

        return document;
    }

    private static PageSetup PageOfOne(ChartSheet sheet) =>
        new()
        {
            Width = TextLooks.Length(CutWidth / sheet.Across, "mm"),
            Height = TextLooks.Length(CutHeight / sheet.Down, "mm"),
            Margin = "0",
        };

    private static void DrawAlone(ChartCanvas page, ChartSheet sheet, Action<ChartCanvas> draw)
    {
        draw(sheet.Folded ? page.Below(page.Height / 2) : page);
        if (sheet.Folded)
        {
            draw(page.Turned(180).Decoration().Below(page.Height / 2));
        }
    }
}
