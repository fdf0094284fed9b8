using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Caching;

/// <summary>
/// Reads a declaration only when its meaning may have changed. Roslyn asks for every chart again after each key press, and binding their attributes
/// costs more than all the rest. So a model is kept while its file is unchanged and no name that it uses is declared differently. It dies with the file's tree.
/// </summary>
internal static class ChartCache
{
    private static readonly ConditionalWeakTable<SyntaxNode, StrongBox<Entry?>> Known = new();

    public static ChartModel? Read(TypeDeclarationSyntax declaration, SemanticModel semantics, CancellationToken cancellation)
    {
        var compilation = semantics.Compilation;
        var project = ProjectNames.Of(compilation, cancellation);
        if (Known.TryGetValue(declaration, out var slot) && slot.Value is { } last && last.HoldsIn(compilation, project))
        {
            return last.Model;
        }

        if (!project.MayBeChart(declaration) || semantics.GetDeclaredSymbol(declaration, cancellation) is not { } type)
        {
            return null;
        }

        var chart = ChartDeclaration.Read(type, cancellation);
        var model = chart?.Attributes[0].Declaration == declaration ? chart.ToModel() : null;
        if (model is not null && IsSelfContained(type, chart!))
        {
            var names = NamesUsedBy(declaration);
            Known.GetOrCreateValue(declaration).Value = new Entry(
                model,
                names,
                project.StampsOf(names),
                compilation.ExternalReferences,
                compilation.Options
            );
        }

        return model;
    }

    /// <summary>A constant or a base type can lead into any file, so a chart with one is read each time.</summary>
    private static bool IsSelfContained(INamedTypeSymbol type, ChartDeclaration chart) =>
        chart.IsWhole
        && !chart.Attributes.SelectMany(attribute => attribute.Arguments).Any(UnseenConstants.NamesAConstant)
        && TypeShape.Nesting(type).All(part => part.BaseType?.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType);

    /// <summary>The names in the attributes and in the usings, and those of the type and the types round it, which may have other parts.</summary>
    private static string[] NamesUsedBy(TypeDeclarationSyntax declaration)
    {
        var names = new HashSet<string>(StringComparer.Ordinal) { DeclaredNames.Everywhere };
        foreach (var attribute in declaration.AttributeLists.SelectMany(list => list.Attributes))
        {
            names.UnionWith(NamesIn(attribute.Name));
            names.Add(attribute.Name.GetLastToken().ValueText + AttributeKinds.Suffix);
            names.UnionWith(
                (attribute.ArgumentList?.Arguments ?? default)
                    .Select(argument => argument.Expression)
                    .OfType<MemberAccessExpressionSyntax>()
                    .SelectMany(NamesIn)
            );
        }

        names.UnionWith(
            declaration
                .AncestorsAndSelf()
                .SelectMany(node =>
                    node switch
                    {
                        TypeDeclarationSyntax type => [type.Identifier.ValueText],
                        BaseNamespaceDeclarationSyntax space => space.Usings.SelectMany(NamesIn),
                        CompilationUnitSyntax file => file.Usings.SelectMany(NamesIn),
                        _ => [],
                    }
                )
        );
        return [.. names];
    }

    private static IEnumerable<string> NamesIn(SyntaxNode node) =>
        node.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText);

    private sealed record Entry(
        ChartModel Model,
        string[] Names,
        List<object> Stamps,
        ImmutableArray<MetadataReference> References,
        CompilationOptions Options
    )
    {
        public bool HoldsIn(Compilation compilation, ProjectNames project) =>
            References == compilation.ExternalReferences
            && ReferenceEquals(Options, compilation.Options)
            && Stamps.SequenceEqual(project.StampsOf(Names));
    }
}
