namespace Sitdown.Printouts;

/// <summary>The pages of a list, each with its own heading, since they are pinned up and passed round singly.</summary>
internal sealed class ListPages(TextLooks looks, PrintedList list, string heading, string? subheading)
{
    // In points, on A4.
    private const double HeadHeight = 66;
    private const double HeadingSize = 26;
    private const double SubheadingSize = 13;

    /// <summary>A list of the whole plan.</summary>
    public static ChartDocument OfPlan(PrintJob job, string kind, PrintedList list) =>
        job.NewDocument().AddPage(new ListPages(job.Looks, list, kind, job.Options.Title).Draw);

    /// <summary>A list of one room, whose name is the heading if it has one.</summary>
    public static ChartDocument OfRoom(PrintJob job, int room, string kind, PrintedList list)
    {
        if (job.RoomName(room) is not { } name)
        {
            return OfPlan(job, kind, list);
        }

        return job.NewDocument().AddPage(new ListPages(job.Looks, list, name, PrintJob.Joined(kind, job.Options.Title)).Draw);
    }

    private void Draw(ChartCanvas first)
    {
        var headHeight = Math.Min(HeadHeight * first.PaperScale(), 0.15 * first.Height);
        var layout = new ListLayout(list, first.Below(headHeight), first.PaperScale());
        for (var index = 0; index < layout.PageCount; index++)
        {
            var page = index == 0 ? first : first.NextPage();
            DrawHead(page.Part(0, 0, page.Width, headHeight), layout.PageCount > 1 ? $"{index + 1} / {layout.PageCount}" : null);
            layout.Draw(page.Below(headHeight), looks, index);
        }
    }

    private void DrawHead(ChartCanvas head, string? count)
    {
        var scale = head.Height / HeadHeight;
        head.Share(0, 0, 0.88, 0.5).Heading(heading, TextLooks.Bold(HeadingSize * scale));
        head.Share(0.9, 0, 0.1, 0.5).Text(count, looks.Muted(SubheadingSize * scale, NameAlignment.End));
        head.Share(0, 0.52, 1, 0.28).Text(subheading, looks.Muted(SubheadingSize * scale));
    }
}
