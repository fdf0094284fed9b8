using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown;

// Measuring.
public sealed partial record TextStyle
{
    /// <summary>The size that a text takes in this style: its widest line, by the distance from its top edge to its bottom edge.</summary>
    /// <param name="text">The text, in which a line feed breaks the line.</param>
    /// <param name="fonts">The fonts to choose from; <see cref="FontLibrary.Default"/> if null.</param>
    /// <param name="width">A width in points to wrap in. A word that cannot break makes the result wider.</param>
    /// <exception cref="SeatingChartException">A property is out of range, or a font or a glyph is missing.</exception>
    public ChartSize Measure(string text, FontLibrary? fonts = null, double? width = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (width is < 0 or double.NaN)
        {
            throw new ArgumentOutOfRangeException(nameof(width), "A width must be 0 or more.");
        }

        using var typesetter = new Typesetter(fonts ?? FontLibrary.Default);
        var paragraph = typesetter.Shape(text, TextFormat.Default.Apply(this.Checked()));
        if (paragraph.Diagnostics.Count > 0)
        {
            var errors = paragraph.Diagnostics.Select(found => new ChartDiagnostic(found.Id, ChartSeverity.Error, found.Message));
            throw new SeatingChartException([.. errors]);
        }

        var block = paragraph.Layout(width ?? double.PositiveInfinity);
        return new ChartSize(block.Width, block.Height);
    }
}
