using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Architecture.Tests;

/// <summary>Finds every use of a type or a member in a project.</summary>
internal sealed class SymbolUseFinder(SourceProject project)
{
    public List<SymbolUse> FindAll() => [.. project.Compilation.SyntaxTrees.AsParallel().AsOrdered().SelectMany(UsesIn)];

    private IEnumerable<SymbolUse> UsesIn(SyntaxTree tree)
    {
        var model = project.Compilation.GetSemanticModel(tree);
        foreach (var node in tree.GetRoot().DescendantNodes())
        {
            foreach (var symbol in SymbolsAt(node, model).OfType<ISymbol>().Where(IsTypeOrMember))
            {
                var file = FileOf(node, model);
                if (file is null)
                {
                    continue;
                }

                var declared = Declared(symbol);
                var line = tree.GetLineSpan(node.Span).StartLinePosition.Line + 1;
                yield return new SymbolUse(file, line, declared, DeclaringFile(declared));
            }
        }
    }

    /// <summary>What a node names, or calls without naming it.</summary>
    private static IEnumerable<ISymbol?> SymbolsAt(SyntaxNode node, SemanticModel model)
    {
        switch (node)
        {
            case CommonForEachStatementSyntax loop:
                return [model.GetForEachStatementInfo(loop).GetEnumeratorMethod];
            case AssignmentExpressionSyntax { Left: TupleExpressionSyntax or DeclarationExpressionSyntax } deconstruction:
                return [model.GetDeconstructionInfo(deconstruction).Method];
            case CollectionExpressionSyntax collection:
                return [model.GetTypeInfo(collection).ConvertedType];
            case SimpleNameSyntax
            or BaseObjectCreationExpressionSyntax
            or ConstructorInitializerSyntax
            or ElementAccessExpressionSyntax
            or ElementBindingExpressionSyntax
            or BinaryExpressionSyntax
            or PrefixUnaryExpressionSyntax
            or AssignmentExpressionSyntax
            or CastExpressionSyntax:
                var info = model.GetSymbolInfo(node);
                return [info.Symbol, .. info.CandidateSymbols];
            default:
                return [];
        }
    }

    private static bool IsTypeOrMember(ISymbol symbol)
    {
        if (symbol is INamedTypeSymbol type)
        {
            return type is { IsAnonymousType: false, IsTupleType: false, ContainingAssembly: not null };
        }

        return symbol is IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol
            && symbol is not IMethodSymbol { MethodKind: MethodKind.BuiltinOperator }
            && symbol.ContainingType is not null
            && IsTypeOrMember(symbol.ContainingType);
    }

    private static ISymbol Declared(ISymbol symbol)
    {
        if (symbol is IMethodSymbol { ReducedFrom: { } extension })
        {
            return extension.OriginalDefinition;
        }

        return symbol.OriginalDefinition;
    }

    /// <summary>Generated code counts towards the main file of the type that it adds to.</summary>
    private string? FileOf(SyntaxNode node, SemanticModel model)
    {
        if (project.Files.TryGetValue(node.SyntaxTree, out var file))
        {
            return file;
        }

        var type = node.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return type is null ? null : DeclaringFile(model.GetDeclaredSymbol(type)!);
    }

    private string? DeclaringFile(ISymbol symbol)
    {
        // What the compiler adds, such as a record's equality, has the place of whichever part of the type comes first.
        if (symbol is { IsImplicitlyDeclared: true, ContainingType: { } owner })
        {
            return DeclaringFile(owner);
        }

        var files = symbol
            .DeclaringSyntaxReferences.Select(part => project.Files.GetValueOrDefault(part.SyntaxTree))
            .OfType<string>()
            .ToList();
        if (files.Count > 0)
        {
            return files.Find(file => Path.GetFileNameWithoutExtension(file) == symbol.Name) ?? files[0];
        }

        return symbol.ContainingType is null ? null : DeclaringFile(symbol.ContainingType);
    }
}
