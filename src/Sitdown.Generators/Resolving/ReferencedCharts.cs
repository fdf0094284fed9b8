using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Resolving;

/// <summary>The charts that other projects declare. A project that is open in the editor is read as its built assembly would be.</summary>
internal static class ReferencedCharts
{
    // Compilations share the symbols of a reference, so an edit places no such room again. A chart here holds no symbol.
    private static readonly ConditionalWeakTable<IPropertySymbol, StrongBox<KnownChart?>> Charts = new();

    /// <summary>The room behind a generated <c>Chart</c>, or null if it is not certain.</summary>
    public static KnownChart? Of(IPropertySymbol chart) =>
        Charts.GetValue(chart.OriginalDefinition, static property => new StrongBox<KnownChart?>(Read(property))).Value;

    /// <summary>Another release may have placed or labelled the same attributes in another way.</summary>
    private static KnownChart? Read(IPropertySymbol chart)
    {
        if (!chart.IsGeneratedByThisRelease() || (PackedRoom.Of(chart) ?? DescriptionOf(chart.ContainingType)) is not { } description)
        {
            return null;
        }

        var room = ChartChecker.Check(description, withAdvice: false).Room;
        return room is null ? null : KnownChart.Of(room, new DistantChart(description));
    }

    private static ChartDescription? DescriptionOf(INamedTypeSymbol type)
    {
        var attributes = type.GetAttributes().Select(Read).OfType<ChartAttribute>().OrderBy(attribute => !attribute.IsChart).ToList();
        if (attributes.Count(attribute => attribute.IsChart) != 1 || attributes[0].IsRoomFile)
        {
            return null;
        }

        var reader = new ElementReader(attributes);
        var description = reader.Read();
        return reader.HasUnreadable || reader.Diagnostics.Count > 0 ? null : description;
    }

    private static ChartAttribute? Read(AttributeData data)
    {
        if (AttributeKinds.Of(data) is not { } kind)
        {
            return null;
        }

        var name = SyntaxFactory.IdentifierName("_");
        var named = data.NamedArguments.Select(_ => SyntaxFactory.AttributeArgument(SyntaxFactory.NameEquals(name), null, name));
        return new ChartAttribute(kind, data, SyntaxFactory.Attribute(name).AddArgumentListArguments([.. named]));
    }
}
