using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Finds where a part of a string's value is written, through the escapes and the indentation of its literal.</summary>
internal static class StringSpans
{
    /// <summary>The span of a word, or null unless it lies in one literal that has only literals before it.</summary>
    public static TextSpan? Of(Word word, ExpressionSyntax expression)
    {
        var start = word.Start;
        foreach (var term in Terms(expression))
        {
            if (term is not LiteralExpressionSyntax { Token: { Value: string value, ContainsDiagnostics: false } token })
            {
                return null;
            }

            if (start < value.Length)
            {
                var end = start + word.Text.Length;
                return end <= value.Length
                    ? TextSpan.FromBounds(token.SpanStart + OffsetOf(start, token), token.SpanStart + OffsetOf(end, token))
                    : null;
            }

            start -= value.Length;
        }

        return null;
    }

    /// <summary>The operands of a concatenation, in order. A loop, since a plan may be a sum of very many lines.</summary>
    private static IEnumerable<ExpressionSyntax> Terms(ExpressionSyntax expression)
    {
        var open = new Stack<ExpressionSyntax>([expression]);
        while (open.Count > 0)
        {
            switch (open.Pop())
            {
                case ParenthesizedExpressionSyntax parenthesized:
                    open.Push(parenthesized.Expression);
                    break;
                case BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression):
                    open.Push(sum.Right);
                    open.Push(sum.Left);
                    break;
                case var term:
                    yield return term;
                    break;
            }
        }
    }

    /// <summary>The offset in a literal's text at which a character of its value is written.</summary>
    private static int OffsetOf(int index, SyntaxToken token)
    {
        var text = token.Text;
        if (token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
        {
            return OffsetInLines(index, token.ValueText, text);
        }

        if (token.IsKind(SyntaxKind.SingleLineRawStringLiteralToken))
        {
            return ((text.Length - token.ValueText.Length) / 2) + index;
        }

        var isVerbatim = text[0] == '@';
        var offset = isVerbatim ? 2 : 1;
        for (var read = 0; read < index; )
        {
            var (written, meant) =
                isVerbatim ? (text[offset] == '"' ? 2 : 1, 1)
                : text[offset] == '\\' ? EscapeAt(text, offset)
                : (1, 1);
            (offset, read) = (offset + written, read + meant);
        }

        return offset;
    }

    /// <summary>The length of an escape in the source, and in the value.</summary>
    private static (int Written, int Meant) EscapeAt(string text, int offset) =>
        text[offset + 1] switch
        {
            'u' => (6, 1),
            'U' => (
                10,
                int.Parse(text.Substring(offset + 2, 8), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) > char.MaxValue
                    ? 2
                    : 1
            ),
            'x' => (2 + text.Substring(offset + 2, Math.Min(4, text.Length - offset - 2)).TakeWhile(Uri.IsHexDigit).Count(), 1),
            _ => (2, 1),
        };

    /// <summary>Each line of the value is the end of a line of the literal, whose first line holds only the quotes.</summary>
    private static int OffsetInLines(int index, string value, string text)
    {
        var line = SourceText.From(value).Lines.GetLineFromPosition(index);
        return SourceText.From(text).Lines[line.LineNumber + 1].End - (line.End - index);
    }
}
