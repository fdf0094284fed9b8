using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>One of Sitdown's attributes on a type: its values and its source.</summary>
internal sealed record ChartAttribute(ElementKind Kind, AttributeData Data, AttributeSyntax Syntax)
{
    public bool IsChart => Kind <= ElementKind.FloorPlan;

    /// <summary>Its name as a user writes it, in brackets.</summary>
    public string Title => $"[{Data.AttributeClass!.Name.Replace(AttributeKinds.Suffix, "")}]";

    public SyntaxNode Declaration => Syntax.Parent!.Parent!;

    public SeparatedSyntaxList<AttributeArgumentSyntax> Arguments => Syntax.ArgumentList?.Arguments ?? default;

    /// <summary>The value of each argument, under the name of its property.</summary>
    public IEnumerable<(string Name, TypedConstant Value)> Values =>
        ParameterNames
            .Zip(Data.ConstructorArguments, (name, value) => (name, value))
            .Concat(Data.NamedArguments.Select(argument => (argument.Key, argument.Value)));

    private IEnumerable<string> ParameterNames =>
        Data.AttributeConstructor?.Parameters.Select(parameter => PropertyOf(parameter.Name)) ?? [];

    /// <summary>The arguments that give a property: one, or one for each entry of a <c>params</c> list.</summary>
    public List<AttributeArgumentSyntax> ArgumentsOf(string property)
    {
        var parameters = ParameterNames.ToList();
        return
        [
            .. Arguments.Where(
                (argument, index) =>
                    property
                    == (
                        argument.NameEquals is { } named ? named.Name.Identifier.ValueText
                        : argument.NameColon is { } labelled ? PropertyOf(labelled.Name.Identifier.ValueText)
                        : parameters.ElementAtOrDefault(Math.Min(index, parameters.Count - 1))
                    )
            ),
        ];
    }

    /// <summary>The expression that gives a property, or an entry of a list if the index is not negative.</summary>
    public ExpressionSyntax? ExpressionOf(string property, int index)
    {
        var written = ArgumentsOf(property).Select(argument => argument.Expression).ToList();
        return index < 0 || written.Count != 1
            ? written.ElementAtOrDefault(Math.Max(index, 0))
            : EntriesOf(written[0]).ElementAtOrDefault(index);
    }

    private static IEnumerable<ExpressionSyntax> EntriesOf(ExpressionSyntax list) =>
        list switch
        {
            CollectionExpressionSyntax collection => collection
                .Elements.OfType<ExpressionElementSyntax>()
                .Select(element => element.Expression),
            ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
            ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
            _ => [list],
        };

    private static string PropertyOf(string parameter) =>
        parameter.Length == 0 ? "" : char.ToUpperInvariant(parameter[0]) + parameter.Substring(1);
}
