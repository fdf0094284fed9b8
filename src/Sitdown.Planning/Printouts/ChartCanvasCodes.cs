using Sitdown.Printouts;

namespace Sitdown;

/// <summary>Draws codes on pages and cards of your own.</summary>
public static class ChartCanvasCodes
{
    /// <summary>Draws a QR code in the middle, as large as fits, with the white margin that a reader needs.</summary>
    /// <param name="canvas">Where it goes.</param>
    /// <param name="text">What it holds, such as a link.</param>
    /// <param name="description">What a screen reader says. By default it is the text.</param>
    /// <exception cref="SeatingPlanException">The text is too long for a code that can be read at this size.</exception>
    public static void QrCode(this ChartCanvas canvas, string text, string? description = null)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        new QrSymbol(text).Draw(canvas, description ?? text);
    }
}
