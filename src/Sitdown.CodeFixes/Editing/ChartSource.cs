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
        if (DeclarationAt(root, position) is not { } declaration)
        {
            return null;
        }

        return await ReadAsync(document, declaration, cancellation).ConfigureAwait(false);
    }

    public static TypeDeclarationSyntax? DeclarationAt(SyntaxNode? root, int position) =>
        root?.FindToken(position).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>() as TypeDeclarationSyntax;

    public static async Task<ChartSource?> ReadAsync(Document document, TypeDeclarationSyntax declaration, CancellationToken cancellation)
    {
        if (declaration.AttributeLists.Count == 0)
        {
            return null;
        }

        var semantics = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        if (semantics?.GetDeclaredSymbol(declaration, cancellation) is not { } type)
        {
            return null;
        }

        var chart = ChartDeclaration.Read(type, cancellation);
        if (chart is null || chart.Attributes.Any(attribute => attribute.Declaration != declaration))
        {
            return null;
        }

        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return new ChartSource(chart, semantics, text);
    }

    /// <summary>The shortest way to write one of Sitdown's attributes on this type.</summary>
    public string NameOf(string attribute) => NameOf(attribute, Chart.Attributes[0], semantics);

    /// <summary>The shortest way to write one of Sitdown's attributes beside another.</summary>
    public static string NameOf(string attribute, ChartAttribute chartAttribute, SemanticModel semantics)
    {
        var library = chartAttribute.Data.AttributeClass!.ContainingNamespace;
        var type = library.GetTypeMembers(attribute + AttributeKinds.Suffix)[0];
        var name = type.ToMinimalDisplayString(semantics, chartAttribute.Syntax.SpanStart);
        var isAlias = !name.EndsWith(type.Name, StringComparison.Ordinal);
        return isAlias ? name : name.Substring(0, name.Length - AttributeKinds.Suffix.Length);
    }
}
