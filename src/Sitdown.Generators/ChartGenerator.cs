using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators;

/// <summary>
/// Gives each type with a chart attribute its <c>Chart</c>, <c>Render</c> and <c>Tables</c>. It reports nothing: the analyzer does.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ChartGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Roslyn reads every chart again after an edit, and writes only those whose model differs from the one in its place before.
        foreach (var attributeName in AttributeKinds.ChartMetadataNames)
        {
            var charts = context
                .SyntaxProvider.ForAttributeWithMetadataName(attributeName, static (node, _) => node is TypeDeclarationSyntax, Read)
                .Where(static chart => chart is not null)
                .WithTrackingName("Charts");
            context.RegisterSourceOutput(charts, static (output, chart) => Write(output, chart!));
        }
    }

    private static ChartModel? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type || ChartDeclaration.Read(type, cancellation) is not { } chart)
        {
            return null;
        }

        // A type with several chart attributes is found once for each. Only the first gives a file.
        var first = chart.Attributes[0];
        var isFirst = first.Declaration == context.TargetNode && context.Attributes.Contains(first.Data);
        return isFirst ? chart.ToModel() : null;
    }

    private static void Write(SourceProductionContext output, ChartModel chart)
    {
        var code = SourceText.From(ChartEmitter.Emit(chart), Encoding.UTF8);
        output.AddSource(chart.Type.FileName, code);
    }
}
