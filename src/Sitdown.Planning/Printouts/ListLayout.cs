namespace Sitdown.Printouts;

/// <summary>Fits a list to its paper: on the fewest pages, and on those in the largest type, with blocks of rows side by side.</summary>
internal sealed class ListLayout
{
    // In em: the gap between two blocks, the height of a row, and what each further line of a cell adds to that.
    private const double Gutter = 1.6;
    private const double LowestRow = 1.55;
    private const double TallestRow = 2.1;
    private const double TallestRowToWriteIn = 2.6;
    private const double FurtherLine = 1.5;

    // Another block must make the type so many times as large.
    private const double WorthABlock = 1.08;

    private const double HeaderShare = 0.85;

    private readonly PrintedList _list;
    private readonly ChartSize _body;
    private readonly ListSizes _sizes;
    private readonly ColumnWidths _widths;
    private readonly Arrangement _arrangement;
    private readonly List<List<ListPiece>> _blocks;

    /// <param name="list">The list.</param>
    /// <param name="body">Where it goes on its first page, and so on all.</param>
    /// <param name="paperScale">See <see cref="CanvasExtensions.PaperScale"/>.</param>
    public ListLayout(PrintedList list, ChartCanvas body, double paperScale)
    {
        _list = list;
        _body = new ChartSize(body.Width, body.Height);
        _sizes = ListSizes.For(list.Purpose, paperScale, body.TextScale());
        _widths = ColumnWidths.Of(list, body, body.Width / _sizes.Smallest, leastShare: 0);
        _arrangement = Arrange();

        // The columns widen for an unusually long cell only if it could not be read otherwise.
        var smallest = ListSizes.SmallestName * body.TextScale();
        if (_widths.LeastShare < 1 && _widths.LeastShare * _arrangement.Size < smallest)
        {
            _widths = ColumnWidths.Of(list, body, body.Width / _sizes.Smallest, smallest / _sizes.Smallest);
            _arrangement = Arrange();
        }

        _blocks = ListFlow.Blocks(list.Sections, _arrangement.Lines);
    }

    public int PageCount => DivideUp(_blocks.Count, _arrangement.Blocks);

    // In em.
    private double FurtherLines => (_widths.Lines - 1) * FurtherLine;

    public void Draw(ChartCanvas body, Stationery job, int page)
    {
        var (blocks, lines, size) = _arrangement;
        var tallest = _list.Purpose == ListPurpose.Writing ? TallestRowToWriteIn : TallestRow;
        var width = (_body.Width - ((blocks - 1) * Gutter * size)) / blocks;
        var height = Math.Min((tallest + FurtherLines) * size, _body.Height / lines);
        var style = StyleOf(job, size / body.TextScale()) with { RowHeight = ChartLength.FromPoints(height) };
        var left = 0.0;
        foreach (var block in _blocks.Skip(page * blocks).Take(blocks))
        {
            foreach (var (section, rows, top) in block)
            {
                var place = body.Below(top * height);
                place
                    .Part(left, 0, width, place.Height)
                    .List(section.Header.Select(ColumnOf), section.Rows[rows], style, section.Mentions?[rows]);
            }

            left += width + (Gutter * size);
        }
    }

    private static int DivideUp(int count, int by) => (count + by - 1) / by;

    private Arrangement Arrange()
    {
        var lowestRow = Math.Max(_sizes.LowestRow, (LowestRow + FurtherLines) * _sizes.Smallest);
        var mostLines = Math.Max(2, (int)(_body.Height / lowestRow));
        var mostBlocks = Math.Max(1, (int)(((_body.Width / _sizes.Smallest) + Gutter) / (_widths.Total + Gutter)));
        var fewestBlocks = ListFlow.Blocks(_list.Sections, mostLines).Count;
        var pages = DivideUp(fewestBlocks, mostBlocks);

        var best = With(DivideUp(fewestBlocks, pages));
        for (var blocks = best.Blocks + 1; blocks <= mostBlocks; blocks++)
        {
            var next = With(blocks);
            best = next.Size > WorthABlock * best.Size ? next : best;
        }

        return best;

        Arrangement With(int blocks)
        {
            var lines = ListFlow.FewestLines(_list.Sections, pages * blocks, mostLines);
            var byWidth = _body.Width / ((blocks * (_widths.Total + Gutter)) - Gutter);
            var byHeight = _body.Height / lines / (LowestRow + FurtherLines);
            return new Arrangement(blocks, lines, Math.Min(_sizes.Largest, Math.Min(byWidth, byHeight)));
        }
    }

    private ChartListStyle StyleOf(Stationery job, double size)
    {
        // The header's size is a share of that of the cells, and it stands as its column does.
        var share = Math.Max(HeaderShare, TextLooks.SmallestSize / size);
        var quiet = job.Looks.Muted(share * TextLooks.UsualSize) with { Align = null, Weight = 400 };
        var style = new ChartListStyle { Text = TextLooks.Plain(size), HeaderText = _list.HasNamedSections ? job.Looks.Heading : quiet };
        if (job.Theme.RuleColor is { } color)
        {
            style = style with
            {
                HeaderRule = Ornaments.Hairline(color, 1.5),
                Rule = $"{TextLooks.Length(size / 28, "pt")} dotted {color}",
            };
        }

        return _list.Purpose == ListPurpose.Writing
            ? style with
            {
                Rule = "0.5pt #b4b4b4",
            }
            : style with
            {
                Rule = style.Rule ?? "none",
                Stripe = job.Theme.Stripe,
            };
    }

    private ChartListColumn ColumnOf(string header, int column)
    {
        var look = _list.Columns[column];
        var style = new TextStyle { Weight = look.IsBold ? 700 : null, Align = look.IsAtEnd ? NameAlignment.End : NameAlignment.Start };
        return (ChartListColumn)header with { Width = TextLooks.Length(_widths.Widths[column], "fr"), Style = style };
    }

    /// <param name="Blocks">How many stand side by side.</param>
    /// <param name="Lines">The lines of each.</param>
    /// <param name="Size">That of the type, in points.</param>
    private readonly record struct Arrangement(int Blocks, int Lines, double Size);
}
