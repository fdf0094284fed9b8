using System.Text.Json.Serialization;

namespace Sitdown.Exams;

/// <summary>Papers whose times overlap, extra time and clashes included. Everyone has one desk for the whole of it.</summary>
public sealed class ExamSession
{
    private readonly ExamSchedule _week;

    internal ExamSession(ExamSchedule week, SessionEntries entries, SeatingPlan plan)
    {
        var seated = plan.Assignments.ToDictionary(assignment => assignment.Person.Id, StringComparer.Ordinal);
        _week = week;
        Start = entries.Start;
        End = entries.End;
        Plan = plan;
        Papers = entries.Papers.AsReadOnly();
        Sittings = [.. entries.Entries.Select(entry => new ExamSitting(this, entry, seated[entry.Person.Id]))];
        Clashes = [.. Sittings.GroupBy(sitting => sitting.Person).SelectMany(ExamClash.Among)];
    }

    /// <summary>When its first paper starts.</summary>
    public DateTime Start { get; }

    /// <summary>When its last candidate ends.</summary>
    public DateTime End { get; }

    /// <summary>Its seats. There the column of papers has those of this session alone, and a closed room has every seat blocked.</summary>
    [JsonIgnore]
    public SeatingPlan Plan { get; }

    /// <summary>Its papers, by their starts.</summary>
    public IReadOnlyList<ExamPaper> Papers { get; }

    /// <summary>One for each entry, paper by paper.</summary>
    public IReadOnlyList<ExamSitting> Sittings { get; }

    /// <summary>Those who sit papers one after another.</summary>
    public IReadOnlyList<ExamClash> Clashes { get; }

    /// <summary>The printouts of this session alone.</summary>
    /// <inheritdoc cref="ExamSchedule.ToDocument"/>
    public ChartDocument ToDocument(PlanPages pages = ExamSchedule.UsualPages, PrintoutOptions? options = null) =>
        new SessionPages(new WeekPrinter(_week, options), pages).Of([this]);

    /// <summary>Its times and its papers.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Start:yyyy-MM-dd HH:mm} to {End:HH:mm}: {string.Join(", ", Papers)}");
}
