using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Resolving;

/// <summary>The charts that other projects declare. A project that is open in the editor is read as its built assembly would be.</summary>
internal static class ReferencedCharts
{
    // Compilations share the symbols of a reference, so an edit places no such room again. A chart here holds no symbol.
    private static readonly ConditionalWeakTable<IPropertySymbol, StrongBox<KnownChart?>> Charts = new();

    /// <summary>The room behind a generated <c>Chart</c>, or null if it is not certain.</summary>
    public static KnownChart? Of(IPropertySymbol chart, CancellationToken cancellation) =>
        Charts.GetValue(chart.OriginalDefinition, property => new StrongBox<KnownChart?>(Read(property, cancellation))).Value;

    /// <summary>Another release may have placed or labelled the same attributes in another way.</summary>
    private static KnownChart? Read(IPropertySymbol chart, CancellationToken cancellation)
    {
        if (
            !chart.IsGeneratedByThisRelease()
            || (PackedRoom.Of(chart.ContainingType) ?? DescriptionOf(chart.ContainingType, cancellation)) is not { } description
        )
        {
            return null;
        }

        var room = ChartChecker.Check(description, withAdvice: false).Room;
        return room is null ? null : KnownChart.Of(room, new DistantChart(description));
    }

    private static ChartDescription? DescriptionOf(INamedTypeSymbol type, CancellationToken cancellation) =>
        new NamedTypes(AdditionalRooms.None, cancellation).Read(type) is { IsWhole: true } elements ? elements.Description : null;
}
