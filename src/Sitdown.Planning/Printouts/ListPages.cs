namespace Sitdown.Printouts;

/// <summary>The pages of a list, each with its own heading, since they are pinned up and passed round singly.</summary>
internal static class ListPages
{
    /// <summary>A list of the whole plan.</summary>
    public static ChartDocument OfPlan(PrintJob job, string kind, PrintedList list) => Of(job, null, kind, list);

    /// <summary>A list of one room.</summary>
    public static ChartDocument OfRoom(PrintJob job, int room, string kind, PrintedList list) => Of(job, job.RoomName(room), kind, list);

    private static ChartDocument Of(PrintJob job, string? room, string kind, PrintedList list)
    {
        var under = Stationery.Joined(room is null ? null : kind, job.Options.Title);
        var head = job.Theme.Centered ? PageHead.OfOccasion(job, kind, room ?? job.OnlyRoomName) : new PageHead(job, room ?? kind, under);
        return Of(job, head, list);
    }

    public static ChartDocument Of(Stationery job, PageHead head, PrintedList list)
    {
        return job.NewDocument().AddPage(Draw);

        void Draw(ChartCanvas first)
        {
            var layout = new ListLayout(list, head.BodyOf(first), first.PaperScale());
            for (var index = 0; index < layout.PageCount; index++)
            {
                var page = index == 0 ? first : first.NextPage();
                head.Draw(page, index, layout.PageCount);
                layout.Draw(head.BodyOf(page), job, index);
            }
        }
    }
}
