using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>One of Sitdown's attributes on a type: its values and its source.</summary>
internal sealed record ChartAttribute(ElementKind Kind, AttributeData Data, AttributeSyntax Syntax) : AttributeValues(Kind, Data)
{
    public SyntaxNode Declaration => Syntax.Parent!.Parent!;

    public SeparatedSyntaxList<AttributeArgumentSyntax> Arguments => Syntax.ArgumentList?.Arguments ?? default;

    /// <summary>The compiler drops a named argument that it does not know.</summary>
    public override bool HasErrors =>
        base.HasErrors || Syntax.HasErrors() || Data.NamedArguments.Length != Arguments.Count(argument => argument.NameEquals is not null);

    public override object Identity => Syntax;

    /// <summary>The arguments that give a property: one, or one for each entry of a <c>params</c> list.</summary>
    public List<AttributeArgumentSyntax> ArgumentsOf(PropertyKey key)
    {
        var parameters = ParameterNames.ToList();
        return [.. Arguments.Where((argument, index) => PropertyNameOf(argument, index, parameters) == key.Name)];
    }

    /// <summary>The property that an argument gives, if it is one of the room's.</summary>
    public PropertyKey? KeyOf(AttributeArgumentSyntax argument) =>
        PropertyNameOf(argument, Arguments.IndexOf(argument), [.. ParameterNames]) is { } name ? Schema.Find(Kind, name) : null;

    /// <summary>The expression that gives a property, or an entry of a list if the index is not negative.</summary>
    public ExpressionSyntax? ExpressionOf(PropertyKey key, int index = -1)
    {
        var arguments = ArgumentsOf(key);
        if (index >= 0 && arguments.Count == 1)
        {
            return EntriesOf(arguments[0].Expression).ElementAtOrDefault(index);
        }

        return arguments.ElementAtOrDefault(Math.Max(index, 0))?.Expression;
    }

    public override string TextOf(string value, PropertyKey key, int index) =>
        value.Contains("\r\n") ? StringLiterals.WithLineFeeds(value, ExpressionOf(key, index)) : value;

    private static string? PropertyNameOf(AttributeArgumentSyntax argument, int index, List<string> parameters)
    {
        if (argument.NameEquals is { } property)
        {
            return property.Name.Identifier.ValueText;
        }

        if (argument.NameColon is { } parameter)
        {
            return PascalCase(parameter.Name.Identifier.ValueText);
        }

        // Arguments past the last parameter are entries of its params list.
        return parameters.ElementAtOrDefault(Math.Min(index, parameters.Count - 1));
    }

    private static IEnumerable<ExpressionSyntax> EntriesOf(ExpressionSyntax list) =>
        list switch
        {
            CollectionExpressionSyntax collection => EntriesOf(collection),
            ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
            ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
            _ => [list],
        };

    private static IEnumerable<ExpressionSyntax> EntriesOf(CollectionExpressionSyntax collection) =>
        collection.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression);
}
