using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes.Editing;

/// <summary>A chart in a document, read and checked as the analyzer does it.</summary>
internal sealed class ChartSource(ChartDeclaration chart, SemanticModel semantics, SourceText text)
{
    private CheckResult? _result;

    public ChartDeclaration Chart { get; } = chart;

    public SourceText Text { get; } = text;

    public CheckResult Result => _result ??= Chart.IsWhole ? ChartChecker.Check(Chart.Description) : new CheckResult(null, [], null);

    public IEnumerable<SourceDiagnostic> Diagnostics => Chart.Diagnostics.Concat(Result.Diagnostics.Select(Chart.Locate));

    /// <summary>Reads the chart whose attributes or header hold a position, if there is one.</summary>
    public static async Task<ChartSource?> AtAsync(Document document, int position, CancellationToken cancellation)
    {
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        return DeclarationAt(root, position) is { } declaration
            ? await ReadAsync(document, declaration, cancellation).ConfigureAwait(false)
            : null;
    }

    public static TypeDeclarationSyntax? DeclarationAt(SyntaxNode? root, int position) =>
        root?.FindToken(position).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>() as TypeDeclarationSyntax;

    public static async Task<ChartSource?> ReadAsync(
        Document document,
        TypeDeclarationSyntax declaration,
        CancellationToken cancellation
    ) =>
        declaration.AttributeLists.Count > 0
        && await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } semantics
        && semantics.GetDeclaredSymbol(declaration, cancellation) is { } type
        && ChartDeclaration.Read(type, cancellation) is { } chart
        && chart.Attributes.All(attribute => attribute.Declaration == declaration)
            ? new ChartSource(chart, semantics, await document.GetTextAsync(cancellation).ConfigureAwait(false))
            : null;

    /// <summary>The shortest way to write one of Sitdown's attributes on this type.</summary>
    public string NameOf(string attribute)
    {
        var type = Chart.Attributes[0].Data.AttributeClass!.ContainingNamespace.GetTypeMembers(attribute + AttributeKinds.Suffix)[0];
        var name = type.ToMinimalDisplayString(semantics, Chart.Attributes[0].Syntax.SpanStart);
        return name.EndsWith(type.Name, StringComparison.Ordinal) ? name.Substring(0, name.Length - AttributeKinds.Suffix.Length) : name;
    }
}
