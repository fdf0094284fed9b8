using Sitdown.Core;

namespace Sitdown.Generators.Reporting;

/// <summary>Tries a suggested value before it is offered as a fix, so that no fix trades one diagnostic for another.</summary>
internal static class Suggestions
{
    /// <summary>Whether a property accepts the replacement of a word. A mistake in a later word is one of its own.</summary>
    public static bool IsAccepted(PropertyKey? key, string text, Word? word, string suggestion)
    {
        var replaced = word ?? new Word(text, 0);
        var remaining = key?.Check?.Invoke(replaced.ReplaceIn(text, suggestion));
        return remaining is null || remaining.Word.Start >= replaced.Start + suggestion.Length;
    }

    /// <summary>
    /// Whether the chart gains no other diagnostic of the same element, as it does if a corrected id or label is already taken.
    /// </summary>
    /// <param name="description">The chart.</param>
    /// <param name="diagnostic">Its diagnostic, which has a suggestion.</param>
    /// <param name="text">The string that the diagnostic lies in.</param>
    public static bool Helps(ChartDescription description, DiagnosticInfo diagnostic, string text)
    {
        var position = diagnostic.SourcePosition;
        if (position.Property is not TextKey key)
        {
            return true;
        }

        var suggestion = diagnostic.Suggestion!;
        var element = description.Elements[position.Element].With(key, position.Word?.ReplaceIn(text, suggestion) ?? suggestion);
        var before = ChartChecker.Check(description, withAdvice: false).Diagnostics;
        var after = ChartChecker.Check(description.Replace(position.Element, element), withAdvice: false).Diagnostics;
        var hasLaterMistake = key.Check?.Invoke(element.Get(key)!) is not null;
        return IsAccepted(key, text, position.Word, suggestion) && (hasLaterMistake || Count(after, position) < Count(before, position));
    }

    /// <summary>A label decides who sits where, so all that is said about its seat counts. Any other value counts by itself.</summary>
    private static int Count(IEnumerable<DiagnosticInfo> diagnostics, SourcePosition edited)
    {
        bool IsAtEdit(SourcePosition? position) =>
            position?.Element == edited.Element && (position.Value.Property == edited.Property || edited.Property == SeatKeys.Label);

        return diagnostics.Count(found => IsAtEdit(found.SourcePosition) || IsAtEdit(found.Related));
    }
}
