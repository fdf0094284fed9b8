using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>The line under a chart that says what its colours mean.</summary>
internal sealed class ColorKey(string heading, IReadOnlyList<(string Value, ChartColor Color)> entries)
{
    // In points, on A4.
    private const double LargestText = 10;

    // In em: a swatch with its gap, and the space after an entry.
    private const double SwatchWidth = 1.9;
    private const double Space = 1.3;

    private static readonly ChartStroke SwatchOutline = "0.5pt #555555";

    public void Draw(PageCanvas canvas, Box line, double paperScale)
    {
        var headingWidth = WidthInEm(canvas, heading, isBold: true);
        var widths = entries.Select(entry => WidthInEm(canvas, entry.Value, isBold: false)).ToList();
        var totalWidth = headingWidth + widths.Sum() + (entries.Count * (SwatchWidth + Space));
        var em = Math.Min(LargestText * paperScale, line.Width / totalWidth);
        var look = new TextLook(em / canvas.TextScale);

        canvas.Write(heading, look with { IsBold = true }, line with { Width = headingWidth * em });
        var x = line.X + ((headingWidth + Space) * em);
        foreach (var (entry, width) in entries.Zip(widths))
        {
            canvas.Fill(new Box(x, line.CenterY - (0.55 * em), 1.5 * em, 1.1 * em), entry.Color, SwatchOutline);
            canvas.Write(entry.Value, look, line with { X = x + (SwatchWidth * em), Width = width * em });
            x += (SwatchWidth + width + Space) * em;
        }
    }

    private static double WidthInEm(PageCanvas canvas, string text, bool isBold) => canvas.WidthInEm(text, isBold) + 0.1;
}
