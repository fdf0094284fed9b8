namespace Sitdown.Printouts;

/// <summary>A name or a heading of a poster, with its width in em.</summary>
internal sealed record PosterLine(string Text, double Width, ChartMention? Mention = null);

/// <summary>A table of a poster.</summary>
internal sealed record PosterBlock(PosterLine Heading, PosterLine[] Names);

/// <summary>Arranges tables in centred rows, in the largest type that fits a sheet. A large table takes several columns.</summary>
internal sealed class PosterGrid
{
    private const int MostInColumn = 14;
    private const double SizeStep = 0.97;

    // In points, on A4.
    private const double LargestSize = 17;

    // In em.
    private const double HeadingSize = 1.25;

    private const double UnderHeading = 0.55;

    private const double MostGap = 4;

    // A line shrinks to this share of its size before it wraps, and a wrapped one is on average this full.
    private const double Squeeze = 0.9;
    private const double LineFill = 0.75;

    private static readonly Spacing Generous = new(Line: 1.36, Gutter: 1.2, Gap: 1.3);
    private static readonly Spacing Tight = new(Line: 1.18, Gutter: 0.6, Gap: 0.7);

    private readonly PosterBlock[] _blocks;
    private readonly ChartSize _body;
    private readonly double _smallest;
    private readonly double _usualWidth;
    private readonly Spacing _spacing = Generous;
    private readonly Arrangement _best;

    public PosterGrid(PosterBlock[] blocks, ChartCanvas body, double paperScale)
    {
        var names = blocks.SelectMany(block => block.Names).ToList();
        var widths = names.Select(name => name.Width).DefaultIfEmpty(1).Order().ToList();
        _blocks = blocks;
        _body = new ChartSize(body.Width, body.Height);
        _smallest = ListSizes.SmallestName * body.TextScale();

        // A few long names wrap, so that the others need not be small.
        _usualWidth = Math.Max(widths[widths.Count * 17 / 20], names.Select(WidestWordOf).Append(0).Max());

        // The spacing is tight only if that saves a sheet.
        var generousPages = Arrange(_smallest).Pages.Count;
        _spacing = Tight;
        var fewestPages = Math.Min(generousPages, Arrange(_smallest).Pages.Count);
        _spacing = fewestPages < generousPages ? Tight : Generous;

        _best = Arrange(Math.Max(_smallest, LargestSize * paperScale * body.TextScale()));
        while (_best.Size > _smallest && (_best.Pages.Count > fewestPages || Overflows(_best)))
        {
            _best = Arrange(Math.Max(_smallest, SizeStep * _best.Size));
        }
    }

    public int PageCount => _best.Pages.Count;

    public void Draw(ChartCanvas body, PrintJob job, int page)
    {
        var (size, columns, pages) = _best;
        var rows = pages[page];
        var spare = body.Height - rows.Sum(row => row.Height);
        var gap = Math.Min(MostGap * size, Math.Max(_spacing.Gap * size, spare / rows.Count));
        var top = Math.Max(0, spare - (gap * (rows.Count - 1))) * 0.4;
        foreach (var row in rows)
        {
            var left = (columns - row.Cells.Sum(cell => cell.Columns.Length)) * body.Width / columns / 2;
            foreach (var cell in row.Cells)
            {
                var width = cell.Columns.Length * body.Width / columns;
                DrawCell(body.Part(left, top, width, body.Height - top), job, cell, row.HeadingHeight);
                left += width;
            }

            top += row.Height + gap;
        }
    }

    private void DrawCell(ChartCanvas canvas, PrintJob job, Cell cell, double headingHeight)
    {
        var size = _best.Size;
        var margin = _spacing.Gutter * size / 2;
        var heading = job.Looks.Heading with { Size = ChartLength.FromPoints(HeadingSize * size) };

        // The lines of one name stand closer than two names do.
        var style = new TextStyle { Size = ChartLength.FromPoints(size), Leading = "0.38em" };
        var middle = canvas.Width / 2;
        var ownHeight = HeightOf(cell.Heading, HeadingSize * size, canvas.Width);
        canvas.Part(margin, headingHeight - ownHeight, canvas.Width - (2 * margin), ownHeight).Heading(cell.Heading.Text, heading);
        var rule = Ornaments.Hairline(job.Theme.RuleColor ?? "#999999", size / TextLooks.UsualSize);
        canvas.Line(middle - (1.5 * size), headingHeight + (0.15 * size), middle + (1.5 * size), headingHeight + (0.15 * size), rule);

        var width = canvas.Width / cell.Columns.Length;
        for (var column = 0; column < cell.Columns.Length; column++)
        {
            var top = headingHeight + (UnderHeading * size);
            foreach (var name in cell.Columns[column])
            {
                var height = HeightOf(name, size, width);
                canvas.Part((column * width) + margin, top, width - (2 * margin), height).About(name.Mention!).Text(name.Text, style);
                top += height;
            }
        }
    }

    /// <summary>Of the numbers of columns that take the fewest pages, the one that leaves the fewest cells empty.</summary>
    private Arrangement Arrange(double size)
    {
        var most = Math.Max(1, (int)(_body.Width / size / (_usualWidth + _spacing.Gutter)));
        var arrangements = Enumerable
            .Range(1, most)
            .Select(columns => new Arrangement(size, columns, Paginate(RowsOf(size, columns), size)));
        return arrangements.MinBy(tried => (Overflows(tried), tried.Pages.Count, tried.Columns * tried.Pages.Sum(rows => rows.Count)))!;
    }

    private bool Overflows(Arrangement tried) => tried.Pages.Exists(rows => rows.Exists(row => row.Height > _body.Height));

    private List<List<Row>> Paginate(IEnumerable<Row> rows, double size) =>
        Fill(rows, row => row.Height + (_spacing.Gap * size), _body.Height + (_spacing.Gap * size));

    private IEnumerable<Row> RowsOf(double size, int columns)
    {
        var width = _body.Width / columns;
        foreach (var cells in Fill(_blocks.SelectMany(CellsOf), cell => cell.Columns.Length, columns))
        {
            var headings = cells.Select(cell => HeightOf(cell.Heading, HeadingSize * size, cell.Columns.Length * width)).Append(0).Max();
            var names = cells.SelectMany(cell => cell.Columns).Select(column => column.Sum(name => HeightOf(name, size, width)));
            yield return new Row(cells, headings, headings + (UnderHeading * size) + names.Append(0).Max());
        }

        // A table that is too large for a row goes on in the next, under its heading again.
        IEnumerable<Cell> CellsOf(PosterBlock block) =>
            from names in block.Names.Chunk(columns * MostInColumn)
            let span = (names.Length + MostInColumn - 1) / MostInColumn
            select new Cell(block.Heading, [.. names.Chunk((names.Length + span - 1) / span)]);
    }

    /// <summary>Puts items in order into bins of a capacity. There is at least one bin.</summary>
    private static List<List<T>> Fill<T>(IEnumerable<T> items, Func<T, double> sizeOf, double capacity)
    {
        List<List<T>> bins =
        [
            [],
        ];
        var used = 0.0;
        foreach (var item in items)
        {
            if (used > 0 && used + sizeOf(item) > capacity)
            {
                bins.Add([]);
                used = 0;
            }

            bins[^1].Add(item);
            used += sizeOf(item);
        }

        return bins;
    }

    private static double WidestWordOf(PosterLine name) =>
        name.Width * (name.Text.Split(' ', '-').Max(word => word.Length) + 1) / name.Text.Length;

    private double HeightOf(PosterLine line, double size, double width)
    {
        var share = line.Width * size / (width - (_spacing.Gutter * size));
        var fits = share * Math.Max(Squeeze, _smallest / size) <= 1;
        return (fits ? 1 : Math.Ceiling(share / LineFill)) * _spacing.Line * size;
    }

    /// <summary>In em: the height of a line, and the least space between columns and between rows.</summary>
    private sealed record Spacing(double Line, double Gutter, double Gap);

    private sealed record Cell(PosterLine Heading, PosterLine[][] Columns);

    private sealed record Row(List<Cell> Cells, double HeadingHeight, double Height);

    private sealed record Arrangement(double Size, int Columns, List<List<Row>> Pages);
}
