using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Tells Sitdown's attributes from all others.</summary>
internal static class AttributeKinds
{
    public const string Suffix = "Attribute";

    private static readonly Dictionary<string, ElementKind> ByClassName = ListClassNames();

    public static ElementKind? Of(AttributeData attribute) =>
        attribute.AttributeClass
            is {
                TypeKind: TypeKind.Class,
                ContainingSymbol: INamespaceSymbol { Name: "Sitdown", ContainingNamespace.IsGlobalNamespace: true }
            } type
        && ByClassName.TryGetValue(type.Name, out var kind)
            ? kind
            : null;

    /// <summary>Whether a chart attribute may be written with this name.</summary>
    public static bool NamesAChart(string name) =>
        (ByClassName.TryGetValue(name, out var kind) || ByClassName.TryGetValue(name + Suffix, out kind)) && kind <= ElementKind.FloorPlan;

    private static Dictionary<string, ElementKind> ListClassNames()
    {
        var kinds = Enum.GetValues(typeof(ElementKind)).Cast<ElementKind>().ToDictionary(kind => kind + Suffix, StringComparer.Ordinal);
        kinds.Add("SitzplanAttribute", ElementKind.SeatingChart);
        kinds.Add("FreierSitzplanAttribute", ElementKind.FreeSeatingChart);
        kinds.Add("ReiheAttribute", ElementKind.Row);
        kinds.Add("HTischAttribute", ElementKind.HTable);
        kinds.Add("VTischAttribute", ElementKind.VTable);
        kinds.Add("LeerAttribute", ElementKind.Empty);
        return kinds;
    }
}
