namespace Sitdown.Printouts;

/// <summary>The fine rules of a theme. Without a colour, nothing is drawn.</summary>
internal static class Ornaments
{
    public static ChartStroke Hairline(ChartColor color, double scale = 1) => $"{TextLooks.Length(0.45 * scale, "pt")} {color}";

    /// <summary>Draws a double line along the edge of a canvas.</summary>
    public static void Frame(this ChartCanvas canvas, ChartColor? color, double scale)
    {
        if (color is { } ink)
        {
            canvas.Box(new BlockStyle { Stroke = Hairline(ink, 1.7 * scale) });
            canvas.Inside(2.2 * scale).Box(new BlockStyle { Stroke = Hairline(ink, 0.6 * scale) });
        }
    }

    /// <summary>Draws a short rule with a lozenge in its middle.</summary>
    public static void Flourish(this ChartCanvas canvas, ChartColor color)
    {
        var (x, y) = (canvas.Width / 2, canvas.Height / 2);
        var radius = canvas.Height / 7;
        var arm = Math.Min(18 * radius, x);
        var line = Hairline(color, radius / 2);
        canvas.Line(x - arm, y, x - (2.5 * radius), y, line);
        canvas.Line(x + (2.5 * radius), y, x + arm, y, line);
        (double, double)[] lozenge = [(x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius)];
        canvas.Shape([lozenge], color);
    }
}
