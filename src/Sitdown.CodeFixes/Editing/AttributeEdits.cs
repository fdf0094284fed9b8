using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.CodeFixes.Editing;

/// <summary>Changes to the text of attributes, and of the types that carry them.</summary>
internal static class AttributeEdits
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>Adds <c>partial</c> to a type and to those round it, where they lack it.</summary>
    public static IEnumerable<TextChange> MakePartial(SyntaxNode declaration)
    {
        var types = declaration.AncestorsAndSelf().OfType<TypeDeclarationSyntax>();
        var notPartial = types.Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword));
        return notPartial.Select(type => Insert(type.Keyword.SpanStart, "partial "));
    }

    /// <summary>Gives properties new values, and adds those that are not written yet at the end.</summary>
    public static IEnumerable<TextChange> Set(ChartAttribute attribute, IEnumerable<Property> properties)
    {
        var added = new List<string>();
        foreach (var property in properties)
        {
            var value = Literals.Of(property);
            if (attribute.ExpressionOf(property.Key) is { } expression)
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
            yield return AppendArguments(attribute.Syntax, string.Join(", ", added));
        }
    }

    /// <summary>Replaces a word in a string, or all of the string. A constant is left alone, since other code may use it.</summary>
    public static TextChange? Replace(ChartAttribute attribute, SourcePosition position, string replacement)
    {
        if (position.Property is null || attribute.ExpressionOf(position.Property, position.Index) is not { } expression)
        {
            return null;
        }

        return new WrittenString(SourceSpans.TextAt(position, attribute) ?? "", expression).Replace(position.Word, replacement);
    }

    /// <summary>Removes attributes, with the brackets and the lines that are then empty. Comments outside the brackets stay.</summary>
    public static IEnumerable<TextChange> Remove(IEnumerable<AttributeSyntax> attributes, SourceText text)
    {
        var byList = attributes.GroupBy(attribute => (AttributeListSyntax)attribute.Parent!);
        var spans = byList.SelectMany(group => SpansOf(group.Key, [.. group]));
        return JoinNeighbors(spans, text).Select(span => new TextChange(WithEmptiedLines(span, text), ""));
    }

    /// <summary>A line break of the document's kind, and the indentation of the line at a position.</summary>
    public static string NewLineAt(SourceText text, int position)
    {
        var firstLine = text.Lines[0];
        var lineBreak = text.ToString(TextSpan.FromBounds(firstLine.End, firstLine.EndIncludingLineBreak));
        var line = text.Lines.GetLineFromPosition(position).ToString();
        var indentation = string.Concat(line.TakeWhile(char.IsWhiteSpace));
        return (lineBreak.Length == 0 ? "\n" : lineBreak) + indentation;
    }

    private static TextChange AppendArguments(AttributeSyntax attribute, string arguments) =>
        attribute.ArgumentList switch
        {
            null => Insert(attribute.Span.End, $"({arguments})"),
            { Arguments.Count: 0 } list => Insert(list.OpenParenToken.Span.End, arguments),
            { } list => Insert(list.Arguments.Span.End, ", " + arguments),
        };

    /// <summary>An attribute goes with the comma before it, or with the one after it if none that stays comes before.</summary>
    private static IEnumerable<TextSpan> SpansOf(AttributeListSyntax list, HashSet<AttributeSyntax> removed)
    {
        var all = list.Attributes;
        var firstKept = all.IndexOf(attribute => !removed.Contains(attribute));
        if (firstKept < 0)
        {
            yield return list.Span;
            yield break;
        }

        for (var i = 0; i < all.Count; i++)
        {
            if (i < firstKept)
            {
                yield return TextSpan.FromBounds(all[i].SpanStart, all[i + 1].SpanStart);
            }
            else if (removed.Contains(all[i]))
            {
                yield return TextSpan.FromBounds(all[i - 1].Span.End, all[i].Span.End);
            }
        }
    }

    /// <summary>Joins the spans that only white space on one line divides.</summary>
    private static List<TextSpan> JoinNeighbors(IEnumerable<TextSpan> spans, SourceText text)
    {
        var joined = new List<TextSpan>();
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            var last = joined.Count - 1;
            if (last >= 0 && AreNeighbors(joined[last], span, text))
            {
                joined[last] = TextSpan.FromBounds(joined[last].Start, span.End);
            }
            else
            {
                joined.Add(span);
            }
        }

        return joined;
    }

    private static bool AreNeighbors(TextSpan first, TextSpan second, SourceText text) =>
        IsBlank(text, first.End, second.Start) && text.Lines.IndexOf(first.End) == text.Lines.IndexOf(second.Start);

    /// <summary>The whole lines of a span, if nothing else stands on them; or else the span.</summary>
    private static TextSpan WithEmptiedLines(TextSpan span, SourceText text)
    {
        var firstLine = text.Lines.GetLineFromPosition(span.Start);
        var lastLine = text.Lines.GetLineFromPosition(span.End);
        var isAlone = IsBlank(text, firstLine.Start, span.Start) && IsBlank(text, span.End, lastLine.End);
        return isAlone ? TextSpan.FromBounds(firstLine.Start, lastLine.EndIncludingLineBreak) : span;
    }

    private static bool IsBlank(SourceText text, int start, int end) =>
        string.IsNullOrWhiteSpace(text.ToString(TextSpan.FromBounds(start, end)));
}
