using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Finds the smallest span of source that holds a site.</summary>
internal static class SourceSpans
{
    public static TextSpan Of(SourcePosition position, ChartAttribute attribute)
    {
        if (position.Property is not { } property || attribute.ExpressionOf(property.Name, position.Index) is not { } expression)
        {
            return attribute.Syntax.Span;
        }

        var word = position.Place >= 0 ? NameAt(position, attribute) : position.Word;
        return word is { Text.Length: > 0 } part && StringSpans.Of(part, expression) is { } inside ? inside
            : word is null && position.Index < 0 ? expression.Parent!.Span
            : expression.Span;
    }

    /// <summary>The value of the string that a site lies in, with its markup.</summary>
    public static string? TextAt(SourcePosition position, ChartAttribute attribute)
    {
        var value = attribute.Values.LastOrDefault(argument => argument.Name == position.Property?.Name).Value;
        return value is { Kind: TypedConstantKind.Array, IsNull: false } ? value.Values.ElementAtOrDefault(position.Index).Value as string
            : value.Kind == TypedConstantKind.Primitive ? value.Value as string
            : null;
    }

    private static Word? NameAt(SourcePosition position, ChartAttribute attribute) =>
        TextAt(position, attribute) is { } table ? Markup.SplitNames(table).ElementAt(position.Place) : null;
}
