using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>A type with a chart attribute, as the generator, the analyzer and the code fixes all read it. It holds symbols, so it is never kept.</summary>
internal sealed class ChartDeclaration
{
    private readonly List<SourceDiagnostic> _diagnostics = [];
    private readonly List<string> _members = [];
    private readonly bool _isExtensible;

    private ChartDeclaration(INamedTypeSymbol type, ChartAttribute chart, List<ChartAttribute> all, CancellationToken cancellation)
    {
        Shape = TypeShape.Of(type);
        Attributes = [chart, .. all.Where(attribute => !attribute.IsChart)];
        var reader = new ElementReader();
        Description = new ChartDescription(Attributes.Select(reader.Read).ToArray());
        HasUnreadable = reader.HasUnreadable;

        _diagnostics.AddRange(reader.Diagnostics.Select(Locate));
        Add(CheckOneDeclaration(chart, all));
        IsWhole = _diagnostics.Count == 0 && !HasUnreadable;

        _isExtensible = !Add(TypeChecks.CheckExtensible(type, cancellation));
        Add(TypeChecks.CheckLanguage(chart));
        string[] members = ChartModel.IdsOf(Description).Any()
            ? [MemberNames.Chart, MemberNames.Render, MemberNames.Tables]
            : [MemberNames.Chart, MemberNames.Render];
        _members.AddRange(members.Where(member => !Add(TypeChecks.CheckMember(type, member, Shape.FileName))));
    }

    public TypeShape Shape { get; }

    /// <summary>The attribute of each element of <see cref="Description"/>.</summary>
    public IReadOnlyList<ChartAttribute> Attributes { get; }

    public ChartDescription Description { get; }

    /// <inheritdoc cref="ElementReader.HasUnreadable"/>
    public bool HasUnreadable { get; }

    /// <summary>Whether the description is all that was meant. If not, checking it would only report what follows from the first mistake.</summary>
    public bool IsWhole { get; }

    /// <summary>The errors of the declaration itself. Those of the description are <see cref="ChartChecker"/>'s to find.</summary>
    public IReadOnlyList<SourceDiagnostic> Diagnostics => _diagnostics;

    /// <summary>Reads a type, or gives null if it has no chart attribute.</summary>
    public static ChartDeclaration? Read(INamedTypeSymbol type, CancellationToken cancellation) =>
        Read(type, AttributesOf(type, cancellation), cancellation);

    public static ChartDeclaration? Read(INamedTypeSymbol type, List<ChartAttribute> attributes, CancellationToken cancellation) =>
        attributes.Find(attribute => attribute.IsChart) is { } chart ? new ChartDeclaration(type, chart, attributes, cancellation) : null;

    /// <summary>Sitdown's attributes on a type, in an order that does not depend on that of the files.</summary>
    public static List<ChartAttribute> AttributesOf(INamedTypeSymbol type, CancellationToken cancellation)
    {
        var attributes = new List<ChartAttribute>();
        foreach (var data in type.TypeKind is TypeKind.Class or TypeKind.Struct ? type.GetAttributes() : Enumerable.Empty<AttributeData>())
        {
            if (AttributeKinds.Of(data) is { } kind && data.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax)
            {
                attributes.Add(new ChartAttribute(kind, data, syntax));
            }
        }

        return attributes.Count < 2
            ? attributes
            : [.. attributes.OrderBy(attribute => attribute.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)];
    }

    public SourceDiagnostic Locate(DiagnosticInfo diagnostic) =>
        new(diagnostic, Locate(diagnostic.SourcePosition), diagnostic.Related is { } related ? Locate(related) : null);

    /// <summary>What to generate, or null if nothing can be added to the type.</summary>
    public ChartModel? ToModel()
    {
        if (!_isExtensible || !HasSoundHeaders(Attributes[0].Declaration))
        {
            return null;
        }

        var errors = _diagnostics
            .Select(diagnostic => diagnostic.Info)
            .Concat(HasUnreadable ? [UnseenConstants.DiagnosticInfo] : [])
            .ToArray();
        return new ChartModel(
            Shape,
            Description,
            IsWhole,
            errors,
            _members.ToArray(),
            TypeChecks.LanguageOf(Attributes[0].Syntax) >= LanguageVersion.CSharp8
        );
    }

    /// <summary>A name that is still being typed must not be repeated in generated code, where it would be a second error.</summary>
    private static bool HasSoundHeaders(SyntaxNode declaration) =>
        declaration
            .AncestorsAndSelf()
            .All(node =>
                node switch
                {
                    TypeDeclarationSyntax type => !type.Identifier.IsMissing && type.TypeParameterList?.HasErrors() != true,
                    BaseNamespaceDeclarationSyntax space => !space.Name.HasErrors(),
                    _ => true,
                }
            );

    private static SourceDiagnostic? CheckOneDeclaration(ChartAttribute chart, List<ChartAttribute> all)
    {
        var (id, other) = all.Find(attribute => attribute.Declaration != chart.Declaration) is { } stray
            ? (DiagnosticId.SplitDeclaration, stray)
            : (DiagnosticId.StatedTwice, all.Where(attribute => attribute.IsChart).ElementAtOrDefault(1));
        if (other is null)
        {
            return null;
        }

        var message = other.IsChart
            ? $"a type holds one chart, but this one has both {chart.Title} and {other.Title}; remove one, or give it a type of its own"
            : $"{other.Title} stands on another declaration than {chart.Title}, and C# gives the parts of a type no order; move all the chart's attributes to one declaration";
        return SourceDiagnostic.Error(id, message, other.Syntax.GetLocation(), chart.Syntax.GetLocation());
    }

    private Location Locate(SourcePosition position) =>
        Location.Create(Attributes[position.Element].Syntax.SyntaxTree, SourceSpans.Of(position, Attributes[position.Element]));

    private bool Add(SourceDiagnostic? diagnostic)
    {
        if (diagnostic is not null)
        {
            _diagnostics.Add(diagnostic);
        }

        return diagnostic is not null;
    }
}
