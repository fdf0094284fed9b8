namespace Sitdown.Printouts;

/// <summary>What the printouts work out about a canvas.</summary>
internal static class CanvasExtensions
{
    // The area inside the margins of A4, for which the sizes of printouts are given.
    private const double StandardArea = 516 * 762;

    // In points: a little more than the smallest size that can be read.
    private const double SmallestSize = 6.1;

    private static readonly TextStyle SmallestText = new() { Size = ChartLength.FromPoints(SmallestSize) };
    private static readonly TextStyle BoldText = new() { Weight = 700 };

    /// <summary>A part that is given in shares of the width and the height.</summary>
    public static ChartCanvas Share(this ChartCanvas canvas, double left, double top, double width, double height) =>
        canvas.Part(left * canvas.Width, top * canvas.Height, width * canvas.Width, height * canvas.Height);

    /// <summary>What lies under a height, in points.</summary>
    public static ChartCanvas Below(this ChartCanvas canvas, double top) => canvas.Part(0, top, canvas.Width, canvas.Height - top);

    /// <summary>How many times as large as on A4 things are on this page.</summary>
    public static double PaperScale(this ChartCanvas page) => Math.Sqrt(page.Width * page.Height / StandardArea);

    /// <summary>The size of the document's text, against the default.</summary>
    public static double TextScale(this ChartCanvas canvas) => canvas.Em / TextLooks.UsualSize;

    /// <summary>The width of a text that is not wrapped.</summary>
    public static double WidthInEm(this ChartCanvas canvas, string text, bool isBold) =>
        canvas.Measure(text, isBold ? BoldText : null).Width / canvas.Em;

    /// <summary>
    /// The share of the height in which a text can still be read, if it has a share of the width. It may be 0 for one line.
    /// </summary>
    public static double HeightToRead(this ChartCanvas canvas, string text, double width)
    {
        // Most are too short to wrap, and are not worth measuring.
        var room = width * canvas.Width;
        var isOneLine = text.Length * SmallestSize <= room && !text.Contains('\n');
        return isOneLine ? 0 : canvas.Measure(text, SmallestText, room).Height / canvas.Height;
    }
}
