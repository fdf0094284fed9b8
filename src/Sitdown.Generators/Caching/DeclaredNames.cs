using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Generators.Caching;

/// <summary>What one version of a file declares that could change the meaning of a name in another file.</summary>
internal sealed class DeclaredNames
{
    /// <summary>The name under which global usings are listed, since they bear on every file.</summary>
    public const string Everywhere = "";

    private static readonly ConditionalWeakTable<SyntaxTree, DeclaredNames> Known = new();

    /// <summary>
    /// Each simple name, with a stamp that differs whenever its meaning may: for a type this version of the file, for a namespace its full name,
    /// and for a global using its text.
    /// </summary>
    public List<(string Name, object Stamp)> Names { get; } = [];

    public List<string> Aliases { get; } = [];

    public static DeclaredNames Of(SyntaxTree tree, CancellationToken cancellation)
    {
        if (Known.TryGetValue(tree, out var names))
        {
            return names;
        }

        names = new DeclaredNames();
        names.AddChildren(tree.GetRoot(cancellation), "");
        return Known.GetValue(tree, _ => names);
    }

    private void AddChildren(SyntaxNode parent, string space)
    {
        foreach (var node in parent.ChildNodes())
        {
            switch (node)
            {
                case UsingDirectiveSyntax directive:
                    Add(directive);
                    break;
                case BaseNamespaceDeclarationSyntax declaration:
                    AddChildren(
                        declaration,
                        declaration
                            .Name.DescendantTokens()
                            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                            .Aggregate(space, AddNamespace)
                    );
                    break;
                case BaseTypeDeclarationSyntax type:
                    Names.Add((type.Identifier.ValueText, this));
                    AddChildren(type, space);
                    break;
                case DelegateDeclarationSyntax type:
                    Names.Add((type.Identifier.ValueText, this));
                    break;
            }
        }
    }

    private string AddNamespace(string outer, SyntaxToken name)
    {
        var fullName = $"{outer}.{name.ValueText}";
        Names.Add((name.ValueText, fullName));
        return fullName;
    }

    private void Add(UsingDirectiveSyntax directive)
    {
        if (directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
        {
            Names.Add((Everywhere, directive.ToString()));
        }

        if (directive.Alias is { } alias)
        {
            Aliases.Add(alias.Name.Identifier.ValueText);
        }
    }
}
