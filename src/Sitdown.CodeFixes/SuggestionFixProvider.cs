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
        DiagnosticId.UnknownSeat,
        DiagnosticId.UnknownItem
    )
{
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
            var written = position.Word?.Text ?? TextAt(position, source);
            yield return new TextFix(TitleOf(position.Word, suggestion), "TakeSuggestion", [change])
            {
                KeepsMeaning = written is not null && Respelling.KeepsMeaning(written, suggestion),
            };
        }
    }

    private static string? TextAt(SourcePosition position, ChartSource source) =>
        position.Property is TextKey key ? source.Chart.Description.Elements[position.Element].TextOf(key) : null;

    private static bool Helps(DiagnosticInfo diagnostic, ChartSource source)
    {
        var position = diagnostic.SourcePosition;
        var text = TextAt(position, source);
        var isInRange = position.Property == SeatKeys.Seats || position.Property == MeasureKeys.Omit;
        return text is null || isInRange || Suggestions.Helps(source.Chart.Description, diagnostic, text);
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
