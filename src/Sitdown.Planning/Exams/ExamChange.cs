namespace Sitdown.Exams;

/// <summary>An entry that is new, gone or different between two schedules.</summary>
public sealed class ExamChange
{
    internal ExamChange(RosterEntry person, ExamSitting? from, ExamSitting? to)
    {
        Person = person;
        From = from;
        To = to;
    }

    /// <summary>The candidate as the later schedule has them; or as the earlier one has, if they have left.</summary>
    public RosterEntry Person { get; }

    /// <summary>The paper as the later schedule has it; or as the earlier one has, if the entry is gone.</summary>
    public ExamPaper Paper => (To ?? From)!.Paper;

    /// <summary>The sitting in the earlier schedule, or null if the entry is new.</summary>
    public ExamSitting? From { get; }

    /// <summary>The sitting in the later schedule, or null if the entry is gone.</summary>
    public ExamSitting? To { get; }

    /// <summary>The change as a sentence.</summary>
    public override string ToString() =>
        (From, To) switch
        {
            (null, _) => $"{Person.Name} joins {Paper}: {To!.Describe()}",
            (_, null) => $"{Person.Name} leaves {Paper}: {From.Describe()}",
            _ => $"{Person.Name} changes in {Paper} from {From.Describe()} to {To.Describe()}",
        };
}
