using Sitdown.Core;
using static Sitdown.Generators.Emitting.Literals;

namespace Sitdown.Generators.Emitting;

/// <summary>Writes the calls of the builder that make a room, in a class that only the generated file can see.</summary>
internal static class LayoutEmitter
{
    public const string Chart = "global::Sitdown.Generated.ChartLayout.Chart";

    private static readonly string[] LineBreaks = ["\r\n", "\r", "\n"];

    public static void Write(CodeWriter code, Room room)
    {
        code.Open("namespace Sitdown.Generated");
        code.Line(ChartEmitter.GeneratedCode);
        code.Open("file static class ChartLayout");
        code.Line($"private static {Library}SeatingChart? _chart;");
        code.Gap();
        code.Line(
            $"public static {Library}SeatingChart Chart => global::System.Threading.LazyInitializer.EnsureInitialized(ref _chart, Build);"
        );
        code.Gap();
        code.Open($"private static {Library}SeatingChart Build()");
        WriteChart(code, room.Description.Chart);
        code.Gap();
        foreach (var element in room.Pinned().Elements.Skip(1))
        {
            code.Line($"chart.{element.Kind}({string.Join(", ", ArgumentsOf(element))});");
        }

        code.Line("return chart.Build();");
        code.CloseAll();
    }

    /// <summary>The description with the cell of every item of a free chart written into it.</summary>
    private static ChartDescription Pinned(this Room room)
    {
        var elements = room.Description.Elements.ToArray();
        foreach (var item in room.Items.Where(item => item.Source.IsFreeItem))
        {
            var rest = item.Source.Properties.Where(property => property.Name is not ("Column" or "Row"));
            Property[] properties = [ItemKeys.Column.Of(item.Cells.Column), ItemKeys.Row.Of(item.Cells.Row), .. rest];
            elements[item.SourcePosition.Element] = item.Source with { Properties = properties };
        }

        return new ChartDescription(elements);
    }

    private static void WriteChart(CodeWriter code, Element chart)
    {
        const string Start = $"{Library}ChartBuilder chart = {Library}SeatingChart.";
        if (chart.Get(ChartKeys.Plan) is { } plan)
        {
            // A plan that has passed its checks holds only letters, digits, dots and spaces.
            code.Line(Start + "FloorPlan(\"\"\"");
            foreach (var line in plan.Split(LineBreaks, StringSplitOptions.None))
            {
                code.Indented(line);
            }

            code.Indented("\"\"\");");
        }
        else
        {
            code.Line(Start + (chart.Kind == ElementKind.SeatingChart ? "Simple();" : "Free();"));
        }

        foreach (var property in chart.Properties.Where(property => property.Name != "Plan"))
        {
            code.Line($"chart.{property.Name}({Of(property, chart.Kind)});");
        }
    }

    private static IEnumerable<string> ArgumentsOf(Element element)
    {
        // The size of empty floor goes into its options, beside its position.
        var byPlace = element.Properties.ToLookup(property =>
            element.Kind != ElementKind.Empty && Schema.Find(element.Kind, property.Name)!.IsArgument
        );
        var arguments = byPlace[true].Select(property => Of(property, element.Kind)).Where(argument => argument.Length > 0);
        if (element.Kind == ElementKind.Row)
        {
            return arguments;
        }

        var settings = string.Join(", ", byPlace[false].Select(property => $"{property.Name} = {Of(property, element.Kind)}"));
        var options = $"new {Library}{OptionsOf(element.Kind)}{(settings.Length == 0 ? "()" : $" {{ {settings} }}")}";
        return element.IsFreeItem ? arguments.Prepend(options) : arguments.Append(options);
    }

    private static string OptionsOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Empty or ElementKind.Fixture or ElementKind.Legend or ElementKind.Seat => kind + "Options",
            ElementKind.TextStyle or ElementKind.BlockStyle => kind.ToString(),
            ElementKind.Page => "PageSetup",
            ElementKind.Labels => "LabelOptions",
            _ => "TableOptions",
        };
}
