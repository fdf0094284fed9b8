using Sitdown.Core;

namespace Sitdown.Export;

/// <summary>Throws the diagnostics of one render, or passes them to <see cref="ChartRenderOptions.OnWarning"/>.</summary>
internal sealed class DiagnosticReporter(Action<ChartDiagnostic>? onWarning)
{
    // A diagnostic about a font holds for every page that uses the font, and is reported once.
    private readonly HashSet<ChartDiagnostic> _aboutFonts = [];

    public void Report(List<ChartDiagnostic> diagnostics)
    {
        var fresh = diagnostics.FindAll(diagnostic => !IsAboutFont(diagnostic.Id) || _aboutFonts.Add(diagnostic));
        if (fresh.Count > 0)
        {
            fresh.ForEach(onWarning ?? throw new SeatingChartException([.. fresh]));
        }
    }

    private static bool IsAboutFont(string id) =>
        id is DiagnosticId.FontNotFound or DiagnosticId.EmbeddingForbidden or DiagnosticId.BadFont or DiagnosticId.NoHyphenationPatterns;
}
