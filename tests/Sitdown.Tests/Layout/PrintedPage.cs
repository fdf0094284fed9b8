using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace Sitdown.Tests.Layout;

/// <summary>A text where it stands on a page, over all its lines.</summary>
/// <param name="Start">Its place in <see cref="PrintedPage.Text"/>.</param>
/// <param name="End">Where it ends there.</param>
/// <param name="Size">Of its smallest letter.</param>
/// <param name="Ink">The box round its letters.</param>
internal sealed record Occurrence(int Start, int End, double Size, Area Ink);

/// <summary>A page of a PDF in which a text is found however it is wrapped or turned.</summary>
internal sealed class PrintedPage
{
    private readonly List<(Area Ink, double Size, bool IsSlanted)> _signs = [];

    private PrintedPage(Page page)
    {
        var letters = page.Letters.SelectMany(letter => letter.Value.Trim().Select(sign => (Sign: sign, Letter: letter))).ToList();
        _signs.AddRange(
            letters.Select(one =>
                (PdfSheet.AreaOf(one.Letter.BoundingBox, page), one.Letter.PointSize, one.Letter.TextOrientation == TextOrientation.Other)
            )
        );
        Text = string.Concat(letters.Select(one => one.Sign));
        Paper = new Area(0, 0, page.Width, page.Height);
        Pictures = page.NumberOfImages;
        Filled = PdfSheet.ShapesOf(page).ToLookup(shape => shape.Fill, shape => shape.Area);
    }

    /// <summary>All its letters in the order in which they are drawn, with no spaces.</summary>
    public string Text { get; }

    public Area Paper { get; }

    public int Pictures { get; }

    public ILookup<string?, Area> Filled { get; }

    public static List<PrintedPage> ReadAll(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => new PrintedPage(page))];
    }

    public List<Occurrence> Find(string text)
    {
        var signs = text.Replace(" ", "", StringComparison.Ordinal);
        var found = new List<Occurrence>();
        for (var start = IndexFrom(0); start >= 0; start = IndexFrom(start + 1))
        {
            var own = _signs.GetRange(start, signs.Length);
            found.Add(new Occurrence(start, start + signs.Length, own.Min(sign => sign.Size), Area.Around(own.Select(sign => sign.Ink))));
        }

        return found;

        int IndexFrom(int start) => Text.IndexOf(signs, start, StringComparison.Ordinal);
    }

    /// <summary>The text round the first letter that lies on another or off the paper, or null.</summary>
    public string? FirstOverlap()
    {
        var order = Enumerable.Range(0, _signs.Count).OrderBy(index => _signs[index].Ink.X).ToArray();
        for (var place = 0; place < order.Length; place++)
        {
            var one = order[place];
            var ink = _signs[one].Ink;
            var near = order.Skip(place + 1).TakeWhile(other => _signs[other].Ink.X < ink.Right);
            var others = near.Where(other => !MayTouch(one, other) && ink.Overlaps(_signs[other].Ink)).Take(1).ToList();
            if (others.Count > 0 || !Paper.Contains(ink))
            {
                return string.Join(
                    " / ",
                    others.Prepend(one).Select(index => Text[Math.Max(0, index - 8)..Math.Min(Text.Length, index + 8)])
                );
            }
        }

        return null;
    }

    /// <summary>
    /// The boxes of letters that follow each other do, and so do the upright boxes round the letters of a slanted caption.
    /// </summary>
    private bool MayTouch(int one, int other) => Math.Abs(other - one) <= 2 || (_signs[one].IsSlanted && _signs[other].IsSlanted);
}
