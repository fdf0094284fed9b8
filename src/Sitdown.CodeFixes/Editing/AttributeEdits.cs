using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes.Editing;

/// <summary>Changes to the text of attributes.</summary>
internal static class AttributeEdits
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>Gives properties new values, and adds those that are not written yet at the end.</summary>
    public static IEnumerable<TextChange> Set(ChartAttribute attribute, IEnumerable<Property> properties)
    {
        var added = new List<string>();
        foreach (var property in properties)
        {
            var value = Literals.Of(property, attribute.Kind);
            if (attribute.ExpressionOf(property.Name, -1) is { } expression)
            {
                yield return new TextChange(expression.Span, value);
            }
            else
            {
                added.Add($"{property.Name} = {value}");
            }
        }

        if (added.Count > 0)
        {
            var arguments = string.Join(", ", added);
            yield return attribute.Syntax.ArgumentList is not { } list ? Insert(attribute.Syntax.Span.End, $"({arguments})")
            : list.Arguments.Count == 0 ? Insert(list.OpenParenToken.Span.End, arguments)
            : Insert(list.Arguments.Span.End, ", " + arguments);
        }
    }

    /// <summary>Replaces a word in a string, or all of the string. A constant is left alone, since other code may use it.</summary>
    public static TextChange? Replace(ChartAttribute attribute, SourcePosition position, string replacement)
    {
        if (position.Property is null || attribute.ExpressionOf(position.Property.Name, position.Index) is not { } expression)
        {
            return null;
        }

        if (
            position.Word is { Text.Length: > 0 } word
            && StringSpans.Of(word, expression) is { } span
            && Inside(expression.FindToken(span.Start), replacement) is { } written
        )
        {
            return new TextChange(span, written);
        }

        var value =
            position.Word is { } part && SourceSpans.TextAt(position, attribute) is { } text
                ? text.Substring(0, part.Start) + replacement + text.Substring(part.End)
                : replacement;
        return expression is LiteralExpressionSyntax ? new TextChange(expression.Span, Literals.Of(value)) : null;
    }

    /// <summary>Removes attributes, with the brackets and the lines that are then empty. Comments outside the brackets stay.</summary>
    public static IEnumerable<TextChange> Remove(IEnumerable<AttributeSyntax> attributes, SourceText text)
    {
        var spans = new List<TextSpan>();
        foreach (
            var span in attributes
                .GroupBy(attribute => (AttributeListSyntax)attribute.Parent!)
                .SelectMany(group => SpansOf(group.Key, [.. group]))
                .OrderBy(span => span.Start)
        )
        {
            if (
                spans.Count > 0
                && IsBlank(text, spans[spans.Count - 1].End, span.Start)
                && LineOf(spans[spans.Count - 1].End) == LineOf(span.Start)
            )
            {
                spans[spans.Count - 1] = TextSpan.FromBounds(spans[spans.Count - 1].Start, span.End);
            }
            else
            {
                spans.Add(span);
            }
        }

        return spans.Select(span => new TextChange(
            IsBlank(text, LineOf(span.Start).Start, span.Start) && IsBlank(text, span.End, LineOf(span.End).End)
                ? TextSpan.FromBounds(LineOf(span.Start).Start, LineOf(span.End).EndIncludingLineBreak)
                : span,
            ""
        ));

        TextLine LineOf(int position) => text.Lines.GetLineFromPosition(position);
    }

    /// <summary>A line break of the document's kind, and the indentation of the line at a position.</summary>
    public static string NewLineAt(SourceText text, int position)
    {
        var lineBreak = text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak));
        return (lineBreak.Length == 0 ? "\n" : lineBreak)
            + new string([.. text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace)]);
    }

    /// <summary>An attribute goes with the comma before it, or with the one after it if none that stays comes before.</summary>
    private static IEnumerable<TextSpan> SpansOf(AttributeListSyntax list, HashSet<AttributeSyntax> removed)
    {
        var all = list.Attributes;
        var firstKept = all.IndexOf(attribute => !removed.Contains(attribute));
        return firstKept < 0
            ? [list.Span]
            : Enumerable
                .Range(0, all.Count)
                .Where(i => removed.Contains(all[i]))
                .Select(i =>
                    i < firstKept
                        ? TextSpan.FromBounds(all[i].SpanStart, all[i + 1].SpanStart)
                        : TextSpan.FromBounds(all[i - 1].Span.End, all[i].Span.End)
                );
    }

    private static bool IsBlank(SourceText text, int start, int end) =>
        string.IsNullOrWhiteSpace(text.ToString(TextSpan.FromBounds(start, end)));

    /// <summary>How text is written inside a literal, or null if that kind of literal cannot be trusted to hold it.</summary>
    private static string? Inside(SyntaxToken literal, string text) =>
        literal.IsKind(SyntaxKind.StringLiteralToken) && !literal.IsVerbatimStringLiteral() ? Literals.Escape(text)
        : text.Any(letter => letter == '"' || char.IsControl(letter)) ? null
        : text;
}
