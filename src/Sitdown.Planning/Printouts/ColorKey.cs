namespace Sitdown.Printouts;

/// <summary>A value, or a range of numbers, and its shade.</summary>
internal sealed record KeyEntry(string Value, SeatShade Shade);

/// <summary>The line under a chart that says what its colours mean.</summary>
internal sealed class ColorKey(string heading, IReadOnlyList<KeyEntry> entries)
{
    // In points, on A4.
    private const double LargestText = 10;

    // In em: a swatch with its gap, and the space after an entry.
    private const double SwatchWidth = 1.9;
    private const double Space = 1.3;

    private static readonly ChartStroke SwatchOutline = "0.5pt #aaaaaa";

    public void Draw(ChartCanvas line, double paperScale)
    {
        var headingWidth = WidthInEm(line, heading, isBold: true);
        var widths = entries.Select(entry => WidthInEm(line, entry.Value, isBold: false)).ToList();
        var totalWidth = headingWidth + widths.Sum() + (entries.Count * (SwatchWidth + Space));
        var em = Math.Min(Math.Min(LargestText * paperScale, line.Height / 1.1), line.Width / totalWidth);
        var size = em / line.TextScale();

        line.Part(0, 0, headingWidth * em, line.Height).Text(heading, TextLooks.Bold(size));
        var x = (headingWidth + Space) * em;
        foreach (var (entry, width) in entries.Zip(widths))
        {
            var swatch = new BlockStyle { Fill = entry.Shade.Fill, Stroke = entry.Shade.Outline ?? SwatchOutline };
            line.Part(x, (line.Height / 2) - (0.55 * em), 1.5 * em, 1.1 * em).Box(swatch);
            line.Part(x + (SwatchWidth * em), 0, width * em, line.Height).Text(entry.Value, TextLooks.Plain(size));
            x += (SwatchWidth + width + Space) * em;
        }
    }

    private static double WidthInEm(ChartCanvas canvas, string text, bool isBold) => canvas.WidthInEm(text, isBold) + 0.1;
}
