using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators;

/// <summary>Gives each type with a chart attribute its <c>Chart</c>, <c>Render</c> and <c>Tables</c>. It reports nothing: the analyzer does.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ChartGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var charts = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => node is TypeDeclarationSyntax { AttributeLists.Count: > 0 }, Read)
            .Where(static chart => chart is not null)
            .WithTrackingName("Charts");
        context.RegisterSourceOutput(charts, static (output, chart) => output.AddSource(chart!.Type.FileName, SourceText.From(ChartEmitter.Emit(chart), Encoding.UTF8)));
    }

    private static ChartModel? Read(GeneratorSyntaxContext context, CancellationToken cancellation) =>
        context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation) is INamedTypeSymbol type
        && ChartDeclaration.Read(type, cancellation) is { } chart && chart.Attributes[0].Declaration == context.Node
            ? chart.ToModel()
            : null;
}
