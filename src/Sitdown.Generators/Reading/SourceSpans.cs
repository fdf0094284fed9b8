using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Finds the smallest span of source that holds a position in a description.</summary>
internal static class SourceSpans
{
    public static TextSpan Of(SourcePosition position, ChartAttribute attribute)
    {
        if (position.Property is not { } key || attribute.ExpressionOf(key, position.Index) is not { } expression)
        {
            return attribute.Syntax.Span;
        }

        var word = position.Place >= 0 ? NameAt(position, attribute) : position.Word;
        if (word is { Text.Length: > 0 } part && StringSpans.Of(part, expression) is { } span)
        {
            return span;
        }

        var isWholeArgument = word is null && position.Index < 0;
        return isWholeArgument ? expression.Parent!.Span : expression.Span;
    }

    /// <summary>The value of the string that a position lies in, with its markup.</summary>
    public static string? TextAt(SourcePosition position, ChartAttribute attribute)
    {
        var key = position.Property!;
        var value = attribute.Values.LastOrDefault(argument => argument.Name == key.Name).Value;
        if (value is { Kind: TypedConstantKind.Array, IsNull: false })
        {
            value = value.Values.ElementAtOrDefault(position.Index);
        }

        return value is { Kind: TypedConstantKind.Primitive, Value: string text } ? attribute.TextOf(text, key, position.Index) : null;
    }

    private static Word? NameAt(SourcePosition position, ChartAttribute attribute) =>
        TextAt(position, attribute) is { } table ? Markup.SplitNames(table).ElementAt(position.Place) : null;
}
