using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Generators.Advice;
using Sitdown.Generators.Calls;
using Sitdown.Generators.Diagnostics;
using Sitdown.Generators.Legibility;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators;

/// <summary>Warns of calls that are certain to throw, and gives advice on code that runs, but probably not as it was meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UsageAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => UsageRules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // The code of a Razor file reaches us only as generated code.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var filter = new FileFilter(context.Compilation);
        var charts = new ProjectCharts(context.Compilation, AdditionalRooms.Of(context.Options));
        context.RegisterSymbolAction(symbol => AnalyzeType(symbol, charts), SymbolKind.NamedType);
        context.RegisterSemanticModelAction(file => AnalyzeFile(file, filter, charts));
    }

    private static void AnalyzeType(SymbolAnalysisContext context, ProjectCharts charts)
    {
        // The generator adds a part to every chart, but only a type whose parts are all generated counts as generated.
        var type = (INamedTypeSymbol)context.Symbol;
        if (!context.IsGeneratedCode && !type.GetAttributes().IsEmpty && charts.OfType(type, context.CancellationToken) is { } chart)
        {
            Report([.. SyntaxAdvice.Of(chart.Source), .. new LegibilityAdvice(chart).OfAll()], context.ReportDiagnostic);
        }
    }

    private static void AnalyzeFile(SemanticModelAnalysisContext context, FileFilter filter, ProjectCharts charts)
    {
        var tree = context.SemanticModel.SyntaxTree;
        if (context.IsGeneratedCode && !RazorCode.IsIn(tree, context.CancellationToken))
        {
            return;
        }

        if (filter.MayUseLibrary(tree.GetText(context.CancellationToken).ToString()))
        {
            var diagnostics = new FileChecker(context.SemanticModel, charts, context.CancellationToken).Check();
            Report(diagnostics.Where(found => !context.IsGeneratedCode || RazorCode.IsAt(found.Location)), context.ReportDiagnostic);
        }
    }

    private static void Report(IEnumerable<UsageDiagnostic> diagnostics, Action<Diagnostic> report)
    {
        foreach (var diagnostic in diagnostics)
        {
            report(
                Diagnostic.Create(
                    UsageRules.Find(diagnostic.Id),
                    diagnostic.Location,
                    diagnostic.Fix?.ToProperties(diagnostic.Location),
                    diagnostic.Message
                )
            );
        }
    }
}
