using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Grid;

namespace Sitdown.CodeFixes;

/// <summary>Takes what a diagnostic suggests: the missing unit, the right spelling, a track list of the right length.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SuggestionFixProvider() : ChartFixProvider(
    FaultId.BadLength, FaultId.BadColor, FaultId.BadStroke, FaultId.UnknownPaper, FaultId.BadTracks, FaultId.TrackCount,
    FaultId.BadId, FaultId.NullValue, FaultId.UnknownStyle, FaultId.BadSetting)
{
    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixInRoundsAsync);

    private protected override IEnumerable<Mend> MendsFor(Fault fault, ChartSource source, CancellationToken cancellation)
    {
        if (fault.Suggestion is { } suggestion && AttributeEdits.Replace(source.Chart.Attributes[fault.Site.Element], fault.Site, suggestion) is { } change)
        {
            var addsUnit = fault.Site.Word is { } word && suggestion.StartsWith(word.Text, StringComparison.Ordinal) && Length.IsUnit(suggestion.Substring(word.Text.Length));
            var title = addsUnit ? $"Add the unit: {Invariant.Quote(suggestion)}" : suggestion.Length == 0 ? "Change to an empty string" : $"Change to {Invariant.Quote(suggestion)}";
            yield return new Mend(title, "TakeSuggestion", [change]);
        }
    }
}
