namespace Sitdown.Exams;

/// <summary>The candidates' timetables, the list of clashes, and a room's times.</summary>
internal sealed class WeekLists(WeekPrinter printer)
{
    private PrintoutHeadings Words => printer.Words;

    public ChartDocument Timetables(IEnumerable<ExamSitting> sittings)
    {
        var candidates = printer.Picked(sittings).GroupBy(sitting => sitting.Person).OrderBy(own => printer.RankOf(own.Key)).ToList();
        var document = candidates.Count > 0 ? printer.Lists.NewDocument() : throw WeekPrinter.NobodyPicked();
        foreach (var own in candidates)
        {
            var name = printer.Lists.NameOf(own.Key);
            var section = printer.SectionOf([Words.Date, Words.Start, Words.End, Words.Paper, Words.Seat], own, RowOf);
            document = document.Add(printer.Lists.Print(name, [Words.Timetable, printer.Options.Title], section));
            document = printer.Options.Duplex ? document.AddSheetBreak() : document;
        }

        return document;

        string[] RowOf(ExamSitting sitting) =>
            [printer.Day(sitting.Start), .. TimesOf(sitting), WeekPrinter.LabelOf(sitting.Paper), sitting.PlaceName(Words)];
    }

    public ChartDocument Clashes(IEnumerable<ExamSession> sessions)
    {
        var sections =
            from session in sessions
            let sittings = printer.Picked(session.Clashes.SelectMany(clash => clash.Sittings))
            where sittings.Count > 0
            let header = new[] { printer.NameOf(session), Words.Seat, Words.Paper, Words.Start, Words.End }
            select printer.SectionOf(header, sittings.OrderBy(sitting => printer.RankOf(sitting.Person)), RowOf);
        return printer.Print(Words.Clashes, [.. sections]);

        string[] RowOf(ExamSitting sitting) =>
            [printer.Lists.NameOf(sitting.Person), sitting.PlaceName(Words), sitting.Paper.Code, .. TimesOf(sitting)];
    }

    /// <param name="sittings">Those of one room in one session.</param>
    /// <param name="title">The occasion and the session.</param>
    public ChartDocument Times(List<ExamSitting> sittings, string? title)
    {
        var papers = sittings.GroupBy(sitting => sitting.Paper).Select(paper => PaperRow(paper.Key, paper.Count()));
        List<PlanListSection> sections = [new([Words.Paper, Words.Expected, Words.Minutes, Words.Start, Words.End], [.. papers])];

        // The whole of a clash stands together, even if its first paper is on time.
        var others = sittings
            .GroupBy(sitting => sitting.Person)
            .Where(own => own.Any(sitting => sitting.HasOwnTimes))
            .SelectMany(own => own);
        if (others.OrderBy(sitting => sitting.Seat.Label, ChartOrder.Labels).ToList() is [_, ..] bySeat)
        {
            sections.Add(printer.SectionOf([Words.OwnTimes, Words.Seat, Words.Paper, Words.Start, Words.End], bySeat, OwnRow));
        }

        var room = sittings[0].RoomName(Words);
        return room.Length > 0
            ? printer.Lists.Print(room, [Words.Times, title], sections)
            : printer.Lists.Print(Words.Times, [title], sections);

        string[] OwnRow(ExamSitting sitting) =>
            [printer.Lists.NameOf(sitting.Person), sitting.Seat.Label, sitting.Paper.Code, .. TimesOf(sitting)];
    }

    private string[] PaperRow(ExamPaper paper, int count) =>
        [
            WeekPrinter.LabelOf(paper),
            FormattableString.Invariant($"{count}"),
            FormattableString.Invariant($"{paper.Duration.TotalMinutes:0.#}"),
            printer.Clock(paper.Start),
            printer.Clock(paper.End),
        ];

    private string[] TimesOf(ExamSitting sitting) => [printer.Clock(sitting.Start), printer.Clock(sitting.End)];
}
