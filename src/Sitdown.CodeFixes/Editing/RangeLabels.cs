using Sitdown.Core;

namespace Sitdown.CodeFixes.Editing;

/// <summary>Writes a label into a range of seats, where spaces, commas and dashes have a meaning of their own.</summary>
internal static class RangeLabels
{
    /// <summary>The text to put in place of an unknown label: bare, or else in quotes. Null if neither removes the error.</summary>
    public static string? AsWritten(string label, SourcePosition position, ChartSource source)
    {
        string[] candidates = [label, MapLexer.Quote(label)];
        return candidates.FirstOrDefault(candidate => RemovesError(candidate, position, source));
    }

    private static bool RemovesError(string replacement, SourcePosition position, ChartSource source)
    {
        var description = source.Chart.Description;
        var range = description.Elements[position.Element];
        var key = (TextKey)position.Property!;
        var text = position.Word!.Value.ReplaceIn(range.Get(key)!, replacement);
        var changed = description.Replace(position.Element, range.With(key, text));
        var after = ChartChecker.Check(changed, withAdvice: false);
        var hasFewerUnknown = Count(after, DiagnosticId.UnknownSeat) < Count(source.Result, DiagnosticId.UnknownSeat);
        var staysReadable = Count(after, DiagnosticId.BadSeatMap) == Count(source.Result, DiagnosticId.BadSeatMap);
        return hasFewerUnknown && staysReadable;
    }

    private static int Count(CheckResult result, string id) => result.Diagnostics.Count(diagnostic => diagnostic.Id == id);
}
