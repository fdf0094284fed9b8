using Sitdown.Core;
using static Sitdown.Generators.Emitting.Literals;

namespace Sitdown.Generators.Emitting;

/// <summary>
/// Writes the calls of the builder that make a room.
/// The builder has a method for each kind of element and for each key of a chart, and its options have the names of the other keys.
/// A door, a window and a cutout have parameters of those names instead.
/// </summary>
internal static class LayoutEmitter
{
    private const string ChartType = Library + "SeatingChart";
    private const string BuilderStart = $"{Library}ChartBuilder chart = {ChartType}.";

    private static readonly string[] LineBreaks = ["\r\n", "\r", "\n"];

    public static void Write(CodeWriter code, Room room)
    {
        WriteChart(code, room.Description.Chart);
        code.BlankLine();
        var isSeatStyle = PinnedElements(room).Skip(1).ToLookup(element => element.Has(StyleKeys.Seat));
        foreach (var element in isSeatStyle[false])
        {
            WriteItem(code, "chart", element);
        }

        WriteResult(code, room, [.. isSeatStyle[true]]);
    }

    /// <summary>The builder throws the errors of such a chart with its description, so that a preview can draw them.</summary>
    public static void WriteClashing(CodeWriter code, ChartDescription description)
    {
        WriteChart(code, description.Chart);
        foreach (var element in description.Elements.Skip(1))
        {
            WriteItem(code, "chart", element);
        }

        code.Line("return chart.Build();");
    }

    /// <summary>A group is built in a block of its own, so that each can have the same name.</summary>
    private static void WriteItem(CodeWriter code, string builder, Element element)
    {
        if (element.Get(MeasureKeys.Group) is not { } group)
        {
            code.Line($"{builder}.{element.Kind}({string.Join(", ", ArgumentsOf(element))});");
            return;
        }

        var inner = builder == "chart" ? "group" : builder + "Part";
        code.Open();
        code.Line($"{Library}ChartBuilder {inner} = {ChartType}.FurnitureGroup();");
        WriteProperties(code, inner, group.Chart);
        foreach (var member in group.Elements.Skip(1))
        {
            WriteItem(code, inner, member);
        }

        code.Line($"{builder}.Place({inner}, {ArgumentsOf(element.Without(MeasureKeys.Group))[0]});");
        code.Close();
    }

    /// <summary>Only a room file has a style for one seat, which is set on the finished chart.</summary>
    private static void WriteResult(CodeWriter code, Room room, List<Element> seatStyles)
    {
        if (seatStyles.Count == 0)
        {
            code.Line("return chart.Build();");
            return;
        }

        code.Line($"{ChartType} styled = chart.Build();");
        foreach (var styles in seatStyles.GroupBy(style => room.FindSeat(style.Get(StyleKeys.Seat)!)))
        {
            var block = MergedStyle(ElementKind.BlockStyle, styles);
            var text = MergedStyle(ElementKind.TextStyle, styles);
            code.Line($"styled = styled.WithSeatStyle({Of(room.Seats[styles.Key].Label)}, {block}, {text});");
        }

        code.Line("return styled;");
    }

    private static string MergedStyle(ElementKind kind, IEnumerable<Element> styles)
    {
        var ofKind = styles.Where(style => style.Kind == kind);
        var merged = ofKind.Aggregate(new Element(kind), (earlier, later) => earlier.WithAll([.. later.Properties]));
        return ArgumentsOf(merged.Without(StyleKeys.Seat))[0];
    }

    /// <summary>The elements, with the cell of every item of a free chart written into them.</summary>
    private static Element[] PinnedElements(Room room)
    {
        var elements = room.Description.Elements.ToArray();
        if (room.Description.Chart.Kind != ElementKind.FreeSeatingChart)
        {
            return elements;
        }

        foreach (var item in room.Items)
        {
            var others = item.Source.Without(ItemKeys.Column).Without(ItemKeys.Row).Properties;
            Property[] properties = [ItemKeys.Column.Of(item.Cells.Column), ItemKeys.Row.Of(item.Cells.Row), .. others];
            elements[item.SourcePosition.Element] = item.Source with { Properties = properties };
        }

        return elements;
    }

    private static void WriteChart(CodeWriter code, Element chart)
    {
        switch (chart.Kind)
        {
            case ElementKind.FloorPlan:
                WritePlan(code, chart.Get(ChartKeys.Plan)!);
                break;
            case ElementKind.SeatMap:
                WriteMap(code, chart.Get(ChartKeys.Map)!);
                break;
            case ElementKind.MeasuredRoom:
                code.Line($"{BuilderStart}Measured({Of(chart.Find(ChartKeys.RoomWidth)!)}, {Of(chart.Find(ChartKeys.RoomDepth)!)});");
                break;
            case ElementKind.SeatingChart:
                code.Line(BuilderStart + "Simple();");
                break;
            default:
                code.Line(BuilderStart + "Free();");
                break;
        }

        WriteProperties(code, "chart", chart);
    }

    private static void WriteProperties(CodeWriter code, string builder, Element chart)
    {
        foreach (var property in chart.Properties.Where(property => !property.Key.IsArgument))
        {
            code.Line($"{builder}.{property.Name}({Of(property)});");
        }
    }

    /// <summary>A plan that has passed its checks holds only letters, digits, dots and spaces, so a raw string can hold it.</summary>
    private static void WritePlan(CodeWriter code, string plan)
    {
        code.Line(BuilderStart + "FloorPlan(\"\"\"");
        foreach (var line in plan.Split(LineBreaks, StringSplitOptions.None))
        {
            code.Indented(line);
        }

        code.Indented("\"\"\");");
    }

    /// <summary>A map may hold any text, so each of its lines is a regular string with escapes.</summary>
    private static void WriteMap(CodeWriter code, string map)
    {
        code.Line(BuilderStart + "SeatMap(");
        var lines = map.Split('\n');
        foreach (var line in lines.Take(lines.Length - 1))
        {
            code.Indented(Of(line + "\n") + " +");
        }

        code.Indented(Of(lines[lines.Length - 1]) + ");");
    }

    private static List<string> ArgumentsOf(Element element)
    {
        if (element.Kind is ElementKind.Door or ElementKind.Window or ElementKind.Cutout)
        {
            return [.. element.Properties.Select(property => $"{RoomFormat.CamelCase(property.Name)}: {Of(property)}")];
        }

        var arguments = new List<string>();
        var settings = new List<string>();
        foreach (var property in element.Properties)
        {
            var value = Of(property);
            if (!property.Key.IsArgument)
            {
                settings.Add(property.Key.Kind == ValueKind.Numbers ? $"{property.Name} = [{value}]" : $"{property.Name} = {value}");
            }
            else if (value.Length > 0)
            {
                arguments.Add(value);
            }
        }

        if (element.Kind is ElementKind.Row or ElementKind.SeatOrder)
        {
            return arguments;
        }

        // A room file may leave the label out, which the builder takes as an empty one.
        if (element.Kind == ElementKind.Fixture && arguments.Count == 0)
        {
            arguments.Add(Of(""));
        }

        // An item's names are a params list, which must come last.
        var optionsIndex = element.IsFreeItem || element.Kind == ElementKind.Desk ? 0 : arguments.Count;
        arguments.Insert(optionsIndex, NewOptions(element.Kind, settings));
        return arguments;
    }

    private static string NewOptions(ElementKind kind, List<string> settings)
    {
        var type = kind switch
        {
            ElementKind.HTable or ElementKind.VTable or ElementKind.GroupTable or ElementKind.RoundTable => "TableOptions",
            ElementKind.TextStyle or ElementKind.BlockStyle => kind.ToString(),
            ElementKind.Page => "PageSetup",
            ElementKind.Labels => "LabelOptions",
            _ => kind + "Options",
        };
        return settings.Count == 0 ? $"new {Library}{type}()" : $"new {Library}{type} {{ {string.Join(", ", settings)} }}";
    }
}
