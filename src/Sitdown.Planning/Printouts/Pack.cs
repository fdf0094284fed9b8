namespace Sitdown.Printouts;

/// <summary>Puts the printouts into one document, room by room, so that each room's pages can be taken off the printer together.</summary>
internal static class Pack
{
    // In the order in which they are printed.
    private static readonly Printout[] Kinds =
    [
        new RoomFinder(),
        new Poster(),
        new CoverSheet(),
        new ChartPages(PlanPages.ChartFromFront, words => words.ChartFromFront, ChartView.FromFront),
        new ChartPages(PlanPages.ChartFromBack, words => words.ChartFromBack, ChartView.FromBack),
        new DoorList(),
        new TableList(),
        new SignatureSheet(),
        new Counts(),
        new DeskCards(),
        new PlaceCards(),
        new Slips(),
    ];

    public static ChartDocument Of(PrintJob job)
    {
        var kinds = Array.FindAll(Kinds, kind => job.Pages.HasFlag(kind.Kind));
        var pack = Joined(job, job.NewDocument(), kinds, kind => kind.OfPlan(job), level: 0);
        var hasSeveralRooms = job.UsedRooms.Count > 1;
        foreach (var room in job.UsedRooms)
        {
            // A room that gets no page gets no bookmark.
            var start = hasSeveralRooms ? pack.AddBookmark(job.RoomName(room)!) : pack;
            var withRoom = Joined(job, start, kinds, kind => kind.OfRoom(job, room), level: hasSeveralRooms ? 1 : 0);
            pack = withRoom == start ? pack : withRoom;
        }

        return pack;
    }

    private static ChartDocument Joined(
        PrintJob job,
        ChartDocument pack,
        Printout[] kinds,
        Func<Printout, ChartDocument?> pagesOf,
        int level
    )
    {
        foreach (var kind in kinds)
        {
            if (pagesOf(kind) is { } pages)
            {
                pack = pack.AddBookmark(kind.NameIn(job), level).Add(pages);
            }
        }

        return pack;
    }
}
