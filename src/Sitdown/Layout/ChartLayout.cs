using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws a chart where no page can be added.</summary>
internal static class ChartLayout
{
    /// <summary>If its names cannot be legible in the box, the page gets an error.</summary>
    public static void Draw(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page, List<FrameItem> items, Box box) =>
        Draw(ChartRequest.In(box, chart, styles), typesetter, page, items, canBeZoomed: false);

    /// <param name="request">The chart.</param>
    /// <param name="typesetter">Shapes its text.</param>
    /// <param name="page">Takes its diagnostics.</param>
    /// <param name="items">What is drawn into.</param>
    /// <param name="canBeZoomed">Whether names that cannot be legible are drawn small, with no error.</param>
    public static void Draw(ChartRequest request, Typesetter typesetter, PageFrame page, List<FrameItem> items, bool canBeZoomed)
    {
        if (LegibleFit.Find(request, typesetter) is { } legible)
        {
            legible.Paint(items, page, typesetter);
            return;
        }

        var small = ChartDrawing.Measure(request with { Floor = default }, typesetter)!;
        small.Paint(items, page, typesetter);
        if (!canBeZoomed)
        {
            page.Diagnostics.Add(TooSmall(request, small.Room.Cards));
        }
    }

    private static ChartDiagnostic TooSmall(ChartRequest request, CardFitter cards)
    {
        var chart = request.Chart;
        var smallest = cards.Cards.Where(card => card.HasName).MinBy(card => card.Name.Size);
        var cause = MessageText.Text($"the notes and badges of the seats would be under {request.Floor.Note:0.#}pt");
        if (smallest?.Name.Size < request.Floor.Name)
        {
            var size = Math.Floor(10 * smallest.Name.Size) / 10;
            cause = MessageText.Text($"{SeatCard.Describe(chart, smallest.Seat)} would be {size:0.0}pt, under {request.Floor.Name:0.#}pt");
        }

        var remedy = request.Tile is null
            ? "give it more room, render it where pages can be added, as to a PDF or to a path with {page}"
            : "divide it into more parts, use a larger Paper";
        var message =
            $"{cause}, and the chart has no room for a key to all that does not fit; {remedy}, or state its Fit to accept small text";
        return new ChartDiagnostic(DiagnosticId.TinyText, ChartSeverity.Error, message);
    }
}
