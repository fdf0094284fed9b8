using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>The pages of a list, each with its own heading, since they are pinned up and passed round singly.</summary>
internal sealed record ListPages(PrintedList List, string Heading, string? Subheading)
{
    // In points, on A4.
    private const double HeadHeight = 66;
    private const double HeadingSize = 26;
    private const double SubheadingSize = 13;

    /// <summary>A list of the whole plan.</summary>
    public static ListPages OfPlan(PrintJob job, string kind, PrintedList list) => new(list, kind, job.Options.Title);

    /// <summary>A list of one room, whose name is the heading if it has one.</summary>
    public static ListPages OfRoom(PrintJob job, int room, string kind, PrintedList list) =>
        job.RoomName(room) is { } name ? new ListPages(list, name, PrintJob.Joined(kind, job.Options.Title)) : OfPlan(job, kind, list);

    public IEnumerable<PageDrawing> Pages(PageCanvas scratch, Box box)
    {
        var scale = ListSizes.PaperScale(box);
        var head = box with { Height = Math.Min(HeadHeight * scale, 0.15 * box.Height) };
        var layout = new ListLayout(List, scratch, box.Below(head.Height), scale);
        return Enumerable.Range(0, layout.PageCount).Select(DrawingOf);

        PageDrawing DrawingOf(int page) =>
            (canvas, _) =>
            {
                DrawHead(canvas, head, layout.PageCount > 1 ? MessageText.Text($"{page + 1} / {layout.PageCount}") : null);
                layout.Draw(canvas, page);
            };
    }

    private void DrawHead(PageCanvas canvas, Box head, string? count)
    {
        var scale = head.Height / HeadHeight;
        var small = new TextLook(SubheadingSize * scale, IsMuted: true);
        canvas.WriteHeading(Heading, new TextLook(HeadingSize * scale, IsBold: true), head.Part(0, 0, 0.88, 0.5));
        canvas.Write(count, small with { Align = NameAlignment.End }, head.Part(0.9, 0, 0.1, 0.5));
        canvas.Write(Subheading, small, head.Part(0, 0.52, 1, 0.28));
    }
}
