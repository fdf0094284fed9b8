using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Resolving;

/// <summary>Finds the keys behind the methods of the builder and the properties of the options records, which share their names.</summary>
internal static class OptionKeys
{
    private const string Suffix = "Options";

    private static readonly ElementKind[] ChartKinds = [ElementKind.SeatingChart, ElementKind.MeasuredRoom, ElementKind.FloorPlan];
    private static readonly ElementKind[] TableKinds = [ElementKind.HTable, ElementKind.RoundTable];

    /// <summary>The kind of element that an options record describes, or null for any other type.</summary>
    public static ElementKind? KindOf(ITypeSymbol? type) =>
        type.LibraryName() switch
        {
            "PageSetup" => ElementKind.Page,
            "TextStyle" => ElementKind.TextStyle,
            "BlockStyle" => ElementKind.BlockStyle,
            "LabelOptions" => ElementKind.Labels,
            "TableOptions" => ElementKind.RoundTable,
            { } name when name.EndsWith(Suffix, StringComparison.Ordinal) => KindNamed(name.Substring(0, name.Length - Suffix.Length)),
            _ => null,
        };

    public static ElementKind? KindNamed(string name) => Enum.TryParse<ElementKind>(name, out var kind) ? kind : null;

    /// <summary>The key that a method of the builder sets on the chart itself, whichever kind of chart has it.</summary>
    public static PropertyKey? OfChart(string method) => FindIn(ChartKinds, method);

    /// <summary>All tables share one options record, so a table may be given a key that only another kind has.</summary>
    public static PropertyKey? OfProperty(ElementKind kind, string name)
    {
        var isTable = kind is ElementKind.HTable or ElementKind.VTable or ElementKind.GroupTable or ElementKind.RoundTable;
        return Schema.Find(kind, name) ?? (isTable ? FindIn(TableKinds, name) : null);
    }

    public static PropertyKey? OfParameter(ElementKind kind, string parameter)
    {
        var name = char.ToUpperInvariant(parameter[0]) + parameter.Substring(1);
        return Schema.Find(kind, kind == ElementKind.MeasuredRoom ? "Room" + name : name);
    }

    private static PropertyKey? FindIn(ElementKind[] kinds, string name) =>
        kinds.Select(kind => Schema.Find(kind, name)).FirstOrDefault(key => key is not null);
}
