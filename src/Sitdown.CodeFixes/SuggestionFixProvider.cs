using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Reporting;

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
        DiagnosticId.BadSetting,
        DiagnosticId.UnknownSeat
    )
{
    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixInRoundsAsync);

    private protected override IEnumerable<TextFix> GetFixes(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        if (diagnostic.Suggestion is not { } suggestion)
        {
            yield break;
        }

        var position = diagnostic.SourcePosition;
        var isInRange = position.Property == SeatKeys.Seats || position.Property == MeasureKeys.Omit;
        var replacement = isInRange ? RangeLabels.AsWritten(suggestion, position, source) : suggestion;
        if (replacement is null || !Helps(diagnostic, source))
        {
            yield break;
        }

        if (AttributeEdits.Replace(source.Chart.Attributes[position.Element], position, replacement) is { } change)
        {
            yield return new TextFix(TitleOf(position.Word, suggestion), "TakeSuggestion", [change]);
        }
    }

    private static bool Helps(DiagnosticInfo diagnostic, ChartSource source)
    {
        var position = diagnostic.SourcePosition;
        var description = source.Chart.Description;
        var text = position.Property is TextKey key ? description.Elements[position.Element].TextOf(key) : null;
        var isInRange = position.Property == SeatKeys.Seats || position.Property == MeasureKeys.Omit;
        return text is null || isInRange || Suggestions.Helps(description, diagnostic, text);
    }

    private static string TitleOf(Word? written, string suggestion)
    {
        if (suggestion.Length == 0)
        {
            return "Change to an empty string";
        }

        var verb = written is { } word && AddsUnit(word.Text, suggestion) ? "Add the unit:" : "Change to";
        return $"{verb} {MessageText.Quote(suggestion)}";
    }

    private static bool AddsUnit(string written, string suggestion) =>
        suggestion.StartsWith(written, StringComparison.Ordinal) && Length.IsUnit(suggestion.Substring(written.Length));
}
