using Sitdown.Core;

namespace Sitdown.Frames;

/// <summary>A resolved stroke, centred on its path, with butt caps and mitre joins (limit 4).</summary>
internal sealed record Pen(double Width, Rgba Color, Dash Dash = Dash.Solid)
{
    /// <summary>The length of a dash and of a gap, or null for a solid line.</summary>
    public (double On, double Off)? Pattern =>
        Dash switch
        {
            Dash.Dashed => (Math.Max(3, 2 * Width), Math.Max(3, 1.5 * Width)),
            Dash.Dotted => (Width, Math.Max(2, Width)),
            _ => null,
        };

    /// <summary>Fills in 1pt, solid and black for what the stroke leaves out. Null when nothing would show.</summary>
    public static Pen? From(Stroke stroke, double em)
    {
        var pen = new Pen(stroke.Width?.Resolve(em) ?? 1, stroke.Color ?? Rgba.Black, stroke.Dash ?? Dash.Solid);
        return stroke.IsNone || pen.Width <= 0 || !pen.Color.IsVisible ? null : pen;
    }
}
