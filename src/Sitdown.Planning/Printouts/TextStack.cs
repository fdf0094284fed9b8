namespace Sitdown.Printouts;

/// <summary>A text of a <see cref="TextStack"/>, with the size in points that it has if there is room. A blank one is left out.</summary>
internal readonly record struct StackedText(string? Text, double Size, TextStyle Style)
{
    /// <summary>Whether a screen reader takes it for a heading.</summary>
    public bool IsHeading { get; init; }

    /// <summary>The colour of a flourish that stands in place of a text.</summary>
    public ChartColor? Flourish { get; private init; }

    public bool IsGap { get; private init; }

    public static StackedText Gap(double size) => new(null, size, TextLooks.Usual) { IsGap = true };

    public static StackedText FlourishOf(PlanTheme theme, double size) => new(null, size, TextLooks.Usual) { Flourish = theme.RuleColor };
}

/// <summary>
/// Texts above each other, in the middle of a canvas. If they are too high they shrink together, each as far as it can be read.
/// </summary>
internal sealed class TextStack(params StackedText[] texts)
{
    private const double ShrinkStep = 0.94;

    // A text shrinks to this share of its size before it takes another line.
    private const double Squeeze = 0.8;

    // In points: the space round several lines of the smallest size.
    private const double LeastAround = 0.6;

    // In em: the height of a line, the space round several, and the width of a letter that is wider than most.
    private const double LineHeight = 1.35;
    private const double AroundLines = 0.35;
    private const double WideLetter = 0.6;

    private readonly StackedText[] _texts = Array.FindAll(texts, text =>
        text.IsGap || text.Flourish is not null || !string.IsNullOrWhiteSpace(text.Text)
    );

    /// <summary>The share of a canvas's height in which the texts can still be read.</summary>
    public double LeastShareOf(ChartCanvas canvas) => _texts.Sum(text => Fit(text, canvas, scale: 0).Height) / canvas.Height;

    /// <param name="canvas">Where they go.</param>
    /// <param name="scale">How many times as large as their own sizes they may be.</param>
    public void Draw(ChartCanvas canvas, double scale = 1)
    {
        scale *= canvas.TextScale();
        if (_texts is [var only])
        {
            Draw(only, canvas, SizeOf(only, scale));
            return;
        }

        var fits = Array.ConvertAll(_texts, text => Fit(text, canvas, scale));
        while (fits.Sum(fit => fit.Height) > canvas.Height && _texts.Any(text => SizeOf(text, scale) > SizeOf(text, 0)))
        {
            scale *= ShrinkStep;
            fits = Array.ConvertAll(_texts, text => Fit(text, canvas, scale));
        }

        // If they are still too high, the canvas shrinks them further or refuses them, as their MinSize says.
        var spare = canvas.Height - fits.Sum(fit => fit.Height);
        var most = spare < 0 ? ColumnWidths.LargestAllowed([.. fits.Select(fit => fit.Height)], canvas.Height) : canvas.Height;
        var top = Math.Max(0, spare / 2);
        for (var index = 0; index < fits.Length; index++)
        {
            var height = Math.Min(fits[index].Height, most);
            Draw(_texts[index], canvas.Part(0, top, canvas.Width, height), fits[index].Size);
            top += height;
        }
    }

    private static void Draw(StackedText text, ChartCanvas canvas, double size)
    {
        if (text.Flourish is { } color)
        {
            canvas.Flourish(color);
        }
        else if (text.IsHeading)
        {
            canvas.Heading(text.Text, StyleOf(text, size));
        }
        else
        {
            canvas.Text(text.Text, StyleOf(text, size));
        }
    }

    /// <summary>What is larger than usual text, as a name is, stays as large as a name must be.</summary>
    private static double SizeOf(StackedText text, double scale) =>
        Math.Max(scale * text.Size, text.Size > TextLooks.UsualSize ? ListSizes.SmallestName : TextLooks.SmallestSize);

    private static TextStyle StyleOf(StackedText text, double size) => text.Style with { Size = ChartLength.FromPoints(size) };

    private static (double Size, double Height) Fit(StackedText text, ChartCanvas canvas, double scale)
    {
        var size = SizeOf(text, scale);
        var squeezed = SizeOf(text, Squeeze * scale);
        var letters = text.Text ?? "";

        // Most are too short to wrap, and are not worth measuring.
        var isShort = letters.Length * Math.Max(SizeOf(text, 0), WideLetter * squeezed) <= canvas.Width && !letters.Contains('\n');
        var height = isShort ? 0 : canvas.Measure(letters, StyleOf(text, squeezed), canvas.Width).Height;
        var around = Math.Min(AroundLines * squeezed, squeezed - SizeOf(text, 0) + LeastAround);
        return height > LineHeight * squeezed ? (squeezed, height + around) : (size, LineHeight * size);
    }
}
