using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Turns a chart into the tree of a room file.</summary>
internal static class RoomWriter
{
    private static readonly string[] LineBreaks = ["\r\n", "\r", "\n"];

    public static JsonMap Write(SeatingChart chart) => Write(ChartDescriber.Describe(chart.State));

    public static JsonMap Write(ChartDescription description)
    {
        var root = new JsonMap { ["version"] = RoomFormat.Version, ["kind"] = NameOf(description.Chart, RoomFormat.ChartKinds) };
        AddProperties(root, description.Chart);
        AddList(root, "tables", description.All(ElementKind.Row).Select(row => WriteRow(row.Element)));
        AddList(root, "items", description.Elements.Where(RoomFormat.IsItem).Select(WriteItem));
        foreach (var list in RoomFormat.Lists)
        {
            AddList(root, list.Name, description.All(list.Kind).Select(entry => WriteElement(entry.Element)));
        }

        foreach (var single in RoomFormat.Singles)
        {
            if (description.Find(single.Kind) is { } element)
            {
                root[single.Name] = WriteElement(element);
            }
        }

        return root;
    }

    private static string NameOf(Element element, KindName[] names) => names.First(name => name.Kind == element.Kind).Name;

    private static void AddList(JsonMap map, string key, IEnumerable<JsonTree> entries)
    {
        var list = new JsonList(entries);
        if (list.Items.Count > 0)
        {
            map[key] = list;
        }
    }

    /// <summary>In the schema's order, so that equal charts give equal files.</summary>
    private static void AddProperties(JsonMap map, Element element)
    {
        foreach (var key in Schema.Of(element.Kind))
        {
            if (element.Find(key) is { } property)
            {
                map[RoomFormat.CamelCase(key.Name)] = WriteValue(property);
            }
        }
    }

    private static JsonMap WriteElement(Element element)
    {
        var map = new JsonMap();
        AddProperties(map, element);
        return map;
    }

    private static JsonMap WriteItem(Element item)
    {
        var map = new JsonMap { ["type"] = NameOf(item, RoomFormat.ItemTypes) };
        AddProperties(map, item);
        return map;
    }

    private static JsonMap WriteGroup(ChartDescription group)
    {
        var map = WriteElement(group.Chart);
        AddList(map, "items", group.Elements.Skip(1).Select(WriteItem));
        return map;
    }

    private static JsonList WriteRow(Element row) => new(row.Get(ItemKeys.Tables).Select(WriteNames));

    public static JsonTree WriteValue(Property property) =>
        property switch
        {
            Property<string> { Key: ChoiceKey } choice => RoomFormat.CamelCase(choice.Value),
            Property<string> { Key: FlagsKey } flags => WriteTexts(FlagsKey.Read(flags.Value).Select(RoomFormat.CamelCase)),
            Property<string> text when RoomFormat.HasLines(text.Key) => WriteTexts(text.Value.Split(LineBreaks, StringSplitOptions.None)),
            Property<string> text => text.Value,
            Property<int> number => number.Value,
            Property<double> number => number.Value,
            Property<bool> flag => flag.Value,
            Property<Picture> picture => Convert.ToBase64String(picture.Value.ToBytes()),
            Property<ChartDescription> group => WriteGroup(group.Value),
            Property<RichText> rich => WriteRichText(rich.Value),
            Property<EquatableArray<string>> texts => WriteTexts(texts.Value),
            Property<EquatableArray<int>> numbers => new JsonList(numbers.Value.Select(number => (JsonTree)number)),
            Property<EquatableArray<RichText>> names => WriteNames(names.Value),
            _ => throw new ArgumentException("The room file has no such kind of value.", nameof(property)),
        };

    private static JsonList WriteTexts(IEnumerable<string> texts) => new(texts.Select(text => new JsonText(text)));

    private static JsonList WriteNames(EquatableArray<RichText> names) => new(names.Select(WriteRichText));

    private static JsonTree WriteRichText(RichText text)
    {
        if (!text.IsBold && !text.IsItalic)
        {
            return text.Text;
        }

        var map = new JsonMap { ["text"] = text.Text };
        if (text.IsBold)
        {
            map["bold"] = true;
        }

        if (text.IsItalic)
        {
            map["italic"] = true;
        }

        return map;
    }
}
