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
        foreach (var literal in StringLiterals.Leading(expression))
        {
            var value = StringLiterals.ValueOf(literal);
            if (start >= value.Length)
            {
                start -= value.Length;
                continue;
            }

            var end = start + word.Text.Length;
            if (end > value.Length)
            {
                return null;
            }

            return TextSpan.FromBounds(PositionOf(start, value, literal), PositionOf(end, value, literal));
        }

        return null;
    }

    /// <summary>The position in the file at which a character of a literal's value is written.</summary>
    private static int PositionOf(int index, string value, SyntaxToken literal)
    {
        var text = literal.Text;
        var offset = literal.Kind() switch
        {
            SyntaxKind.MultiLineRawStringLiteralToken => OffsetInLines(index, value, text),
            SyntaxKind.SingleLineRawStringLiteralToken => ((text.Length - value.Length) / 2) + index,
            _ when literal.IsVerbatimStringLiteral() => OffsetInVerbatim(index, text),
            _ => OffsetInRegular(index, text),
        };
        return literal.SpanStart + offset;
    }

    /// <summary>Each line of the value is the end of a line of the literal, whose first line holds only the quotes.</summary>
    private static int OffsetInLines(int index, string value, string text)
    {
        var valueLine = SourceText.From(value).Lines.GetLineFromPosition(index);
        var writtenLine = SourceText.From(text).Lines[valueLine.LineNumber + 1];
        return writtenLine.End - (valueLine.End - index);
    }

    private static int OffsetInVerbatim(int index, string text)
    {
        var offset = "@\"".Length;
        for (var read = 0; read < index; read++)
        {
            var isPair = text[offset] == '"' || (text[offset] == '\r' && text[offset + 1] == '\n');
            offset += isPair ? 2 : 1;
        }

        return offset;
    }

    private static int OffsetInRegular(int index, string text)
    {
        var offset = "\"".Length;
        var read = 0;
        while (read < index)
        {
            var isEscape = text[offset] == '\\';
            read += isEscape && EscapesSurrogatePair(text, offset) ? 2 : 1;
            offset += isEscape ? LengthOfEscape(text, offset) : 1;
        }

        return offset;
    }

    private static int LengthOfEscape(string text, int offset) =>
        text[offset + 1] switch
        {
            'u' => 6,
            'U' => 10,
            'x' => 2 + CountHexDigits(text, offset + 2),
            _ => 2,
        };

    private static int CountHexDigits(string text, int start)
    {
        var candidates = text.Substring(start, Math.Min(4, text.Length - start));
        return candidates.TakeWhile(Uri.IsHexDigit).Count();
    }

    private static bool EscapesSurrogatePair(string text, int offset)
    {
        if (text[offset + 1] != 'U')
        {
            return false;
        }

        var codePoint = int.Parse(text.Substring(offset + 2, 8), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return codePoint > char.MaxValue;
    }
}
