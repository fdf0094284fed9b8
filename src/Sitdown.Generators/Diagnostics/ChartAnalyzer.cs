using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Diagnostics;

/// <summary>Reports every mistake in a chart that can be known without drawing it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ChartAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A chart that a tool wrote is generated like any other, so it is checked like any other.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var files = AdditionalRooms.Of(start.Options);
            start.RegisterSymbolAction(symbol => Analyze(symbol, files), SymbolKind.NamedType);
        });
    }

    private static void Analyze(SymbolAnalysisContext context, AdditionalRooms files)
    {
        foreach (var diagnostic in ChartDiagnostics.Of((INamedTypeSymbol)context.Symbol, files, context.CancellationToken))
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
