using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes.Refactorings;

/// <summary>Replaces a <c>[Furnish]</c> by the tables that it sets out, each on a line of its own.</summary>
internal static class FurnishRewrite
{
    public static TextFix? Of(ChartSource source, Room room)
    {
        // One in a room file has no attribute of its own.
        var index = source.Chart.Description.IndexOf(ElementKind.Furnish);
        if (source.Chart.Attributes[index].Kind != ElementKind.Furnish)
        {
            return null;
        }

        var tables = room.Description.Elements[index].Get(MeasureKeys.Group)!.Elements.Skip(1);
        return new TextFix("Write out Furnish as single tables", "Furnish", Changes(source, source.Chart.Attributes[index], tables));
    }

    /// <summary>The tables take the attribute's place among the others, since that decides their numbers.</summary>
    private static IEnumerable<TextChange> Changes(ChartSource source, ChartAttribute furnish, IEnumerable<Element> tables)
    {
        var syntax = furnish.Syntax;
        var nextLine = "]" + AttributeEdits.NewLineAt(source.Text, syntax.Parent!.SpanStart) + "[";
        var name = source.NameOf(tables.First().Kind.ToString());
        var hasCollectionExpressions = ((CSharpParseOptions)syntax.SyntaxTree.Options).LanguageVersion >= LanguageVersion.CSharp12;
        var arguments = tables.Select(table => table.Properties.Select(property => ArgumentOf(property, hasCollectionExpressions)));
        var lines = arguments.Select(all => $"{name}({string.Join(", ", all)})");
        yield return new TextChange(syntax.Span, string.Join(nextLine, lines));

        var neighbors = ((AttributeListSyntax)syntax.Parent).Attributes;
        var own = neighbors.IndexOf(syntax);
        for (var first = Math.Max(0, own - 1); first <= own && first + 1 < neighbors.Count; first++)
        {
            // A comment between two attributes stays, and they then share their brackets.
            var between = TextSpan.FromBounds(neighbors[first].Span.End, neighbors[first + 1].SpanStart);
            if (source.Text.ToString(between).Trim() == ",")
            {
                yield return new TextChange(between, nextLine);
            }
        }
    }

    private static string ArgumentOf(Property property, bool hasCollectionExpressions)
    {
        var value = Literals.Of(property);
        if (property.Key == MeasureKeys.ChairsPerSide)
        {
            value = hasCollectionExpressions ? $"[{value}]" : $"new[] {{ {value} }}";
        }

        return $"{property.Name} = {value}";
    }
}
