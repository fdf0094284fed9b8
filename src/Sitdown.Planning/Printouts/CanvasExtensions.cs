namespace Sitdown.Printouts;

/// <summary>What the printouts work out about a canvas.</summary>
internal static class CanvasExtensions
{
    // The area inside the margins of A4, for which the sizes of printouts are given.
    private const double StandardArea = 516 * 762;

    /// <summary>A part that is given in shares of the width and the height.</summary>
    public static ChartCanvas Share(this ChartCanvas canvas, double left, double top, double width, double height) =>
        canvas.Part(left * canvas.Width, top * canvas.Height, width * canvas.Width, height * canvas.Height);

    /// <summary>What lies under a height, in points.</summary>
    public static ChartCanvas Below(this ChartCanvas canvas, double top) => canvas.Part(0, top, canvas.Width, canvas.Height - top);

    /// <summary>What lies inside a margin, in points.</summary>
    public static ChartCanvas Inside(this ChartCanvas canvas, double margin) =>
        canvas.Part(margin, margin, canvas.Width - (2 * margin), canvas.Height - (2 * margin));

    /// <summary>How many times as large as on A4 things are on this page.</summary>
    public static double PaperScale(this ChartCanvas page) => Math.Sqrt(page.Width * page.Height / StandardArea);

    /// <summary>The size of the document's text, against the default.</summary>
    public static double TextScale(this ChartCanvas canvas) => canvas.Em / TextLooks.UsualSize;

    /// <summary>The width of a text that is not wrapped.</summary>
    public static double WidthInEm(this ChartCanvas canvas, string text, bool isBold) =>
        canvas.Measure(text, isBold ? TextLooks.Strong : null).Width / canvas.Em;
}
