using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Resolving;

/// <summary>The charts that one compilation declares, each read once, when it is first asked for.</summary>
internal sealed class DeclaredCharts(Compilation compilation, AdditionalRooms files)
{
    private readonly ConcurrentDictionary<ISymbol, KnownChart?> _charts = new(SymbolEqualityComparer.Default);

    /// <summary>Null if the type is no chart, has errors, or comes from another assembly.</summary>
    public KnownChart? Of(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (!SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly))
        {
            return null;
        }

        return _charts.GetOrAdd(type.OriginalDefinition, _ => Read(type.OriginalDefinition, cancellation));
    }

    private KnownChart? Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (ChartDeclaration.Read(type, files, cancellation) is not { IsWhole: true, Diagnostics.Count: 0 } declaration)
        {
            return null;
        }

        var room = CheckCache.ResultOf(declaration).Room;
        return room is null ? null : KnownChart.Of(room, new DeclaredChart(declaration));
    }
}
