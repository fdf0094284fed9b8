using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace Sitdown.Testing;

/// <summary>A rectangle in points, from the top left corner of the page.</summary>
public readonly record struct Area(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    public double CenterX => X + (Width / 2);

    public double CenterY => Y + (Height / 2);

    public static Area Around(IEnumerable<Area> areas) =>
        areas.Aggregate(
            (a, b) =>
            {
                var (x, y) = (Math.Min(a.X, b.X), Math.Min(a.Y, b.Y));
                return new Area(x, y, Math.Max(a.Right, b.Right) - x, Math.Max(a.Bottom, b.Bottom) - y);
            }
        );

    public bool Contains(Area other, double tolerance = 0.05) =>
        other.X >= X - tolerance && other.Y >= Y - tolerance && other.Right <= Right + tolerance && other.Bottom <= Bottom + tolerance;

    public bool Overlaps(Area other) => other.X < Right && X < other.Right && other.Y < Bottom && Y < other.Bottom;
}

/// <summary>A painted path. Colours are <c>#rrggbb</c>, or null where it is not filled or stroked.</summary>
public sealed record Shape(Area Area, string? Fill, string? Stroke, double StrokeWidth, bool IsDashed, bool IsCurved);

/// <summary>Glyphs that follow each other on one baseline, in one font and size.</summary>
public sealed record Phrase(string Text, double X, double Baseline, double Size, string Font, string Fill, Area Ink)
{
    /// <summary>Whether it runs from right to left on its head, as on the far side of a desk card.</summary>
    public bool IsUpsideDown { get; init; }
}

/// <summary>A page of a PDF, as an outside reader sees it.</summary>
public sealed record PdfSheet(double Width, double Height, IReadOnlyList<Shape> Shapes, IReadOnlyList<Phrase> Phrases)
{
    public IReadOnlyList<Area> Outlines => [.. Shapes.Where(shape => shape.Stroke is not null).Select(shape => shape.Area)];

    public IReadOnlyList<string> Texts => [.. Phrases.Select(phrase => phrase.Text)];

    public Phrase this[string text] => Xunit.Assert.Single(Phrases, phrase => phrase.Text == text);

    public static PdfSheet Read(byte[] pdf) => Xunit.Assert.Single(ReadAll(pdf));

    public static IReadOnlyList<PdfSheet> ReadAll(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => new PdfSheet(page.Width, page.Height, [.. ShapesOf(page)], [.. PhrasesOf(page)]))];
    }

    public static IEnumerable<Shape> ShapesOf(Page page) =>
        from path in page.Paths
        where path.IsFilled || path.IsStroked
        let bounds = path.GetBoundingRectangle()
        where bounds is not null
        select new Shape(
            AreaOf(bounds.Value, page),
            path.IsFilled ? Hex(path.FillColor) : null,
            path.IsStroked ? Hex(path.StrokeColor) : null,
            path.LineWidth,
            path.LineDashPattern?.Array.Count > 0,
            path.Any(part => part.Commands.Any(command => command is PdfSubpath.BezierCurve))
        );

    private static IEnumerable<Phrase> PhrasesOf(Page page)
    {
        var letters = page.Letters;
        for (int start = 0, end = 1; start < letters.Count; end++)
        {
            if (end == letters.Count || !Follows(letters[end - 1], letters[end]))
            {
                var run = letters.Skip(start).Take(end - start).ToList();
                var (first, inked) = (run[0], run.Where(letter => !string.IsNullOrWhiteSpace(letter.Value)).DefaultIfEmpty(run[0]));
                yield return new Phrase(
                    string.Concat(run.Select(letter => letter.Value)).Normalize(NormalizationForm.FormC),
                    first.StartBaseLine.X,
                    page.Height - first.StartBaseLine.Y,
                    first.PointSize,
                    first.FontName ?? "",
                    Hex(first.Color),
                    Area.Around(inked.Select(letter => AreaOf(letter.BoundingBox, page)))
                )
                {
                    IsUpsideDown = first.TextOrientation == TextOrientation.Rotate180,
                };
                start = end;
            }
        }
    }

    private static bool Follows(Letter before, Letter letter) =>
        letter.FontName == before.FontName
        && letter.PointSize == before.PointSize
        && Math.Abs(letter.StartBaseLine.Y - before.StartBaseLine.Y) < 0.01
        && Math.Abs(letter.StartBaseLine.X - before.EndBaseLine.X) < 0.24 * letter.PointSize;

    public static Area AreaOf(PdfRectangle box, Page page)
    {
        // The corners of a turned letter's box are named as the letter sees them.
        PdfPoint[] corners = [box.TopLeft, box.TopRight, box.BottomLeft, box.BottomRight];
        return Area.Around(corners.Select(corner => new Area(corner.X, page.Height - corner.Y, 0, 0)));
    }

    private static string Hex(UglyToad.PdfPig.Graphics.Colors.IColor? color)
    {
        var (red, green, blue) = color?.ToRGBValues() ?? default;
        return "#" + Convert.ToHexStringLower([Channel(red), Channel(green), Channel(blue)]);

        static byte Channel(double value) => (byte)Math.Round(value * 255);
    }
}
