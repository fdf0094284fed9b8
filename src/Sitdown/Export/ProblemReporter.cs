using Sitdown.Grid;

namespace Sitdown.Export;

/// <summary>Throws the problems of one render, or passes them to <see cref="ChartRenderOptions.OnWarning"/>.</summary>
internal sealed class ProblemReporter(Action<ChartDiagnostic>? onWarning)
{
    private HashSet<ChartDiagnostic>? _fontProblems;

    public void Report(IReadOnlyList<ChartDiagnostic> problems)
    {
        if (problems.Count == 0)
        {
            return;
        }

        var news = problems.Where(IsNews).ToArray();
        if (onWarning is null)
        {
            throw new SeatingChartException(news);
        }

        Array.ForEach(news, onWarning);
    }

    // A fault of a font holds for every page that uses the font, and is told once.
    private bool IsNews(ChartDiagnostic problem) =>
        problem.Id is not (FaultId.FontNotFound or FaultId.EmbeddingForbidden or FaultId.BadFont or FaultId.NoHyphenationPatterns)
        || (_fontProblems ??= []).Add(problem);
}
