using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Checks that a type can take the generated members.</summary>
internal static class TypeChecks
{
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp12;

    /// <summary>Says why no other part of the type can be declared, or is null.</summary>
    public static SourceDiagnostic? CheckExtensible(INamedTypeSymbol type, CancellationToken cancellation)
    {
        var name = MessageText.Quote(type.Name);
        foreach (var part in TypeShape.Nesting(type))
        {
            if (part.IsFileLocal)
            {
                var modifier = DeclarationsOf(part, cancellation)
                    .SelectMany(declaration => declaration.Modifiers)
                    .FirstOrDefault(token => token.IsKind(SyntaxKind.FileKeyword));
                return SourceDiagnostic.Error(
                    DiagnosticId.UnsupportedType,
                    $"{Subject(part)} is local to its file, so no generated file can add to it; remove 'file'",
                    modifier.GetLocation()
                );
            }

            if (part.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None))
            {
                return SourceDiagnostic.Error(
                    DiagnosticId.UnsupportedType,
                    $"{Subject(part)} has an 'in' or 'out' type parameter, so C# allows no class or struct in it; move the chart out",
                    type.Locations[0]
                );
            }
        }

        return NotPartialOf(type, cancellation).FirstOrDefault() is { Declaration: not null } whole
            ? SourceDiagnostic.Error(
                DiagnosticId.NotPartial,
                $"{Subject(whole.Type)} is not partial, so Chart and Render cannot be generated; add 'partial'",
                whole.Declaration.Identifier.GetLocation()
            )
            : null;

        string Subject(INamedTypeSymbol part) =>
            SymbolEqualityComparer.Default.Equals(part, type)
                ? "the chart " + name
                : $"{MessageText.Quote(part.Name)}, which holds the chart {name},";
    }

    public static SourceDiagnostic? CheckLanguage(ChartAttribute chart) =>
        LanguageOf(chart.Syntax) is < OldestLanguage and var version
            ? SourceDiagnostic.Error(
                DiagnosticId.LanguageVersion,
                $"a chart needs C# 12 or later, but this project uses C# {version.ToDisplayString()}; set LangVersion to 12",
                chart.Syntax.GetLocation()
            )
            : null;

    public static LanguageVersion LanguageOf(SyntaxNode node) => ((CSharpParseOptions)node.SyntaxTree.Options).LanguageVersion;

    /// <summary>Says what keeps a member from being generated, or is null. What was generated into <paramref name="fileName"/> does not count.</summary>
    public static SourceDiagnostic? CheckMember(INamedTypeSymbol type, string member, string fileName)
    {
        var name = MessageText.Quote(type.Name);
        if (type.Name == member)
        {
            return SourceDiagnostic.Error(
                DiagnosticId.MemberCollision,
                $"a chart cannot be named {name}, since it gets a member of that name; rename it",
                type.Locations[0]
            );
        }

        string[] reserved = member == MemberNames.Chart ? [member, "get_" + member, "set_" + member] : [member];
        var own = reserved
            .SelectMany(reservedName => type.GetMembers(reservedName))
            .Concat(type.TypeParameters.Where(parameter => parameter.Name == member))
            .FirstOrDefault(symbol => symbol.Locations.Any(location => !IsIn(location, fileName)));
        if (own is not null)
        {
            var noun = own is ITypeParameterSymbol ? "type parameter" : "member";
            return SourceDiagnostic.Error(
                DiagnosticId.MemberCollision,
                $"{name} has a {noun} '{own.Name}', but the chart needs that name for its generated {member}; rename yours",
                own.Locations[0]
            );
        }

        // Any other inherited member can be hidden.
        return Inherited(type, member) is { IsAbstract: true, Kind: not SymbolKind.NamedType }
            ? SourceDiagnostic.Error(
                DiagnosticId.MemberCollision,
                $"{name} inherits an abstract member '{member}', but the chart needs that name; declare the chart on another type",
                type.Locations[0]
            )
            : null;
    }

    public static bool IsIn(Location location, string fileName) =>
        location.SourceTree?.FilePath.EndsWith(fileName, StringComparison.Ordinal) == true;

    /// <summary>The declarations of a type, and of those round it, that lack <c>partial</c>.</summary>
    private static IEnumerable<(INamedTypeSymbol Type, TypeDeclarationSyntax Declaration)> NotPartialOf(
        INamedTypeSymbol type,
        CancellationToken cancellation
    ) =>
        TypeShape
            .Nesting(type)
            .SelectMany(part =>
                DeclarationsOf(part, cancellation)
                    .Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
                    .Select(declaration => (part, declaration))
            );

    private static ISymbol? Inherited(INamedTypeSymbol type, string member) =>
        type.BaseType is { } parent ? parent.GetMembers(member).FirstOrDefault() ?? Inherited(parent, member) : null;

    private static IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>();
}
