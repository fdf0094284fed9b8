using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Caching;

/// <summary>The names that the files of a compilation declare, found from their syntax alone.</summary>
internal sealed class ProjectNames
{
    private static readonly ConditionalWeakTable<Compilation, ProjectNames> Known = new();

    private readonly Dictionary<string, List<object>> _stamps = new(StringComparer.Ordinal);
    private readonly HashSet<string> _aliases = new(StringComparer.Ordinal);

    private ProjectNames(Compilation compilation, CancellationToken cancellation)
    {
        var seen = new HashSet<(string, object)>();
        foreach (var file in compilation.SyntaxTrees.Select(tree => DeclaredNames.Of(tree, cancellation)))
        {
            _aliases.UnionWith(file.Aliases);
            foreach (var (name, stamp) in file.Names.Where(seen.Add))
            {
                (_stamps.TryGetValue(name, out var stamps) ? stamps : _stamps[name] = []).Add(stamp);
            }
        }
    }

    public static ProjectNames Of(Compilation compilation, CancellationToken cancellation) =>
        Known.TryGetValue(compilation, out var names) ? names : Known.GetValue(compilation, key => new ProjectNames(key, cancellation));

    /// <summary>Whether a declaration is worth binding: it has an attribute with the name of a chart attribute, or of any alias.</summary>
    public bool MayBeChart(TypeDeclarationSyntax declaration) =>
        declaration.AttributeLists.Any(list =>
            list.Attributes.Any(attribute =>
                attribute.Name.GetLastToken().ValueText is var name
                && (AttributeKinds.NamesAChart(name) || _aliases.Contains(name) || _aliases.Contains(name + AttributeKinds.Suffix))
            )
        );

    /// <summary>The stamps of all that is declared under these names. While they stay equal, so do the meanings of the names.</summary>
    public List<object> StampsOf(string[] names)
    {
        var all = new List<object>();
        foreach (var name in names)
        {
            if (_stamps.TryGetValue(name, out var stamps))
            {
                all.AddRange(stamps);
            }
        }

        return all;
    }
}
