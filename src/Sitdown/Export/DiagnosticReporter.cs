using Sitdown.Core;

namespace Sitdown.Export;

/// <summary>Throws the problems of one render, or passes them to <see cref="ChartRenderOptions.OnWarning"/>.</summary>
internal sealed class DiagnosticReporter(Action<ChartDiagnostic>? onWarning)
{
    private HashSet<ChartDiagnostic>? _fontDiagnostics;

    public void Report(IReadOnlyList<ChartDiagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
        {
            return;
        }

        var news = diagnostics.Where(IsNews).ToArray();
        if (onWarning is null)
        {
            throw new SeatingChartException(news);
        }

        Array.ForEach(news, onWarning);
    }

    // A fault of a font holds for every page that uses the font, and is told once.
    private bool IsNews(ChartDiagnostic diagnostic) =>
        diagnostic.Id
            is not (
                DiagnosticId.FontNotFound
                or DiagnosticId.EmbeddingForbidden
                or DiagnosticId.BadFont
                or DiagnosticId.NoHyphenationPatterns
            )
        || (_fontDiagnostics ??= []).Add(diagnostic);
}
