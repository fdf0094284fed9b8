using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Diagnostics;

/// <summary>Finds every mistake in a type's chart that can be known without drawing it.</summary>
internal static class ChartDiagnostics
{
    public static IEnumerable<Diagnostic> Of(INamedTypeSymbol type, AdditionalRooms files, CancellationToken cancellation)
    {
        var attributes = ChartDeclaration.AttributesOf(type, cancellation);

        // The compiler reports a misspelt attribute. What follows from its absence is no mistake of its own.
        if (attributes.Count == 0 || type.GetAttributes().Any(IsUnknown))
        {
            return [];
        }

        if (ChartDeclaration.Read(type, attributes, files, cancellation) is not { } chart)
        {
            return [Create(NoChart(type, attributes))];
        }

        var diagnostics = chart.Diagnostics.Select(diagnostic => Create(diagnostic)).ToList();
        if (IsHiddenInRazor(type, chart))
        {
            var name = MessageText.Quote(type.Name);
            var message = $"the chart {name} is declared in a Razor file, which no generator can read; move it to a .cs file";
            diagnostics.Add(
                Create(SourceDiagnostic.Error(DiagnosticId.UnsupportedType, message, chart.Attributes[0].Syntax.GetLocation()))
            );
        }

        if (chart.IsWhole)
        {
            diagnostics.AddRange(CheckDescription(chart));
        }

        if (!chart.HasUnreadable && UnseenConstants.Find(type, chart, cancellation) is { } unseen)
        {
            diagnostics.Add(Create(unseen));
        }

        return diagnostics;
    }

    /// <summary>The kind of chart that the first item belongs to, or null if any would do.</summary>
    public static ElementKind? HomeOf(List<ChartAttribute> attributes) =>
        new ElementReader(attributes).Read().Elements.Select(StructureChecks.HomeOf).FirstOrDefault(kind => kind is not null);

    /// <summary>Razor is itself a generator, and none sees what another writes.</summary>
    private static bool IsHiddenInRazor(INamedTypeSymbol type, ChartDeclaration chart) =>
        RazorCode.IsAt(chart.Attributes[0].Syntax.GetLocation()) && type.GetMembers(MemberNames.Chart).IsEmpty;

    private static bool IsUnknown(AttributeData attribute) => attribute.AttributeClass is null or { TypeKind: TypeKind.Error };

    private static IEnumerable<Diagnostic> CheckDescription(ChartDeclaration chart)
    {
        var result = CheckCache.ResultOf(chart);
        foreach (var diagnostic in result.Diagnostics.Where(diagnostic => !chart.IsReportedElsewhere(diagnostic)))
        {
            string? map = null;
            if (diagnostic is LayoutDiagnostic layout && result.Placement is { } placement)
            {
                map = TextMap.OfClash(placement, layout.Clash);
            }

            yield return Create(chart.Locate(diagnostic), map);
        }
    }

    private static SourceDiagnostic NoChart(INamedTypeSymbol type, List<ChartAttribute> attributes)
    {
        var home = HomeOf(attributes);
        var wanted = home is null ? "[SeatingChart], [FreeSeatingChart], [FloorPlan], [SeatMap] or [MeasuredRoom]" : $"[{home}]";
        var message = $"{attributes[0].Title} has no effect, since {MessageText.Quote(type.Name)} is no chart; add {wanted}";
        return SourceDiagnostic.Error(DiagnosticId.NoChart, message, attributes[0].Syntax.GetLocation());
    }

    private static Diagnostic Create(SourceDiagnostic diagnostic, string? map = null)
    {
        var rule = Rules.Find(diagnostic.Info.Id, map);
        Location[] related = diagnostic.Related is null ? [] : [diagnostic.Related];
        return Diagnostic.Create(rule, diagnostic.Location, related, diagnostic.Info.Message);
    }
}
