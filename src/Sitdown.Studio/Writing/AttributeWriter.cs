using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Writing;

/// <summary>Edits the attributes of a type.</summary>
internal sealed class AttributeWriter(ChartDeclaration chart, TextFile file) : IItemWriter
{
    public TextFile File => file;

    /// <summary>"Sitdown." if the chart's own attribute is written with its namespace.</summary>
    private string Qualifier => chart.Attributes[0].Syntax.Name is QualifiedNameSyntax name ? $"{name.Left}." : "";

    public string? FormulaOf(int item, PropertyKey key) =>
        chart.Attributes[item].ExpressionOf(key) is { } value && !IsPlain(value, key) ? value.ToString() : null;

    public IEnumerable<TextChange> Change(int item, ItemChange change)
    {
        var attribute = chart.Attributes[item];
        var isWritten = change.Set.ToLookup(property => attribute.ExpressionOf(property.Key) is not null);
        var replaced = isWritten[true].Select(property => Replacement(attribute.ExpressionOf(property.Key)!, property));
        var added = isWritten[false].Select(ArgumentOf).ToList();
        if (attribute.Syntax.ArgumentList is not { } list)
        {
            return added.Count == 0 ? [] : [Lines.Insert(attribute.Syntax.Span.End, $"({string.Join(", ", added)})")];
        }

        var removed = change.Removed.SelectMany(attribute.ArgumentsOf).Select(argument => list.Arguments.IndexOf(argument));
        return replaced.Concat(ListOf(list.OpenParenToken, list.Arguments).Edit([.. removed], added));
    }

    public IEnumerable<TextChange> Delete(int item)
    {
        var syntax = chart.Attributes[item].Syntax;
        var list = (AttributeListSyntax)syntax.Parent!;
        if (list.Attributes.Count == 1)
        {
            return Lines.Delete(file.Text, [list.Span]);
        }

        return ListOf(list.OpenBracketToken, list.Attributes).Edit([list.Attributes.IndexOf(syntax)], []);
    }

    public TextChange Replace(int item, IEnumerable<string> itemTexts)
    {
        var syntax = chart.Attributes[item].Syntax;
        var between = $"]{Lines.BreakAt(file.Text, syntax.Parent!.SpanStart)}[";
        return new TextChange(syntax.Span, string.Join(between, itemTexts));
    }

    public IEnumerable<TextChange> Append(string itemText)
    {
        var items = chart.Attributes.Where((attribute, index) => index == 0 || new Element(attribute.Kind).IsMeasuredItem);
        var own = items.Where(attribute => attribute.Syntax.SyntaxTree.FilePath == file.Path);
        var last = own.MaxBy(attribute => attribute.Syntax.SpanStart)!.Syntax.Parent!.Span;
        if (Lines.EndAfter(file.Text, last.End) is { } lineEnd)
        {
            return [Lines.Insert(lineEnd, $"{Lines.BreakAt(file.Text, last.Start)}[{itemText}]")];
        }

        return [Lines.Insert(last.End, $" [{itemText}]")];
    }

    public string TextOf(Element item)
    {
        var arguments = item.Properties.OrderByDescending(property => property.Key.IsArgument).Select(ArgumentOf);
        return $"{Qualifier}{item.Kind}({string.Join(", ", arguments)})";
    }

    public TextSpan SpanOf(int item) => chart.Attributes[item].Syntax.Span;

    private static bool IsPlain(ExpressionSyntax value, PropertyKey key) =>
        value switch
        {
            LiteralExpressionSyntax => true,
            PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax } => !value.IsKind(SyntaxKind.BitwiseNotExpression),
            MemberAccessExpressionSyntax member => member.Expression.GetLastToken().ValueText == (key as ChoiceKey)?.EnumName,
            _ => false,
        };

    private TextChange Replacement(ExpressionSyntax old, Property property)
    {
        if (old is MemberAccessExpressionSyntax member && property is Property<string> choice && IsPlain(old, property.Key))
        {
            return new TextChange(member.Name.Span, choice.Value);
        }

        return new TextChange(old.Span, ValueOf(property));
    }

    private string ArgumentOf(Property property) => property.Key.IsArgument ? ValueOf(property) : $"{property.Name} = {ValueOf(property)}";

    private string ValueOf(Property property) =>
        property switch
        {
            { Key: ChoiceKey or FlagsKey } => Literals.Of(property).Replace(Literals.Library, Qualifier, StringComparison.Ordinal),
            { Key.Kind: ValueKind.Numbers } => $"[{Literals.Of(property)}]",
            Property<RichText> label => Literals.Of(label.Value.Text),
            _ => Literals.Of(property),
        };

    private CommaList ListOf<TNode>(SyntaxToken opening, SeparatedSyntaxList<TNode> entries)
        where TNode : SyntaxNode =>
        new(
            file.Text,
            opening.Span.End,
            [.. entries.Select(entry => entry.Span)],
            [.. entries.GetSeparators().Select(comma => comma.SpanStart)]
        );
}
