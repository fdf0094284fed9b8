using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Printouts;

/// <summary>How a piece of text looks.</summary>
/// <param name="Size">In points, before any shrinking.</param>
/// <param name="Align">Where it stands in its box.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="IsMuted">Whether it is grey.</param>
internal readonly record struct Look(double Size, NameAlignment Align = NameAlignment.Start, bool IsBold = false, bool IsMuted = false);

/// <summary>A page that a printout draws on.</summary>
internal sealed class Sheet(PageFrame page, Typesetter typesetter, TextFormat body)
{
    public static readonly Rgba Muted = Rgba.FromRgb(0x555555);
    public static readonly Rgba Light = Rgba.FromRgb(0xB4B4B4);
    public static readonly Rgba Faint = Rgba.FromRgb(0xF0F0F0);

    private readonly Dictionary<Look, TextFormat> _formats = [];

    public PageFrame Page => page;

    public Typesetter Typesetter => typesetter;

    /// <summary>Writes text in the middle of a box's height. It is wrapped and shrunk as far as it must be, and never cut.</summary>
    public void Write(string? text, Look look, Box box)
    {
        if (!string.IsNullOrWhiteSpace(text) && box.ShortSide() > 0)
        {
            var format = FormatOf(look);
            var slot = new TextSlot(typesetter.Shape(text, format), format, box) { Slack = (1, 1) }.Fit();
            slot.Draw(page.Items);
            slot.Report(page, text, static text => "the text " + MessageText.Quote(text));
        }
    }

    public double WidthOf(string text, Look look) => typesetter.Shape(text, FormatOf(look)).Layout().Width;

    public void Line(double x1, double y1, double x2, double y2, Pen pen) =>
        page.Items.Add(new PathItem([PathStep.MoveTo(x1, y1), PathStep.LineTo(x2, y2)], default, pen));

    public void Fill(Box box, Rgba color, Pen? pen = null) => page.Items.Add(new BoxItem(box, color, pen));

    /// <summary>Turns the text that an action writes upside down, about the middle of a box.</summary>
    public void Turned(Box box, Action write)
    {
        var start = page.Items.Count;
        write();
        for (var i = start; i < page.Items.Count; i++)
        {
            page.Items[i] = page.Items[i] is GlyphRunItem run
                ? Turned(run, (2 * box.CenterX) - run.X, (2 * box.CenterY) - run.Y)
                : page.Items[i];
        }
    }

    /// <summary>A display list has no rotation, so the glyphs become a path. A screen reader then also reads a card only once.</summary>
    private static PathItem Turned(GlyphRunItem run, double originX, double originY) =>
        new(
            [
                .. run.Glyphs.SelectMany(glyph =>
                {
                    // Tenths of a point are finer than a printer, and keep the file small.
                    double X(double x) => Math.Round(originX - glyph.X - (x * run.Size), 1);
                    double Y(double y) => Math.Round(originY - glyph.Y - (y * run.Size), 1);
                    return run
                        .Face.Outline(glyph.Id)
                        .Select(step => new PathStep(step.Verb, X(step.X), Y(step.Y), X(step.X1), Y(step.Y1), X(step.X2), Y(step.Y2)));
                }),
            ],
            run.Fill,
            null
        );

    private TextFormat FormatOf(Look look) =>
        _formats.TryGetValue(look, out var known)
            ? known
            : _formats[look] = body.Apply(
                new TextStyle
                {
                    Size = ChartLength.FromPoints(look.Size),
                    Align = look.Align,
                    Weight = look.IsBold ? 700 : 400,
                    Fill = new ChartColor(look.IsMuted ? Muted : Rgba.Black),
                    Leading = new ChartLength(Length.Em(0.45)),
                }
            );
}

/// <summary>Draws one page into the box inside its margins. It may run on any thread.</summary>
internal delegate void PageDrawing(Sheet sheet, Box box);

internal static class BoxParts
{
    /// <summary>A part of a box, given in shares of its width and height.</summary>
    public static Box Part(this Box box, double left, double top, double width, double height) =>
        new(box.X + (left * box.Width), box.Y + (top * box.Height), width * box.Width, height * box.Height);
}
