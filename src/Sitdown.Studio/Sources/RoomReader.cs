using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Preview.Watching;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Sources;

/// <summary>Reads a room with the generator's own reader.</summary>
internal sealed class RoomReader(Workspace workspace, Compilations compilations)
{
    // One missing bracket brings dozens.
    private const int MostCompilerErrors = 3;

    public RoomSource Read(Document document)
    {
        if (document.Declaration is { } declaration)
        {
            return ReadType(declaration, depth: 0);
        }

        var file = new RoomFileContent(document.Path, workspace.Read(document.Path)?.Text);
        SourceProblem[] problems = file.Error is { } error ? [SourceProblem.Of(error)] : [];
        return new RoomSource(file.Description, problems, found => file.Locate(found.SourcePosition)) { IsWhole = file.Error is null };
    }

    /// <summary>An unknown attribute may also be one of a package, which is not loaded here.</summary>
    private static bool IsMisspelt(AttributeData attribute) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Error } type
        && Spelling.Nearest(type.Name, Enum.GetNames<ElementKind>()) is not null;

    private static IEnumerable<SourceProblem> CompilerErrors(SemanticModel model, INamedTypeSymbol? type, ChartDeclaration? chart)
    {
        var doubtful = (type?.GetAttributes() ?? [])
            .Where(IsMisspelt)
            .Select(attribute => attribute.ApplicationSyntaxReference!.GetSyntax());
        doubtful = doubtful.Concat(chart is { HasUnreadable: true } ? chart.Attributes.Select(attribute => attribute.Syntax) : []);
        var spans = doubtful.Where(syntax => syntax.SyntaxTree == model.SyntaxTree).Select(syntax => syntax.Span).Distinct().ToList();
        var ofNames = spans.Count == 0 ? [] : model.GetDeclarationDiagnostics();
        var all = model
            .SyntaxTree.GetDiagnostics()
            .Concat(ofNames.Where(found => spans.Exists(span => span.Contains(found.Location.SourceSpan))));
        var errors = all.Where(found => found.Severity == DiagnosticSeverity.Error).DistinctBy(found => found.Location.SourceSpan.Start);
        return errors
            .Take(MostCompilerErrors)
            .Select(found => new SourceProblem(found.Id, found.GetMessage(CultureInfo.InvariantCulture), found.Location));
    }

    private RoomSource ReadType(TypeDeclarationSyntax declaration, int depth)
    {
        var (compilation, files) = compilations.Of(declaration.SyntaxTree.FilePath);
        var model = compilation.GetSemanticModel(declaration.SyntaxTree);
        var type = model.GetDeclaredSymbol(declaration);
        var rooms = files.Where(path => !FolderScan.IsCode(path)).Select(path => new AdditionalRoom(new OtherFile(workspace, path)));
        var chart = type is null ? null : ChartDeclaration.Read(type, new AdditionalRooms([.. rooms]), CancellationToken.None);
        var problems = CompilerErrors(model, type, chart).ToList();
        if (chart is null)
        {
            const string Message = "its attribute is not Sitdown's, or cannot be made out";
            var name = declaration.Identifier.GetLocation();
            return new RoomSource(null, [.. problems, new SourceProblem(DiagnosticId.NoChart, Message, name)], _ => name);
        }

        problems.AddRange(chart.Diagnostics.Select(SourceProblem.Of));
        var source = new RoomSource(chart.Description, problems, found => chart.Locate(found).Location)
        {
            Declaration = chart,
            IsWhole = chart.IsWhole,
        };
        if (problems.Count == 0 && depth < Limits.GroupDepth && WithBrokenBase(chart, source, depth) is { } layout)
        {
            return layout;
        }

        // The error of a room or a group that it names comes last, and has no place in this type.
        if (!chart.IsWhole && problems.Count == 0 && chart.ToModel()?.Errors is [.., var elsewhere])
        {
            problems.Add(new SourceProblem(elsewhere.Id, elsewhere.Message, chart.Attributes[0].Syntax.GetLocation()));
        }

        return source;
    }

    /// <summary>The reader leaves out a room that has an error. Its layout is drawn all the same, with that error in it.</summary>
    private RoomSource? WithBrokenBase(ChartDeclaration chart, RoomSource own, int depth)
    {
        var named =
            chart.Attributes[0] is { IsLayout: true, NamedType: INamedTypeSymbol type } && !chart.Description.Chart.Has(ChartKeys.RoomWidth)
                ? type
                : null;
        var attribute = named is null ? null : ChartDeclaration.AttributesOf(named, CancellationToken.None).Find(each => each.IsChart);
        if (
            attribute?.Declaration is not TypeDeclarationSyntax declaration
            || ReadType(declaration, depth + 1) is not { Description: { } start } room
        )
        {
            return null;
        }

        var extension = new ExtendedChart(start, chart.Description);
        Location Locate(DiagnosticInfo found)
        {
            var position = found.SourcePosition;
            return extension.OriginOf(position) is { } origin
                ? room.LocationOf(origin)
                : own.LocationOf(position with { Element = Math.Max(0, position.Element - extension.InheritedCount + 1) });
        }

        return new RoomSource(extension.Description, room.Problems, Locate) { IsWhole = room.IsWhole, BrokenBase = named!.Name };
    }

    /// <summary>Any file may be the one that a <c>[RoomFile]</c> names. Only that one is read.</summary>
    private sealed class OtherFile(Workspace workspace, string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText? GetText(CancellationToken cancellationToken = default) => workspace.Read(path)?.Text;
    }
}
