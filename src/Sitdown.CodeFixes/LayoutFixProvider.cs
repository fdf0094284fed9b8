using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.CodeFixes.Layout;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Makes an item fit: by a larger room, another place or a smaller size. Each fix is tried on the chart before it is offered.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LayoutFixProvider() : ChartFixProvider(DiagnosticId.SpanOverflow, DiagnosticId.Overlap, DiagnosticId.RowOverflow)
{
    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixInRoundsAsync);

    private protected override IEnumerable<Mend> MendsFor(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        var trial = new Trial(source.Chart.Description, source.Result, diagnostic);
        return new Remedies(source.Chart.Description, source.Result.Placement!, diagnostic, cancellation)
            .ByKind()
            .Select(candidates => trial.Best(candidates, cancellation))
            .OfType<Remedy>()
            .Select(remedy => remedy.ToMend(source, diagnostic.SourcePosition.Element));
    }
}
