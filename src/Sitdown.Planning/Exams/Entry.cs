namespace Sitdown.Exams;

/// <summary>When a candidate sits a paper.</summary>
internal sealed record Entry(RosterEntry Person, ExamPaper Paper, DateTime Start, DateTime End)
{
    private const double MostExtraTime = 3;

    /// <summary>A candidate's papers, each as soon as it has started and the one before it is over.</summary>
    public static IEnumerable<Entry> Of(RosterEntry person, ExamPaper[] papers, string column, Func<RosterEntry, double>? extraTime)
    {
        var free = DateTime.MinValue;
        foreach (var paper in papers)
        {
            var share = extraTime?.Invoke(person.With(column, paper.Code)) ?? 0;
            if (share is not (>= 0 and <= MostExtraTime))
            {
                throw Errors.Of(
                    $"ExamOptions.ExtraTime gives {share} for {person.Name}; give a share from 0 to {MostExtraTime}, such as 0.25 for 25%",
                    [person]
                );
            }

            // A tenth of 30 minutes is a little more than 3 as a double.
            var extra = Math.Ceiling(Math.Round(share * paper.Duration.TotalMinutes, 6));
            var start = free > paper.Start ? free : paper.Start;
            free = start + paper.Duration + TimeSpan.FromMinutes(extra);
            yield return new Entry(person, paper, start, free);
        }
    }
}
