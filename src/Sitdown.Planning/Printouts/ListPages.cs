using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>A column of a list.</summary>
/// <param name="Header">Its heading.</param>
/// <param name="Share">Its width, against those of the others.</param>
/// <param name="Cell">What it shows for a person.</param>
/// <param name="IsBold">Whether that is bold.</param>
internal sealed record ListColumn(string Header, double Share, Func<PrintedPerson, string> Cell, bool IsBold = false)
{
    public ChartListColumn ToChartColumn() =>
        new()
        {
            Header = Header,
            Width = MessageText.Text($"{Share}fr"),
            Style = IsBold ? new TextStyle { Weight = 700 } : null,
        };
}

/// <summary>Divides a list evenly among pages, each with its own heading, since they are pinned up and passed round singly.</summary>
internal sealed record ListPages(List<PrintedPerson> People, ListColumn[] Columns)
{
    // In rows.
    private const int MostInOneBlock = 34;
    private const int MostInBlockOfTwo = 42;
    private const int MostToSign = 25;

    // In points.
    private const double TallestRow = 30;
    private const double TallestHead = 58;
    private const double Gutter = 22;

    private static readonly ChartListStyle ToRead = new() { Rule = "none", Stripe = "#f0f0f0" };
    private static readonly ChartListStyle ToSign = new() { Rule = "0.5pt #b4b4b4" };

    public string? Heading { get; init; }

    public string? Subheading { get; init; }

    public bool IsForSigning { get; init; }

    /// <summary>How many blocks of rows stand side by side on a page.</summary>
    private int Blocks => IsForSigning || People.Count <= MostInOneBlock ? 1 : 2;

    public IEnumerable<PageDrawing> Pages()
    {
        var mostOnPage = IsForSigning ? MostToSign : Blocks * MostInBlockOfTwo;
        var pages = Math.Max(1, DivideUp(People.Count, mostOnPage));
        return Enumerable.Range(0, pages).Select(DrawingOf);

        PageDrawing DrawingOf(int page) => (canvas, box) => DrawPage(canvas, box, page, pages);
    }

    private static int DivideUp(int count, int by) => (count + by - 1) / by;

    private void DrawPage(PageCanvas canvas, Box box, int page, int pages)
    {
        var head = box with { Height = Math.Min(TallestHead, 0.1 * box.Height) };
        DrawHead(canvas, head, pages > 1 ? MessageText.Text($"{page + 1} / {pages}") : null);

        var body = box.Below(head.Height);
        var rowsInBlock = DivideUp(People.Count, pages * Blocks);
        var width = (body.Width - ((Blocks - 1) * Gutter)) / Blocks;
        var firstRow = body with { Width = width, Height = Math.Min(TallestRow, body.Height / (rowsInBlock + 1)) };
        var style = StyleFor(firstRow.Height);
        var columns = Array.ConvertAll(Columns, column => column.ToChartColumn());
        for (var block = 0; block < Blocks; block++)
        {
            var shown = People.Skip(((page * Blocks) + block) * rowsInBlock).Take(rowsInBlock);
            var rows = shown.Select(person => Array.ConvertAll(Columns, column => column.Cell(person))).ToList();
            canvas.DrawList(columns, rows, style, firstRow.Moved(block * (width + Gutter), 0));
        }
    }

    private void DrawHead(PageCanvas canvas, Box head, string? count)
    {
        canvas.Write(Heading, new TextLook(26, IsBold: true), head.Part(0, 0, 0.88, 0.56));
        canvas.Write(count, new TextLook(12, NameAlignment.End, IsMuted: true), head.Part(0.9, 0, 0.1, 0.56));
        canvas.Write(Subheading, new TextLook(13, IsMuted: true), head.Part(0, 0.58, 1, 0.3));
    }

    private ChartListStyle StyleFor(double rowHeight)
    {
        var size = Math.Min(LargestText(), 0.66 * rowHeight);
        return (IsForSigning ? ToSign : ToRead) with
        {
            Text = new TextLook(size).ToStyle(),
            HeaderText = new TextLook(0.85 * size, IsMuted: true).ToStyle(),
        };
    }

    private double LargestText()
    {
        if (Blocks == 1)
        {
            return IsForSigning ? 11 : 14;
        }

        return Columns.Length > 2 ? 9 : 11.5;
    }
}
