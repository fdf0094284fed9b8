using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>
/// A type with a chart attribute, as the generator, the analyzer and the code fixes all read it. It holds symbols, so it is never kept.
/// </summary>
internal sealed class ChartDeclaration
{
    private readonly List<SourceDiagnostic> _diagnostics = [];
    private readonly List<string> _members = [];
    private readonly bool _isExtensible;
    private readonly ChartElements _elements;

    private ChartDeclaration(
        INamedTypeSymbol type,
        ChartAttribute chart,
        List<ChartAttribute> all,
        AdditionalRooms files,
        CancellationToken cancellation
    )
    {
        Shape = TypeShape.Of(type);
        List<ChartAttribute> written = [chart, .. all.Where(attribute => !attribute.IsChart)];
        _elements = new NamedTypes(files, cancellation).Read(type, written);
        Attributes = [.. Enumerable.Repeat(chart, _elements.Extension?.InheritedCount ?? 1), .. written.Skip(1)];
        _diagnostics.AddRange(_elements.Errors.Select(error => Locate(error, written[error.SourcePosition.Element])));
        Report(CheckOneDeclaration(chart, all));
        Report(_elements.File?.Error);
        IsWhole = _diagnostics.Count == 0 && _elements.IsWhole;

        // A group is only read, so it can be any class.
        if (chart.Kind == ElementKind.FurnitureGroup)
        {
            return;
        }

        var notExtensible = TypeChecks.CheckExtensible(type, cancellation);
        _isExtensible = notExtensible is null;
        Report(notExtensible);
        Report(TypeChecks.CheckLanguage(chart));

        AddMember(type, MemberNames.Chart);
        AddMember(type, MemberNames.Render);
        if (ChartVocabulary.IdsOf(Description).Count > 0)
        {
            AddMember(type, MemberNames.Tables);
        }

        if (chart.AsksForConstants)
        {
            AddMember(type, MemberNames.Seats);
            AddMember(type, MemberNames.Tags);
        }
    }

    public TypeShape Shape { get; }

    /// <summary>The attribute of each element of <see cref="Description"/>. That of the chart stands for all that is inherited.</summary>
    public IReadOnlyList<ChartAttribute> Attributes { get; }

    public ChartDescription Description => _elements.Description;

    /// <inheritdoc cref="ElementReader.HasUnreadable"/>
    public bool HasUnreadable => _elements.HasUnreadable;

    /// <summary>Whether the description is all that was meant. If not, a check would only report consequences.</summary>
    public bool IsWhole { get; }

    /// <summary>The errors of the declaration itself. Those of the description are <see cref="ChartChecker"/>'s to find.</summary>
    public IReadOnlyList<SourceDiagnostic> Diagnostics => _diagnostics;

    /// <summary>Reads a type, or gives null if it has no chart attribute. The chart of a <c>[RoomFile]</c> is not whole.</summary>
    public static ChartDeclaration? Read(INamedTypeSymbol type, CancellationToken cancellation) =>
        Read(type, AdditionalRooms.None, cancellation);

    /// <summary>Reads a type and the file that it may name, or gives null if it has no chart attribute.</summary>
    public static ChartDeclaration? Read(INamedTypeSymbol type, AdditionalRooms files, CancellationToken cancellation) =>
        Read(type, AttributesOf(type, cancellation), files, cancellation);

    public static ChartDeclaration? Read(
        INamedTypeSymbol type,
        List<ChartAttribute> attributes,
        AdditionalRooms files,
        CancellationToken cancellation
    )
    {
        var chart = attributes.Find(attribute => attribute.IsChart);
        return chart is null ? null : new ChartDeclaration(type, chart, attributes, files, cancellation);
    }

    /// <summary>Sitdown's attributes on a type, in an order that does not depend on that of the files.</summary>
    public static List<ChartAttribute> AttributesOf(INamedTypeSymbol type, CancellationToken cancellation)
    {
        var attributes = new List<ChartAttribute>();
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct))
        {
            return attributes;
        }

        foreach (var data in type.GetAttributes())
        {
            if (AttributeKinds.Of(data) is { } kind && data.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax)
            {
                attributes.Add(new ChartAttribute(kind, data, syntax));
            }
        }

        if (attributes.Count < 2)
        {
            return attributes;
        }

        return [.. attributes.OrderBy(attribute => attribute.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)];
    }

    /// <summary>Whether a diagnostic is about a group, or about the room that a layout starts from, and is reported on that type.</summary>
    public bool IsReportedElsewhere(DiagnosticInfo diagnostic)
    {
        if (!IsInBaseRoom(diagnostic.SourcePosition))
        {
            return diagnostic.SourcePosition is { Property: GroupKey, Index: >= 0 };
        }

        // An overlap is on the layout's own item too.
        return diagnostic.Id == DiagnosticId.Overlap || _elements.DiagnosticsOfBase.Any(known => known.Message == diagnostic.Message);
    }

    /// <summary>Whether a position lies in the room that a layout starts from, which the layout cannot change.</summary>
    public bool IsInBaseRoom(SourcePosition position) => Attributes[0].IsLayout && _elements.Extension?.OriginOf(position) is not null;

    /// <summary>What concerns the room that a layout starts from stands on the layout's own item, if one has a part in it.</summary>
    public SourceDiagnostic Locate(DiagnosticInfo diagnostic)
    {
        if (IsInBaseRoom(diagnostic.SourcePosition) && diagnostic.Related is { } own && !IsInBaseRoom(own))
        {
            return new SourceDiagnostic(diagnostic, Locate(own));
        }

        var related = diagnostic.Related is { } position ? Locate(position) : null;
        return new SourceDiagnostic(diagnostic, Locate(diagnostic.SourcePosition), related);
    }

    /// <summary>What to generate, or null if nothing can be added to the type.</summary>
    public ChartModel? ToModel()
    {
        var chart = Attributes[0];
        if (!_isExtensible || chart.Declaration.AncestorsAndSelf().Any(HasBrokenName))
        {
            return null;
        }

        var errors = _diagnostics.ConvertAll(diagnostic => diagnostic.ForRunTime());
        if (HasUnreadable)
        {
            errors.Add(UnseenConstants.Error);
        }

        if (_elements.ErrorElsewhere is { } elsewhere)
        {
            errors.Add(elsewhere);
        }

        var language = TypeChecks.LanguageOf(chart.Syntax);
        var hasNullable = language >= LanguageVersion.CSharp8;
        var hasLayoutClass = language >= LanguageVersion.CSharp11;
        return new ChartModel(Shape, Description, IsWhole, errors.ToArray(), _members.ToArray(), hasNullable, hasLayoutClass)
        {
            IsExtension = chart.IsRoomFile || chart.IsLayout,
        };
    }

    /// <summary>A name that is still being typed must not be repeated in generated code, where it would be a second error.</summary>
    private static bool HasBrokenName(SyntaxNode node) =>
        node switch
        {
            TypeDeclarationSyntax type => type.Identifier.IsMissing || type.TypeParameterList?.HasErrors() == true,
            BaseNamespaceDeclarationSyntax space => space.Name.HasErrors(),
            _ => false,
        };

    private static SourceDiagnostic? CheckOneDeclaration(ChartAttribute chart, List<ChartAttribute> all)
    {
        var elsewhere = all.Find(attribute => attribute.Declaration != chart.Declaration);
        var other = elsewhere ?? all.Where(attribute => attribute.IsChart).ElementAtOrDefault(1);
        if (other is null)
        {
            return null;
        }

        var id = elsewhere is null ? DiagnosticId.StatedTwice : DiagnosticId.SplitDeclaration;
        var message = other.IsChart ? TwoChartsMessage(chart, other) : SplitMessage(chart, other);
        return SourceDiagnostic.Error(id, message, other.Syntax.GetLocation(), chart.Syntax.GetLocation());
    }

    private static string TwoChartsMessage(ChartAttribute chart, ChartAttribute other) =>
        $"a type holds one chart, but this one has both {chart.Title} and {other.Title}; remove one, or give it a type of its own";

    private static string SplitMessage(ChartAttribute chart, ChartAttribute other) =>
        $"{other.Title} stands on another declaration than {chart.Title}, and C# gives the parts of a type no order; "
        + "move all the chart's attributes to one declaration";

    private static SourceDiagnostic Locate(DiagnosticInfo error, ChartAttribute attribute)
    {
        var isInArgument = error is ArgumentDiagnostic && attribute.Arguments.Count > 0;
        var span = isInArgument ? attribute.Arguments[0].Span : SourceSpans.Of(error.SourcePosition, attribute);
        return new SourceDiagnostic(error, Location.Create(attribute.Syntax.SyntaxTree, span));
    }

    private Location Locate(SourcePosition position)
    {
        if (_elements.File is { } file && _elements.Extension?.OriginOf(position) is { } inFile)
        {
            return file.Locate(inFile);
        }

        var attribute = Attributes[position.Element];
        var span = IsInBaseRoom(position) ? attribute.Syntax.Span : SourceSpans.Of(position, attribute);
        return Location.Create(attribute.Syntax.SyntaxTree, span);
    }

    private void AddMember(INamedTypeSymbol type, string member)
    {
        if (TypeChecks.CheckMember(type, member, Shape.FileName) is { } collision)
        {
            _diagnostics.Add(collision);
        }
        else
        {
            _members.Add(member);
        }
    }

    private void Report(SourceDiagnostic? diagnostic)
    {
        if (diagnostic is not null)
        {
            _diagnostics.Add(diagnostic);
        }
    }
}
