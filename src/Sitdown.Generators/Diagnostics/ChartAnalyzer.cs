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
        if (attributes.Count == 0 || type.GetAttributes().Any(IsUnknown))
        {
            return;
        }

        if (ChartDeclaration.Read(type, attributes, context.CancellationToken) is not { } chart)
        {
            Report(context, NoChart(type, attributes));
            return;
        }

        foreach (var diagnostic in chart.Diagnostics)
        {
            Report(context, diagnostic);
        }

        if (chart.IsWhole)
        {
            CheckDescription(context, chart);
        }

        if (!chart.HasUnreadable && UnseenConstants.Find(type, chart, context.CancellationToken) is { } unseen)
        {
            Report(context, unseen);
        }
    }

    private static bool IsUnknown(AttributeData attribute) => attribute.AttributeClass is null or { TypeKind: TypeKind.Error };

    private static void CheckDescription(SymbolAnalysisContext context, ChartDeclaration chart)
    {
        var result = ChartChecker.Check(chart.Description);
        foreach (var diagnostic in result.Diagnostics)
        {
            string? map = null;
            if (diagnostic is LayoutDiagnostic layout && result.Placement is { } placement)
            {
                map = TextMap.OfClash(placement, layout.Clash);
            }

            Report(context, chart.Locate(diagnostic), map);
        }
    }

    private static SourceDiagnostic NoChart(INamedTypeSymbol type, List<ChartAttribute> attributes)
    {
        var homes = new ElementReader(attributes).Read().Elements.Select(StructureChecks.HomeOf);
        var home = homes.FirstOrDefault(kind => kind is not null);
        var wanted = home is null ? "[SeatingChart], [FreeSeatingChart], [FloorPlan], [SeatMap] or [MeasuredRoom]" : $"[{home}]";
        var message = $"{attributes[0].Title} has no effect, since {MessageText.Quote(type.Name)} is no chart; add {wanted}";
        return SourceDiagnostic.Error(DiagnosticId.NoChart, message, attributes[0].Syntax.GetLocation());
    }

    private static void Report(SymbolAnalysisContext context, SourceDiagnostic diagnostic, string? map = null)
    {
        var rule = Rules.Find(diagnostic.Info.Id, map);
        Location[] related = diagnostic.Related is null ? [] : [diagnostic.Related];
        context.ReportDiagnostic(Diagnostic.Create(rule, diagnostic.Location, related, diagnostic.Info.Message));
    }
}
