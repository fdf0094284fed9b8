using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The values of one of Sitdown's attributes, which are all that a compiled type still has of it.</summary>
internal record AttributeValues(ElementKind Kind, AttributeData Data)
{
    private const string ConstantsName = "Constants";
    private const string PathName = "Path";
    private const string RoomName = "Room";

    public bool IsChart => AttributeKinds.IsChart(Kind);

    public bool IsRoomFile => Data.AttributeClass!.Name == AttributeKinds.RoomFileClassName;

    public bool IsLayout => Data.AttributeClass!.Name == AttributeKinds.LayoutClassName;

    /// <summary>The path that a <c>[RoomFile]</c> names.</summary>
    public string? Path => ValueOf(PathName) as string;

    /// <summary>The type that a <c>[RoomLayout]</c> or a <c>[Place]</c> names.</summary>
    public ITypeSymbol? NamedType => Data.ConstructorArguments is [{ Kind: TypedConstantKind.Type, Value: ITypeSymbol type }] ? type : null;

    public bool AsksForConstants => ValueOf(ConstantsName) is true;

    /// <summary>Its name as a user writes it, in brackets.</summary>
    public string Title => $"[{Data.AttributeClass!.Name.Replace(AttributeKinds.Suffix, "")}]";

    /// <summary>Whether the compiler could not make out all of it.</summary>
    public virtual bool HasErrors => Data.AttributeConstructor is null;

    /// <summary>An object that lives as long as the attribute stays as it is.</summary>
    public virtual object Identity => Data;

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

    protected IEnumerable<string> ParameterNames =>
        Data.AttributeConstructor?.Parameters.Select(parameter => PascalCase(parameter.Name)) ?? [];

    /// <summary>Whether an argument says where more is to be read or what to generate, and so is no plain property of the room.</summary>
    public bool IsForGenerator(string name) =>
        IsChart ? name is ConstantsName or PathName or RoomName : Kind == ElementKind.Place && name == MeasureKeys.Group.Name;

    /// <summary>The text that a string has in the chart, whichever line breaks the source file has.</summary>
    public virtual string TextOf(string value, PropertyKey key, int index) => value.Replace("\r\n", "\n");

    protected static string PascalCase(string name) => name.Length == 0 ? "" : char.ToUpperInvariant(name[0]) + name.Substring(1);

    private object? ValueOf(string name)
    {
        var value = Values.LastOrDefault(argument => argument.Name == name).Value;
        return value.Kind == TypedConstantKind.Primitive ? value.Value : null;
    }
}
