using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Tells Sitdown's attributes from all others.</summary>
internal static class AttributeKinds
{
    public const string Suffix = "Attribute";

    public const string RoomFileClassName = "RoomFileAttribute";

    public const string LayoutClassName = "RoomLayoutAttribute";

    private const string Namespace = "Sitdown";

    private static readonly Dictionary<string, ElementKind> ByClassName = ListClassNames();

    /// <summary>The full names of the attributes that make a type a chart and need no file.</summary>
    public static IEnumerable<string> InlineChartMetadataNames =>
        ByClassName
            .Where(entry => IsChart(entry.Value) && entry.Value != ElementKind.FurnitureGroup)
            .Select(entry => $"{Namespace}.{entry.Key}")
            .Except(ExtendingMetadataNames);

    /// <summary>The full names of those that start from a file, or from a room that may.</summary>
    public static IEnumerable<string> ExtendingMetadataNames => [$"{Namespace}.{RoomFileClassName}", $"{Namespace}.{LayoutClassName}"];

    /// <summary>Whether an element comes first in a description. A furniture group does, though nothing is generated for it.</summary>
    public static bool IsChart(ElementKind kind) => kind <= ElementKind.FloorPlan;

    public static ElementKind? Of(AttributeData attribute)
    {
        if (attribute.AttributeClass is not { TypeKind: TypeKind.Class } type)
        {
            return null;
        }

        var isInLibrary = type.ContainingSymbol is INamespaceSymbol { Name: Namespace, ContainingNamespace.IsGlobalNamespace: true };
        return isInLibrary && ByClassName.TryGetValue(type.Name, out var kind) ? kind : null;
    }

    private static Dictionary<string, ElementKind> ListClassNames()
    {
        var kinds = Enum.GetValues(typeof(ElementKind)).Cast<ElementKind>().ToDictionary(kind => kind + Suffix, StringComparer.Ordinal);
        kinds.Add("SitzplanAttribute", ElementKind.SeatingChart);
        kinds.Add("FreierSitzplanAttribute", ElementKind.FreeSeatingChart);
        kinds.Add("ReiheAttribute", ElementKind.Row);
        kinds.Add("HTischAttribute", ElementKind.HTable);
        kinds.Add("VTischAttribute", ElementKind.VTable);
        kinds.Add("LeerAttribute", ElementKind.Empty);
        kinds.Add(LayoutClassName, ElementKind.MeasuredRoom);

        // Its file tells the true kind. Until that is read, it counts as a seat map, whose properties every chart has.
        kinds.Add(RoomFileClassName, ElementKind.SeatMap);
        return kinds;
    }
}
