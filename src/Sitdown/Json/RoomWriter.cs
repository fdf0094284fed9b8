using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Turns a chart into the tree of a room file.</summary>
internal static class RoomWriter
{
    public static JsonMap Write(SeatingChart chart)
    {
        var description = ChartDescriber.Describe(chart.State);
        var root = Properties(
            description.Chart,
            new JsonMap { ["version"] = RoomFormat.Version, ["kind"] = NameOf(description.Chart, RoomFormat.ChartKinds) }
        );
        root["tables"] = ListOrNull(
            description.All(ElementKind.Row).Select(row => new JsonList(row.Element.Get(ItemKeys.Tables).Select(Names)))
        );
        root["items"] = ListOrNull(
            description
                .Elements.Where(element => element.IsFreeItem)
                .Select(item => Properties(item, new JsonMap { ["type"] = NameOf(item, RoomFormat.ItemTypes) }))
        );
        foreach (var (key, kind) in RoomFormat.Lists)
        {
            root[key] = ListOrNull(description.All(kind).Select(entry => Properties(entry.Element, new JsonMap())));
        }

        foreach (var (key, kind) in RoomFormat.Singles)
        {
            root[key] = description.Find(kind) is { } element ? Properties(element, new JsonMap()) : null;
        }

        return root;
    }

    private static string NameOf(Element element, (string Name, ElementKind Kind)[] names) =>
        Array.Find(names, name => name.Kind == element.Kind).Name;

    private static JsonList? ListOrNull(IEnumerable<JsonTree> items) => new JsonList(items) is { Items.Count: > 0 } list ? list : null;

    /// <summary>In the schema's order, so that equal charts give equal files.</summary>
    private static JsonMap Properties(Element element, JsonMap map)
    {
        foreach (var rule in Schema.Of(element.Kind))
        {
            if (element.Find(rule) is { } property)
            {
                map[RoomFormat.CamelCase(rule.Name)] = Value(property);
            }
        }

        return map;
    }

    private static JsonTree Value(Property property) =>
        property switch
        {
            Property<string> { Name: "Plan" } plan => new JsonList(
                plan.Value.ReplaceLineEndings("\n").Split('\n').Select(line => new JsonText(line))
            ),
            Property<string> { Key: ChoiceKey } choice => RoomFormat.CamelCase(choice.Value),
            Property<string> text => text.Value,
            Property<int> number => number.Value,
            Property<bool> flag => flag.Value,
            Property<RichText> rich => Rich(rich.Value),
            Property<EquatableArray<string>> texts => new JsonList(texts.Value.Select(text => new JsonText(text))),
            Property<EquatableArray<int>> numbers => new JsonList(numbers.Value.Select(number => (JsonTree)number)),
            _ => Names(((Property<EquatableArray<RichText>>)property).Value),
        };

    private static JsonList Names(EquatableArray<RichText> names) => new(names.Select(Rich));

    private static JsonTree Rich(RichText text) =>
        text.IsBold || text.IsItalic
            ? new JsonMap
            {
                ["text"] = text.Text,
                ["bold"] = text.IsBold ? true : default(JsonTree),
                ["italic"] = text.IsItalic ? true : default(JsonTree),
            }
            : new JsonText(text.Text);
}
