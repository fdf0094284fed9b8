namespace Sitdown.Printouts;

/// <summary>The widths that the columns of a printed list need. All are in em.</summary>
/// <param name="Widths">That of each column, with its padding.</param>
/// <param name="Lines">How many lines a cell may need, where the columns had to be cut.</param>
/// <param name="LeastShare">The share of its size to which the longest cell shrinks.</param>
internal sealed record ColumnWidths(double[] Widths, int Lines, double LeastShare)
{
    // A cell that is this many times as wide as nine in ten of the others shrinks by itself, so that the whole list need not.
    private const double Outlier = 1.5;

    // Keeps a cell that just fits from being wrapped.
    private const double Spare = 0.1;

    // What a list leaves free on each side of a cell.
    private const double Padding = 0.45;

    // A wrapped line is on average this full.
    private const double LineFill = 0.85;
    private const int MostLines = 4;

    public double Total { get; } = Widths.Sum();

    /// <summary>Measures a list, and cuts its widest columns if there is not room for all.</summary>
    /// <param name="list">The list.</param>
    /// <param name="canvas">Measures its text.</param>
    /// <param name="room">The width of the page.</param>
    /// <param name="leastShare">The share of its size below which no cell may shrink.</param>
    public static ColumnWidths Of(PrintedList list, ChartCanvas canvas, double room, double leastShare)
    {
        var texts = list.Columns.Select((_, column) => TextWidth(list, column, canvas, leastShare)).ToArray();
        var natural = texts.Zip(list.Columns, (text, look) => Math.Max(look.LeastWidth, text.Given + Spare + (2 * Padding))).ToArray();
        var shares = texts.Where(text => text.Longest > 0).Select(text => text.Given / text.Longest);
        var widest = LargestAllowed(natural, room);
        var ofText = natural.Where((width, column) => width > list.Columns[column].LeastWidth).Append(0).Max();
        var lines = ofText > widest ? Math.Min(MostLines, Math.Ceiling(ofText / widest / LineFill)) : 1;
        return new ColumnWidths(Array.ConvertAll(natural, width => Math.Min(width, widest)), (int)lines, shares.Append(1).Min());
    }

    /// <summary>The size to which the largest are cut so that all fit, while small ones keep theirs.</summary>
    public static double LargestAllowed(double[] sizes, double room)
    {
        var sorted = sizes.Order().ToArray();
        return sorted.Select((_, kept) => (room - sorted[..kept].Sum()) / (sorted.Length - kept)).DefaultIfEmpty().Max();
    }

    private static (double Given, double Longest) TextWidth(PrintedList list, int column, ChartCanvas canvas, double leastShare)
    {
        var headers = Measure(list.Sections.Select(section => section.Header[column]), list.HasNamedSections, canvas);
        var rows = list.Sections.SelectMany(section => section.Rows);
        var cells = Measure(rows.Select(row => row[column]), list.Columns[column].IsBold, canvas);
        var longest = Math.Max(headers.Longest, cells.Longest);
        return (Math.Max(Math.Max(headers.Usual, cells.Usual), leastShare * longest), longest);
    }

    private static (double Usual, double Longest) Measure(IEnumerable<string> texts, bool isBold, ChartCanvas canvas)
    {
        var distinct = texts.Where(text => text.Length > 0).Distinct(StringComparer.Ordinal);
        var widths = distinct.Select(text => canvas.WidthInEm(text, isBold)).Order().ToList();
        return widths.Count == 0 ? (0, 0) : (Math.Min(widths[^1], Outlier * widths[widths.Count * 9 / 10]), widths[^1]);
    }
}
