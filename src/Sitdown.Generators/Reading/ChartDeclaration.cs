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
    private readonly RoomFileChart? _fromFile;

    private ChartDeclaration(
        INamedTypeSymbol type,
        ChartAttribute chart,
        List<ChartAttribute> all,
        AdditionalRooms files,
        CancellationToken cancellation
    )
    {
        Shape = TypeShape.Of(type);
        Attributes = [chart, .. all.Where(attribute => !attribute.IsChart)];

        var reader = new ElementReader(Attributes);
        Description = reader.Read();
        HasUnreadable = reader.HasUnreadable;
        _diagnostics.AddRange(reader.Diagnostics.Select(Locate));
        Report(CheckOneDeclaration(chart, all));
        if (chart.IsRoomFile && ReadFile(chart, files) is { } file)
        {
            _fromFile = new RoomFileChart(file, Description);
            Description = _fromFile.Description;
            Attributes = [.. Enumerable.Repeat(chart, _fromFile.CountFromFile), .. Attributes.Skip(1)];
        }

        IsWhole = _diagnostics.Count == 0 && !HasUnreadable;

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

    /// <summary>The attribute of each element of <see cref="Description"/>. A <c>[RoomFile]</c> stands for all those of its file.</summary>
    public IReadOnlyList<ChartAttribute> Attributes { get; }

    public ChartDescription Description { get; }

    /// <inheritdoc cref="ElementReader.HasUnreadable"/>
    public bool HasUnreadable { get; }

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

    public SourceDiagnostic Locate(DiagnosticInfo diagnostic)
    {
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

        var language = TypeChecks.LanguageOf(chart.Syntax);
        var hasNullable = language >= LanguageVersion.CSharp8;
        var hasFileTypes = language >= LanguageVersion.CSharp11;
        return new ChartModel(Shape, Description, IsWhole, errors.ToArray(), _members.ToArray(), hasNullable, hasFileTypes);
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

    /// <summary>The file that an attribute names, or null if it gives no room.</summary>
    private RoomFileContent? ReadFile(ChartAttribute chart, AdditionalRooms files)
    {
        if (HasUnreadable && chart.Path is null)
        {
            return null;
        }

        var path = chart.Path ?? "";
        var found = files.Find(path, chart.Syntax.SyntaxTree.FilePath);
        if (found is not [var file])
        {
            SyntaxNode argument = chart.Arguments.Count > 0 ? chart.Arguments[0] : chart.Syntax;
            Report(SourceDiagnostic.Error(DiagnosticId.UnknownRoomFile, files.Explain(path, found), argument.GetLocation()));
            return null;
        }

        Report(file.Content.Error);
        return file.Content.Error is null ? file.Content : null;
    }

    private Location Locate(SourcePosition position)
    {
        if (_fromFile?.Locate(position) is { } inFile)
        {
            return inFile;
        }

        var attribute = Attributes[position.Element];
        return Location.Create(attribute.Syntax.SyntaxTree, SourceSpans.Of(position, attribute));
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
