using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>What it takes to declare another part of a type.</summary>
/// <param name="Namespace">Its namespace as C#, or empty for the global one.</param>
/// <param name="Headers">The declarations of the types round it and of itself, from the outside in: <c>partial class Lab&lt;T&gt;</c>.</param>
/// <param name="FileName">The name of the generated file.</param>
internal sealed record TypeShape(string Namespace, EquatableArray<string> Headers, string FileName)
{
    private const int LongestFileStem = 80;

    public static TypeShape Of(INamedTypeSymbol type)
    {
        var types = Nesting(type).Reverse().ToList();
        var namespaces = new List<string>();
        for (var space = type.ContainingNamespace; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            namespaces.Insert(0, space.Name);
        }

        var name = string.Join(".", namespaces.Select(Identifier));
        var headers = types.Select(Header).ToArray();
        return new TypeShape(
            name,
            headers,
            FileNameOf(namespaces.Concat(types.Select(part => part.Name)), name + ":" + string.Join(":", headers))
        );
    }

    /// <summary>A type and those round it, from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol type)
    {
        for (var part = type; part is not null; part = part.ContainingType)
        {
            yield return part;
        }
    }

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None
            ? name
            : "@" + name;

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        var parameters =
            type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Identifier(parameter.Name)))}>";
        return $"partial {keyword} {Identifier(type.Name)}{parameters}";
    }

    /// <summary>The compiler compares file names without regard to case, so a hash (FNV-1a) of the exact declaration keeps them apart.</summary>
    private static string FileNameOf(IEnumerable<string> names, string declaration)
    {
        var stem = new string([.. string.Join(".", names).Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_')]);
        var hash = declaration.Aggregate(2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
        return MessageText.Text($"{stem.Substring(Math.Max(0, stem.Length - LongestFileStem))}.{hash:x8}.g.cs");
    }
}
