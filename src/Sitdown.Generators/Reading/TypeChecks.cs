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
    public static SourceDiagnostic? CheckExtensible(INamedTypeSymbol chart, CancellationToken cancellation)
    {
        var types = TypeShape.Nesting(chart).ToList();
        foreach (var type in types)
        {
            if (CheckSupported(type, chart, cancellation) is { } unsupported)
            {
                return unsupported;
            }
        }

        foreach (var type in types)
        {
            if (CheckPartial(type, chart, cancellation) is { } notPartial)
            {
                return notPartial;
            }
        }

        return null;
    }

    public static SourceDiagnostic? CheckLanguage(ChartAttribute chart)
    {
        var version = LanguageOf(chart.Syntax);
        if (version >= OldestLanguage)
        {
            return null;
        }

        var message = $"a chart needs C# 12 or later, but this project uses C# {version.ToDisplayString()}; set LangVersion to 12";
        return SourceDiagnostic.Error(DiagnosticId.LanguageVersion, message, chart.Syntax.GetLocation());
    }

    public static LanguageVersion LanguageOf(SyntaxNode node) => ((CSharpParseOptions)node.SyntaxTree.Options).LanguageVersion;

    /// <summary>
    /// Says what keeps a member from being generated, or is null. What was generated into <paramref name="fileName"/> does not count.
    /// </summary>
    public static SourceDiagnostic? CheckMember(INamedTypeSymbol type, string member, string fileName)
    {
        var name = MessageText.Quote(type.Name);
        if (type.Name == member)
        {
            return Collision(type, $"a chart cannot be named {name}, since it gets a member of that name; rename it");
        }

        if (FindDeclared(type, member, fileName) is { } declared)
        {
            var noun = declared is ITypeParameterSymbol ? "type parameter" : "member";
            var conflict = $"{name} has a {noun} '{declared.Name}', but the chart needs that name for its generated {member}";
            return Collision(declared, conflict + "; rename yours");
        }

        // Any other inherited member can be hidden.
        if (FindInherited(type, member) is { IsAbstract: true, Kind: not SymbolKind.NamedType })
        {
            var conflict = $"{name} inherits an abstract member '{member}', but the chart needs that name";
            return Collision(type, conflict + "; declare the chart on another type");
        }

        return null;
    }

    public static bool IsIn(Location location, string fileName) =>
        location.SourceTree?.FilePath.EndsWith(fileName, StringComparison.Ordinal) == true;

    private static SourceDiagnostic? CheckSupported(INamedTypeSymbol type, INamedTypeSymbol chart, CancellationToken cancellation)
    {
        if (type.IsFileLocal)
        {
            var modifiers = DeclarationsOf(type, cancellation).SelectMany(declaration => declaration.Modifiers);
            var fileKeyword = modifiers.FirstOrDefault(token => token.IsKind(SyntaxKind.FileKeyword));
            var message = $"{Subject(type, chart)} is local to its file, so no generated file can add to it; remove 'file'";
            return SourceDiagnostic.Error(DiagnosticId.UnsupportedType, message, fileKeyword.GetLocation());
        }

        if (type.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None))
        {
            const string Reason = "has an 'in' or 'out' type parameter, so C# allows no class or struct in it; move the chart out";
            return SourceDiagnostic.Error(DiagnosticId.UnsupportedType, $"{Subject(type, chart)} {Reason}", chart.Locations[0]);
        }

        return null;
    }

    private static SourceDiagnostic? CheckPartial(INamedTypeSymbol type, INamedTypeSymbol chart, CancellationToken cancellation)
    {
        var declarations = DeclarationsOf(type, cancellation);
        var notPartial = declarations.FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));
        if (notPartial is null)
        {
            return null;
        }

        var message = $"{Subject(type, chart)} is not partial, so Chart and Render cannot be generated; add 'partial'";
        return SourceDiagnostic.Error(DiagnosticId.NotPartial, message, notPartial.Identifier.GetLocation());
    }

    /// <summary>How a message names a chart, or a type round it.</summary>
    private static string Subject(INamedTypeSymbol type, INamedTypeSymbol chart)
    {
        var theChart = "the chart " + MessageText.Quote(chart.Name);
        return SymbolEqualityComparer.Default.Equals(type, chart) ? theChart : $"{MessageText.Quote(type.Name)}, which holds {theChart},";
    }

    private static SourceDiagnostic Collision(ISymbol symbol, string message) =>
        SourceDiagnostic.Error(DiagnosticId.MemberCollision, message, symbol.Locations[0]);

    private static ISymbol? FindDeclared(INamedTypeSymbol type, string member, string fileName)
    {
        // A property also reserves the names of its accessors.
        string[] reserved = member == MemberNames.Chart ? [member, "get_" + member, "set_" + member] : [member];
        var members = reserved.SelectMany(name => type.GetMembers(name));
        var typeParameters = type.TypeParameters.Where(parameter => parameter.Name == member);
        return members.Concat(typeParameters).FirstOrDefault(symbol => symbol.Locations.Any(location => !IsIn(location, fileName)));
    }

    private static ISymbol? FindInherited(INamedTypeSymbol type, string member)
    {
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (parent.GetMembers(member).FirstOrDefault() is { } inherited)
            {
                return inherited;
            }
        }

        return null;
    }

    private static IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>();
}
