using Microsoft.CodeAnalysis;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>The fixes that start from a diagnostic of a chart's description.</summary>
public abstract class ChartFixProvider : TextFixProvider
{
    private protected ChartFixProvider(params string[] ids)
        : base(ids) { }

    private protected abstract IEnumerable<TextFix> GetFixes(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation);

    internal sealed override async Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var span = diagnostic.Location.SourceSpan;
        var source = await ChartSource.AtAsync(document, span.Start, cancellation).ConfigureAwait(false);
        var located = source?.Diagnostics.FirstOrDefault(found => found.Info.Id == diagnostic.Id && found.Location.SourceSpan == span);
        return located is null ? [] : GetFixes(located.Info, source!, cancellation);
    }
}
