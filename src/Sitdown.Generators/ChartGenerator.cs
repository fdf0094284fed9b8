using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators.Caching;
using Sitdown.Generators.Emitting;

namespace Sitdown.Generators;

/// <summary>Gives each type with a chart attribute its <c>Chart</c>, <c>Render</c> and <c>Tables</c>. It reports nothing: the analyzer does.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ChartGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Not ForAttributeWithMetadataName, which binds the attributes of every chart again after each edit.
        var charts = context
            .SyntaxProvider.CreateSyntaxProvider(
                static (node, _) => node is TypeDeclarationSyntax { AttributeLists.Count: > 0 },
                static (syntax, cancellation) => ChartCache.Read((TypeDeclarationSyntax)syntax.Node, syntax.SemanticModel, cancellation)
            )
            .Where(static chart => chart is not null)
            .WithTrackingName("Charts");
        context.RegisterSourceOutput(charts, static (output, chart) =>
            output.AddSource(chart!.Type.FileName, SourceText.From(ChartEmitter.Emit(chart), Encoding.UTF8))
        );
    }
}
