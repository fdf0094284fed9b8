namespace Sitdown.Printouts;

/// <summary>Puts the printouts into one document, room by room, so that each room's pages can be taken off the printer together.</summary>
internal static class Pack
{
    // In the order in which they are printed.
    private static readonly Printout[] Kinds =
    [
        new RoomFinder(),
        new Poster(),
        new TablePoster(),
        new EscortCards(),
        new Badges(),
        new DoorSign(),
        new CoverSheet(),
        new ChartPages(PlanPages.ChartFromFront, words => words.ChartFromFront, ChartView.FromFront),
        new ChartPages(PlanPages.ChartFromBack, words => words.ChartFromBack, ChartView.FromBack),
        new MarkSheet(),
        new DoorList(),
        new TableList(),
        new SignatureSheet(),
        new Counts(),
        new DeskCards(),
        new PlaceCards(),
        new TableSigns(),
        new Slips(),
    ];

    public static ChartDocument Of(PrintJob job)
    {
        var kinds = Array.FindAll(Kinds, kind => job.Pages.HasFlag(kind.Kind));
        var pack = job.NewDocument();
        Array.ForEach(kinds, kind => Add(kind.NameIn(job), kind.OfPlan(job), level: 0));
        foreach (var room in job.UsedRooms)
        {
            var own = job.Options.RoomPages?.Invoke(job.Plan.Charts[room]) ?? [];
            List<(string Name, ChartDocument? Pages)> parts = [.. own, .. kinds.Select(kind => (kind.NameIn(job), kind.OfRoom(job, room)))];

            // A room that gets no page gets no bookmark.
            var isNamed = job.UsedRooms.Count > 1 && parts.Exists(part => part.Pages is not null);
            pack = isNamed ? pack.AddBookmark(job.RoomName(room)!) : pack;
            parts.ForEach(part => Add(part.Name, part.Pages, level: isNamed ? 1 : 0));
        }

        return job.ShowsIds ? pack.WithMentions(job.People.Select(person => person.ToMention(person.Id))) : pack;

        void Add(string name, ChartDocument? pages, int level)
        {
            if (pages is not null)
            {
                pack = pack.AddBookmark(name, level).Add(pages);
                pack = job.Options.Duplex ? pack.AddSheetBreak() : pack;
            }
        }
    }
}
