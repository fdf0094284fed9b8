using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Studio.Writing;

/// <summary>Puts text in and takes it out, so that the lines round it look as they were typed. Comments stay where they are.</summary>
internal static partial class Lines
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>A line break of the file's kind, and the indentation of the line at a position.</summary>
    public static string BreakAt(SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position);
        var ended = line.End < line.EndIncludingLineBreak ? line : text.Lines[0];
        var lineBreak = text.ToString(TextSpan.FromBounds(ended.End, ended.EndIncludingLineBreak));
        return (lineBreak.Length == 0 ? "\n" : lineBreak) + string.Concat(line.ToString().TakeWhile(char.IsWhiteSpace));
    }

    public static bool StartsLine(SourceText text, int position) => IsBlank(text, text.Lines.GetLineFromPosition(position).Start, position);

    /// <summary>The end of a position's line, if only a comma and a comment stand before that; or else null.</summary>
    public static int? EndAfter(SourceText text, int position)
    {
        var end = text.Lines.GetLineFromPosition(position).End;
        return IdleRest().IsMatch(text.ToString(TextSpan.FromBounds(position, end))) ? end : null;
    }

    /// <summary>Deletes spans, with the spaces and the lines that they leave over.</summary>
    public static IEnumerable<TextChange> Delete(SourceText text, IEnumerable<TextSpan> spans)
    {
        var joined = new List<TextSpan>();
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            if (
                joined is [.., var last]
                && IsBlank(text, last.End, span.Start)
                && text.Lines.IndexOf(last.End) == text.Lines.IndexOf(span.Start)
            )
            {
                joined[^1] = TextSpan.FromBounds(last.Start, span.End);
            }
            else
            {
                joined.Add(span);
            }
        }

        return joined.Select(span => new TextChange(WithSpaces(text, span), ""));
    }

    private static TextSpan WithSpaces(SourceText text, TextSpan span)
    {
        var first = text.Lines.GetLineFromPosition(span.Start);
        var last = text.Lines.GetLineFromPosition(span.End);
        var start = span.Start;
        while (start > first.Start && char.IsWhiteSpace(text[start - 1]))
        {
            start--;
        }

        var end = span.End;
        while (end < last.End && char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        if (end == last.End)
        {
            return TextSpan.FromBounds(start, start == first.Start ? last.EndIncludingLineBreak : end);
        }

        // A comma goes from before what follows, and anything else from after what precedes.
        return text[span.Start] == ',' ? span : TextSpan.FromBounds(span.Start, end);
    }

    private static bool IsBlank(SourceText text, int start, int end) =>
        string.IsNullOrWhiteSpace(text.ToString(TextSpan.FromBounds(start, end)));

    [GeneratedRegex(@"^\s*,?\s*(/\*((?!\*/).)*\*/\s*)?(//.*)?$")]
    private static partial Regex IdleRest();
}
