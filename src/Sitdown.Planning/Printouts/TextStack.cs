namespace Sitdown.Printouts;

/// <summary>A text of a <see cref="TextStack"/>, with the size in points that it has if there is room. A blank one is left out.</summary>
internal readonly record struct StackedText(string? Text, double Size, TextStyle Style);

/// <summary>
/// Texts above each other, in the middle of a canvas. If they are too high they shrink together, each as far as it can be read.
/// </summary>
internal sealed class TextStack(params StackedText[] texts)
{
    private const double ShrinkStep = 0.94;

    // In em: the height of a line, and the width of a letter that is wider than most.
    private const double LineHeight = 1.35;
    private const double WideLetter = 0.6;

    private readonly StackedText[] _texts = Array.FindAll(texts, text => !string.IsNullOrWhiteSpace(text.Text));

    /// <summary>The share of a canvas's height in which the texts can still be read.</summary>
    public double LeastShareOf(ChartCanvas canvas) => _texts.Sum(text => HeightOf(text, canvas, scale: 0)) / canvas.Height;

    /// <param name="canvas">Where they go.</param>
    /// <param name="scale">How many times as large as their own sizes they may be.</param>
    public void Draw(ChartCanvas canvas, double scale = 1)
    {
        scale *= canvas.TextScale();
        if (_texts is [var only])
        {
            canvas.Text(only.Text, StyleOf(only, scale));
            return;
        }

        var heights = Array.ConvertAll(_texts, text => HeightOf(text, canvas, scale));
        while (heights.Sum() > canvas.Height && _texts.Any(text => SizeOf(text, scale) > SizeOf(text, 0)))
        {
            scale *= ShrinkStep;
            heights = Array.ConvertAll(_texts, text => HeightOf(text, canvas, scale));
        }

        // If they are still too high, the canvas shrinks them further or refuses them, as their MinSize says.
        var most = heights.Sum() > canvas.Height ? ColumnWidths.LargestAllowed(heights, canvas.Height) : canvas.Height;
        var top = Math.Max(0, canvas.Height - heights.Sum()) / 2;
        foreach (var (text, height) in _texts.Zip(heights.Select(height => Math.Min(height, most))))
        {
            canvas.Part(0, top, canvas.Width, height).Text(text.Text, StyleOf(text, scale));
            top += height;
        }
    }

    /// <summary>What is larger than usual text, as a name is, stays as large as a name must be.</summary>
    private static double SizeOf(StackedText text, double scale) =>
        Math.Max(scale * text.Size, text.Size > TextLooks.UsualSize ? ListSizes.SmallestName : TextLooks.SmallestSize);

    private static TextStyle StyleOf(StackedText text, double scale) =>
        text.Style with
        {
            Size = ChartLength.FromPoints(SizeOf(text, scale)),
        };

    private static double HeightOf(StackedText text, ChartCanvas canvas, double scale)
    {
        // Most are too short to wrap, and are not worth measuring.
        var size = SizeOf(text, scale);
        var isOneLine = text.Text!.Length * Math.Max(SizeOf(text, 0), WideLetter * size) <= canvas.Width && !text.Text.Contains('\n');
        return Math.Max(
            LineHeight * size,
            isOneLine ? 0 : canvas.Measure(text.Text, StyleOf(text, scale), canvas.Width).Height + (0.1 * size)
        );
    }
}
