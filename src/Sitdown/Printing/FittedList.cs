using Sitdown.Core;
using Sitdown.Documents;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Printing;

/// <summary>A list of a canvas. One that is too long is set wider than its box, and drawn smaller.</summary>
internal sealed class FittedList(ListEntry list, TextFormat body, Box box)
{
    // In points.
    private const double Tolerance = 0.01;

    // Shrinking stops when the size is known to this share of itself.
    private const double Precision = 0.02;

    private readonly TextFormat _text = body.Apply(list.Style.Text);

    public void Paint(PageFrame page, Typesetter typesetter, List<FrameItem> items)
    {
        var rowHeight = list.Style.RowHeight?.Value.Resolve(_text.Size);
        var content = new ListContent(new ListSetter(list with { FixedRowHeight = rowHeight }, body, typesetter));
        var piece = Set(content, 1);
        if (piece.Height <= box.Height + Tolerance)
        {
            piece.Draw(page, items, box);
            return;
        }

        var scale = LargestScale(content, box.Height / piece.Height);
        List<FrameItem> rows = [];
        Set(content, scale).Draw(page, rows, new Box(0, 0, box.Width / scale, box.Height / scale));
        items.Add(new GroupItem(new Transform(scale, 0, 0, scale, box.X, box.Y), rows));
        if (scale * _text.Size < _text.MinSize)
        {
            var subject = $"the list of {MessageText.Count(list.Rows.Count, "row")}";
            var sizes = MessageText.Text($"fits only at {scale * _text.Size:0.0#}pt, below the MinSize of {_text.MinSize:0.##}pt");
            var message = $"{subject} {sizes}; give it more room, or let it flow over pages with AddList";
            page.Diagnostics.Add(new ChartDiagnostic(DiagnosticId.BelowMinSize, ChartSeverity.Error, message));
        }
    }

    /// <summary>Smaller cells wrap less, so the best scale may lie above the one that is sure to fit.</summary>
    private double LargestScale(ListContent content, double fitting)
    {
        var tooLarge = 1.0;
        while (tooLarge > fitting * (1 + Precision))
        {
            var middle = Math.Sqrt(fitting * tooLarge);
            if (Set(content, middle).Height * middle <= box.Height)
            {
                fitting = middle;
            }
            else
            {
                tooLarge = middle;
            }
        }

        return fitting;
    }

    private ContentPiece Set(ListContent content, double scale) =>
        content.Take(box.Width / scale, double.PositiveInfinity, mustPlace: true)!;
}
