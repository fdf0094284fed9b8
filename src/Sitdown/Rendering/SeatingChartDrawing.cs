using PdfSharpCore.Drawing;
using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Export.Pdf;
using Sitdown.Text;

namespace Sitdown;

/// <summary>Draws charts into a PDF that your own code makes with PdfSharpCore.</summary>
public static class SeatingChartDrawing
{
    /// <summary>
    /// Lays the chart out in a rectangle and draws it there, under the current transform and clip, and over what is drawn already.
    /// The chart's page, with its margin, header and footer, is left out. Charts in one document share their fonts.
    /// </summary>
    /// <param name="chart">The chart.</param>
    /// <param name="graphics">Graphics for a page or a form of a new or opened PDF. Their state is left as it was.</param>
    /// <param name="rectangle">The chart's place, in the units of <paramref name="graphics"/>.</param>
    /// <param name="options">Only <see cref="ChartRenderOptions.Fonts"/> and <see cref="ChartRenderOptions.OnWarning"/> apply.</param>
    /// <exception cref="SeatingChartException">The chart would come out wrong. Nothing is drawn then.</exception>
    public static void Draw(this SeatingChart chart, XGraphics graphics, XRect rectangle, ChartRenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(chart);
        ArgumentNullException.ThrowIfNull(graphics);
        if (PdfFormPainter.DocumentOf(graphics) is not { } document)
        {
            const string Message = "these graphics draw into no PDF; pass live ones from XGraphics.FromPdfPage or XGraphics.FromForm";
            throw new ArgumentException(Message, nameof(graphics));
        }

        if (rectangle is not { Width: > 0, Height: > 0 } || !double.IsFinite(rectangle.Right + rectangle.Bottom))
        {
            var cause = MessageText.Text($"the rectangle is {rectangle.Width} by {rectangle.Height} at ({rectangle.X}, {rectangle.Y})");
            throw new ArgumentOutOfRangeException(nameof(rectangle), $"{cause}; it must be finite, with both sides above 0");
        }

        using var typesetter = new Typesetter(options?.Fonts ?? FontLibrary.Default);
        var unit = PdfFormPainter.PointsPerUnit(graphics);
        var frame = chart.LayOut(typesetter, rectangle.Width * unit, rectangle.Height * unit);
        new DiagnosticReporter(options?.OnWarning).Report(frame.Diagnostics);
        PdfFormPainter.Paint(frame, document, graphics, rectangle);
    }
}
