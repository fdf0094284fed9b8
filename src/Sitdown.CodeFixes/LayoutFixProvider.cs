using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.CodeFixes.Layout;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>
/// Makes an item fit: by a larger room, another place or a smaller size. Each fix is tried on the chart before it is offered.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LayoutFixProvider()
    : ChartFixProvider(DiagnosticId.SpanOverflow, DiagnosticId.Overlap, DiagnosticId.RowOverflow, DiagnosticId.InDoorSwing)
{
    private protected override IEnumerable<TextFix> GetFixes(
        DiagnosticInfo diagnostic,
        ChartSource source,
        CancellationToken cancellation
    ) =>
        diagnostic switch
        {
            LayoutDiagnostic onGrid => GetGridFixes(onGrid, source, cancellation),
            MoveDiagnostic move when MoveFix.Of(move, source) is { } fix => [fix],
            _ => [],
        };

    private static IEnumerable<TextFix> GetGridFixes(LayoutDiagnostic diagnostic, ChartSource source, CancellationToken cancellation)
    {
        var description = source.Chart.Description;
        var candidates = new LayoutFixCandidates(description, source.Result.Placement!, diagnostic, cancellation);
        var verifier = new LayoutFixVerifier(description, source.Result, diagnostic);
        foreach (var candidatesOfKind in candidates.ByKind())
        {
            if (verifier.FindBest(candidatesOfKind, cancellation) is { } fix)
            {
                yield return fix.ToTextFix(source, diagnostic.SourcePosition.Element);
            }
        }
    }
}
