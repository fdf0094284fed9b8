namespace Sitdown.Exams;

/// <summary>Papers of one candidate whose times overlap. They are sat one after another at one desk, under supervision.</summary>
public sealed class ExamClash
{
    private ExamClash(List<ExamSitting> sittings)
    {
        Sittings = sittings.AsReadOnly();
        Papers = [.. sittings.Select(sitting => sitting.Paper)];
    }

    /// <summary>The candidate.</summary>
    public RosterEntry Person => Sittings[0].Person;

    /// <summary>Two or more, in the order in which they are sat.</summary>
    public IReadOnlyList<ExamPaper> Papers { get; }

    /// <summary>When and where each of them is sat.</summary>
    public IReadOnlyList<ExamSitting> Sittings { get; }

    /// <summary>The name and the papers.</summary>
    public override string ToString() => $"{Person.Name}: {string.Join(", ", Papers)}";

    /// <param name="own">One candidate's sittings, in order.</param>
    internal static IEnumerable<ExamClash> Among(IEnumerable<ExamSitting> own)
    {
        List<List<ExamSitting>> runs = [];
        foreach (var sitting in own)
        {
            if (runs.Count == 0 || runs[^1][^1].End <= sitting.Paper.Start)
            {
                runs.Add([]);
            }

            runs[^1].Add(sitting);
        }

        return runs.Where(run => run.Count > 1).Select(run => new ExamClash(run));
    }
}
