namespace Sitdown.Exams;

/// <summary>The page of changes: for each session, who is concerned, what held before and what holds now.</summary>
internal sealed class ChangeList(WeekPrinter printer)
{
    private PrintoutHeadings Words => printer.Words;

    public ChartDocument Of(IEnumerable<ExamChange> changes)
    {
        var sections =
            from change in changes
            where printer.IsPicked(change.Person)
            orderby printer.RankOf(change.Person)
            let session = (change.To ?? change.From)!.Session
            group change by (session.Start, Name: printer.NameOf(session)) into same
            orderby same.Key.Start
            select new PlanListSection([same.Key.Name, Words.Paper, Words.Before, Words.Now], [.. same.Select(RowOf)])
            {
                Mentions = [.. same.Select(MentionOf)],
            };
        return printer.Print(Words.Changes, [.. sections]);
    }

    private ChartMention MentionOf(ExamChange change) =>
        new(printer.Lists.NameOf(change.Person)) { Room = change.To?.RoomName(Words), Seat = change.To?.Seat.Label };

    private string[] RowOf(ExamChange change)
    {
        var (before, now) = change switch
        {
            { From: null } => (Words.NewEntry, Describe(change.To!, other: null)),
            { To: null } => (change.From.PlaceName(Words), Words.Withdrawn),
            _ => (Describe(change.From, change.To), Describe(change.To, change.From)),
        };
        return [printer.Lists.NameOf(change.Person), change.Paper.Code, before, now];
    }

    /// <summary>The seat, the version, and the times where they are news.</summary>
    private string Describe(ExamSitting sitting, ExamSitting? other)
    {
        List<string> parts = [sitting.PlaceName(Words)];
        if (sitting.Version is not null)
        {
            parts.Add($"{Words.Version} {sitting.Version}");
        }

        if (other is not null && sitting.Start.Date != other.Start.Date)
        {
            parts.Add(printer.Day(sitting.Start));
        }

        if (other is null ? sitting.HasOwnTimes : (sitting.Start, sitting.End) != (other.Start, other.End))
        {
            parts.Add($"{printer.Clock(sitting.Start)}–{printer.Clock(sitting.End)}");
        }

        return string.Join(", ", parts);
    }
}
