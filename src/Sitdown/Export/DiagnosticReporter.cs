using Sitdown.Core;

namespace Sitdown.Export;

/// <summary>Throws the diagnostics of one render, or passes them to <see cref="ChartRenderOptions.OnWarning"/>.</summary>
internal sealed class DiagnosticReporter(Action<ChartDiagnostic>? onWarning)
{
    private HashSet<ChartDiagnostic>? _fontDiagnostics;

    public void Report(IReadOnlyList<ChartDiagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
        {
            return;
        }

        var fresh = diagnostics.Where(IsNew).ToArray();
        if (onWarning is null)
        {
            throw new SeatingChartException(fresh);
        }

        Array.ForEach(fresh, onWarning);
    }

    private static bool IsAboutFont(ChartDiagnostic diagnostic) =>
        diagnostic.Id switch
        {
            DiagnosticId.FontNotFound or DiagnosticId.EmbeddingForbidden => true,
            DiagnosticId.BadFont or DiagnosticId.NoHyphenationPatterns => true,
            _ => false,
        };

    // A diagnostic about a font holds for every page that uses the font, and is reported once.
    private bool IsNew(ChartDiagnostic diagnostic)
    {
        if (!IsAboutFont(diagnostic))
        {
            return true;
        }

        _fontDiagnostics ??= [];
        return _fontDiagnostics.Add(diagnostic);
    }
}
