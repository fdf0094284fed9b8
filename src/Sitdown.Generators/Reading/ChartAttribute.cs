using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>One of Sitdown's attributes on a type: its values and its source.</summary>
internal sealed record ChartAttribute(ElementKind Kind, AttributeData Data, AttributeSyntax Syntax)
{
    private const string ConstantsName = "Constants";
    private const string PathName = "Path";

    public bool IsChart => AttributeKinds.IsChart(Kind);

    public bool IsRoomFile => Data.AttributeClass!.Name == AttributeKinds.RoomFileClassName;

    /// <summary>The path that a <c>[RoomFile]</c> names.</summary>
    public string? Path => ValueOf(PathName) as string;

    public bool AsksForConstants => ValueOf(ConstantsName) is true;

    /// <summary>Its name as a user writes it, in brackets.</summary>
    public string Title => $"[{Data.AttributeClass!.Name.Replace(AttributeKinds.Suffix, "")}]";

    public SyntaxNode Declaration => Syntax.Parent!.Parent!;

    public SeparatedSyntaxList<AttributeArgumentSyntax> Arguments => Syntax.ArgumentList?.Arguments ?? default;

    /// <summary>The value of each argument, under the name of its property.</summary>
    public IEnumerable<(string Name, TypedConstant Value)> Values
    {
        get
        {
            var positional = ParameterNames.Zip(Data.ConstructorArguments, (name, value) => (name, value));
            var named = Data.NamedArguments.Select(argument => (argument.Key, argument.Value));
            return positional.Concat(named);
        }
    }

    private IEnumerable<string> ParameterNames =>
        Data.AttributeConstructor?.Parameters.Select(parameter => PascalCase(parameter.Name)) ?? [];

    /// <summary>Whether an argument is for the generator alone, and so is no property of the room.</summary>
    public bool IsForGenerator(string name) => IsChart && name is ConstantsName or PathName;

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

    /// <summary>The text that a string has in the chart, whichever line breaks the source file has.</summary>
    public string TextOf(string value, PropertyKey key, int index) =>
        value.Contains("\r\n") ? StringLiterals.WithLineFeeds(value, ExpressionOf(key, index)) : value;

    private object? ValueOf(string name)
    {
        var value = Values.LastOrDefault(argument => argument.Name == name).Value;
        return value.Kind == TypedConstantKind.Primitive ? value.Value : null;
    }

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

    private static string PascalCase(string name) => name.Length == 0 ? "" : char.ToUpperInvariant(name[0]) + name.Substring(1);
}
