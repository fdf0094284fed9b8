using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Core;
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
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var attributes = ChartDeclaration.AttributesOf(type, context.CancellationToken);

        // The compiler reports a misspelt attribute. What follows from its absence is no mistake of its own.
        if (
            attributes.Count == 0
            || type.GetAttributes().Any(attribute => attribute.AttributeClass is null or { TypeKind: TypeKind.Error })
        )
        {
            return;
        }

        if (ChartDeclaration.Read(type, attributes, context.CancellationToken) is not { } chart)
        {
            context.ReportDiagnostic(Rules.Report(NoChart(type, attributes)));
            return;
        }

        var result = chart.IsWhole ? ChartChecker.Check(chart.Description) : null;
        foreach (var diagnostic in chart.Diagnostics.Concat(result?.Diagnostics.Select(chart.Locate) ?? []))
        {
            var map =
                diagnostic.Info is LayoutDiagnostic { Clash: var clash } && result?.Placement is { } placement
                    ? TextMap.OfClash(placement, clash)
                    : null;
            context.ReportDiagnostic(Rules.Report(diagnostic, map));
        }

        if (!chart.HasUnreadable && UnseenConstants.Find(type, chart, context.CancellationToken) is { } unseen)
        {
            context.ReportDiagnostic(Rules.Report(unseen));
        }
    }

    private static SourceDiagnostic NoChart(INamedTypeSymbol type, List<ChartAttribute> attributes)
    {
        var home = attributes
            .Select(attribute => StructureChecks.HomeOf(new Element(attribute.Kind)))
            .FirstOrDefault(kind => kind is not null);
        var wanted = home is null ? "[SeatingChart], [FreeSeatingChart] or [FloorPlan]" : $"[{home}]";
        return SourceDiagnostic.Error(
            DiagnosticId.NoChart,
            $"{attributes[0].Title} has no effect, since {MessageText.Quote(type.Name)} is no chart; add {wanted}",
            attributes[0].Syntax.GetLocation()
        );
    }
}
