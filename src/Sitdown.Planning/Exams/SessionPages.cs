namespace Sitdown.Exams;

/// <summary>The printouts of sessions: those of their plans, with the papers and the times added.</summary>
/// <param name="printer">The week and its options.</param>
/// <param name="pages">The kinds of page.</param>
/// <param name="only">Picks the sittings whose candidates are printed in that session, or is null for all.</param>
internal sealed class SessionPages(WeekPrinter printer, PlanPages pages, Func<ExamSitting, bool>? only = null)
{
    private const PlanPages ForInvigilators = PlanPages.CoverSheet | PlanPages.SignatureSheet;

    private readonly WeekLists _lists = new(printer);

    private PrintoutOptions Options => printer.Options;

    private bool HasTimes => (pages & ForInvigilators) != 0;

    public ChartDocument Of(IEnumerable<ExamSession> sessions)
    {
        var picked = sessions.Select(PickedIn).Where(sittings => sittings.Count > 0).ToList();
        var document = picked.Count > 0 ? printer.Lists.NewDocument() : throw WeekPrinter.NobodyPicked();
        foreach (var sittings in picked)
        {
            var session = sittings[0].Session;
            document = document.AddBookmark(printer.NameOf(session));
            if (HasTimes && session.Clashes.Any(clash => printer.IsPicked(clash.Person)))
            {
                document = document.Add(printer.Lists.NewDocument().AddBookmark(printer.Words.Clashes).Add(_lists.Clashes([session])));
                document = Options.Duplex ? document.AddSheetBreak() : document;
            }

            // Only the first sheet of stock has lost any pieces.
            var sheet = sittings == picked[0] || Options.Sheet is null ? Options.Sheet : Options.Sheet with { Skip = 0 };
            document = document.Add(session.Plan.ToDocument(pages, OptionsOf(sittings) with { Sheet = sheet }));
        }

        return document;
    }

    private List<ExamSitting> PickedIn(ExamSession session)
    {
        var people = session.Sittings.Where(only ?? (_ => true)).Select(sitting => sitting.Person).ToHashSet();
        return printer.Picked(session.Sittings.Where(sitting => people.Contains(sitting.Person)));
    }

    private PrintoutOptions OptionsOf(List<ExamSitting> sittings)
    {
        var session = printer.NameOf(sittings[0].Session);
        var title = string.IsNullOrWhiteSpace(Options.Title) ? session : $"{Options.Title}, {session}";
        var byRoom = sittings.ToLookup(sitting => sitting.Room);
        return printer.OptionsFor(sittings, areAll: only is null && Options.Only is null) with
        {
            Title = title,
            CountBy = Options.CountBy ?? printer.Week.PaperColumn,
            OwnColumns = [.. Options.OwnColumns ?? [], .. PaperColumns(sittings)],
            RoomPages = room => [.. Options.RoomPages?.Invoke(room) ?? [], .. TimesOf([.. byRoom[room]], title)],
        };
    }

    private (string, ChartDocument)[] TimesOf(List<ExamSitting> sittings, string title) =>
        HasTimes ? [(printer.Words.Times, _lists.Times(sittings, title))] : [];

    /// <summary>What others can read has no candidate's own end, which would tell of their extra time.</summary>
    private PlanColumn[] PaperColumns(List<ExamSitting> sittings)
    {
        var byId = sittings.ToLookup(sitting => sitting.Person.Id, StringComparer.Ordinal);
        return
        [
            Column(PlanPages.SignatureSheet | PlanPages.DeskCards, sitting => sitting.Paper.Code),
            Column(PlanPages.Slips, sitting => $"{sitting.Paper.Code} ({printer.Clock(sitting.Start)}–{printer.Clock(sitting.End)})"),
            Column(PlanPages.DoorSign, sitting => WeekPrinter.LabelOf(sitting.Paper)),
        ];

        PlanColumn Column(PlanPages on, Func<ExamSitting, string> text) =>
            new(printer.Words.Paper, person => string.Join("; ", byId[person.Id].Select(text)), on);
    }
}
