using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Takes the headings out of a seat map, turns its marks into floor and its captions into fixtures, and mends slips.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SeatMapFixProvider() : ChartFixProvider(DiagnosticId.StrayLabel, DiagnosticId.OddLabel, DiagnosticId.SimilarTags)
{
    private protected override IEnumerable<TextFix> GetFixes(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        var position = diagnostic.SourcePosition;
        var attribute = source.Chart.Attributes[position.Element];
        if (diagnostic is StrayLabelDiagnostic strays)
        {
            // Word by word, so that a raw string stays one.
            var changes = strays
                .Edits.Select(edit => AttributeEdits.Replace(attribute, position with { Word = edit.Old }, edit.New))
                .ToList();
            var spans = changes.Select(change => change?.Span).ToList();
            if (!spans.Contains(null) && spans.Zip(spans.Skip(1), (first, next) => first?.End <= next?.Start).All(isApart => isApart))
            {
                yield return new TextFix("Keep only the seats as labels", "MendSeatMap", changes.Select(change => change!.Value));
            }
        }
        else if (AttributeEdits.Replace(attribute, position, diagnostic.Suggestion!) is { } change)
        {
            yield return new TextFix($"Change to {MessageText.Quote(diagnostic.Suggestion!)}", "TakeSpelling", [change]);
        }
    }
}
