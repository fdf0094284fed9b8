using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Grid;

namespace Sitdown.Generators.Reading;

/// <summary>Finds the smallest span of source that holds a site.</summary>
internal static class SiteSpans
{
    public static TextSpan Of(Site site, ChartAttribute attribute)
    {
        if (site.Property is not { } property || attribute.ExpressionOf(property, site.Index) is not { } expression)
        {
            return attribute.Syntax.Span;
        }

        var word = site.Place >= 0 ? NameAt(site, attribute) : site.Word;
        return word is { Text.Length: > 0 } part && StringSpans.Of(part, expression) is { } inside ? inside
            : word is null && site.Index < 0 ? expression.Parent!.Span
            : expression.Span;
    }

    /// <summary>The value of the string that a site lies in, with its markup.</summary>
    public static string? TextAt(Site site, ChartAttribute attribute)
    {
        var value = attribute.Values.LastOrDefault(argument => argument.Name == site.Property).Value;
        return value is { Kind: TypedConstantKind.Array, IsNull: false } ? value.Values.ElementAtOrDefault(site.Index).Value as string
            : value.Kind == TypedConstantKind.Primitive ? value.Value as string
            : null;
    }

    private static Word? NameAt(Site site, ChartAttribute attribute) => TextAt(site, attribute) is { } table ? Markup.SplitNames(table).ElementAt(site.Place) : null;
}
