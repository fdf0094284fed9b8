using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Takes what a diagnostic suggests: the missing unit, the right spelling, a track list of the right length.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SuggestionFixProvider()
    : ChartFixProvider(
        DiagnosticId.BadLength,
        DiagnosticId.BadColor,
        DiagnosticId.BadStroke,
        DiagnosticId.UnknownPaper,
        DiagnosticId.BadTracks,
        DiagnosticId.TrackCount,
        DiagnosticId.BadId,
        DiagnosticId.NullValue,
        DiagnosticId.UnknownStyle,
        DiagnosticId.BadSetting
    )
{
    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixInRoundsAsync);

    private protected override IEnumerable<Mend> MendsFor(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        if (
            diagnostic.Suggestion is { } suggestion
            && AttributeEdits.Replace(source.Chart.Attributes[diagnostic.SourcePosition.Element], diagnostic.SourcePosition, suggestion)
                is { } change
        )
        {
            var addsUnit =
                diagnostic.SourcePosition.Word is { } word
                && suggestion.StartsWith(word.Text, StringComparison.Ordinal)
                && Length.IsUnit(suggestion.Substring(word.Text.Length));
            var title =
                addsUnit ? $"Add the unit: {MessageText.Quote(suggestion)}"
                : suggestion.Length == 0 ? "Change to an empty string"
                : $"Change to {MessageText.Quote(suggestion)}";
            yield return new Mend(title, "TakeSuggestion", [change]);
        }
    }
}
