using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace Sitdown.Tests.Layout;

/// <summary>A text as it was found in a PDF, over all its lines.</summary>
internal sealed record PrintedText(string Text, double Size, TextOrientation Orientation, Area Ink);

/// <summary>Finds names and pictures in a PDF, however they are wrapped or turned.</summary>
internal static class SeatInk
{
    /// <summary>The texts must be given in the order in which they are drawn.</summary>
    public static List<PrintedText> Find(byte[] pdf, IEnumerable<string> texts)
    {
        using var document = PdfDocument.Open(pdf);
        var page = document.GetPage(1);
        var letters = page.Letters.SelectMany(letter => letter.Value.Trim().Select(sign => (Sign: sign, Letter: letter))).ToList();
        var printed = string.Concat(letters.Select(letter => letter.Sign));
        var found = new List<PrintedText>();
        var end = 0;
        foreach (var text in texts)
        {
            var signs = text.Replace(" ", "", StringComparison.Ordinal);
            var start = printed.IndexOf(signs, end, StringComparison.Ordinal);
            Assert.True(start >= 0, $"'{text}' is not on the page.");
            end = start + signs.Length;
            var own = letters[start..end].ConvertAll(letter => letter.Letter);
            var ink = Area.Around(own.Select(letter => PdfSheet.AreaOf(letter.BoundingBox, page)));
            found.Add(new PrintedText(text, Math.Round(own[0].PointSize, 2), own[0].TextOrientation, ink));
        }

        return found;
    }

    public static List<PrintedText> Names(SeatingChart chart) =>
        Find(chart.Render(), chart.Seats.Select(seat => seat.Name).OfType<string>());

    public static List<Area> Pictures(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        var page = document.GetPage(1);
        return [.. page.GetImages().Select(image => PdfSheet.AreaOf(image.BoundingBox, page))];
    }
}
