using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>What it takes to declare another part of a type.</summary>
/// <param name="Name">Its own name.</param>
/// <param name="Namespace">Its namespace as C#, or empty for the global one.</param>
/// <param name="Headers">The declarations of the outer types and of itself, outermost first: <c>partial class Lab&lt;T&gt;</c>.</param>
/// <param name="FileName">The name of the generated file.</param>
internal sealed record TypeShape(string Name, string Namespace, EquatableArray<string> Headers, string FileName)
{
    private const int MaxFileStemLength = 80;

    /// <summary>An identifier that no other chart of the project has.</summary>
    public string UniqueName => "ChartLayout_" + FileName.Substring(0, FileName.Length - ".g.cs".Length).Replace('.', '_');

    public static TypeShape Of(INamedTypeSymbol type)
    {
        var types = Nesting(type).Reverse().ToList();
        var namespaces = new List<string>();
        for (var space = type.ContainingNamespace; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            namespaces.Insert(0, space.Name);
        }

        var namespaceName = string.Join(".", namespaces.Select(Identifier));
        var headers = types.Select(Header).ToArray();
        var fullName = string.Join(".", namespaces.Concat(types.Select(part => part.Name)));
        var declaration = namespaceName + ":" + string.Join(":", headers);
        return new TypeShape(type.Name, namespaceName, headers, FileNameOf(fullName, declaration));
    }

    /// <summary>A type and those round it, from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol type)
    {
        for (var part = type; part is not null; part = part.ContainingType)
        {
            yield return part;
        }
    }

    public static string Identifier(string name)
    {
        var isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;
        var isContextualKeyword = SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword || isContextualKeyword ? "@" + name : name;
    }

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        var header = $"partial {keyword} {Identifier(type.Name)}";
        var parameters = type.TypeParameters.Select(parameter => Identifier(parameter.Name));
        return type.Arity == 0 ? header : $"{header}<{string.Join(", ", parameters)}>";
    }

    /// <summary>The compiler compares file names without regard to case, so a hash of the exact declaration keeps them apart.</summary>
    private static string FileNameOf(string fullName, string declaration)
    {
        var lastPart = fullName.Substring(Math.Max(0, fullName.Length - MaxFileStemLength));
        var stem = string.Concat(lastPart.Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_'));
        return MessageText.Text($"{stem}.{StableHash.Of(declaration):x8}.g.cs");
    }
}
