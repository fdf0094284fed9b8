using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Turns the tree of a room file into a chart, through the checks that attributes and the builder pass too.</summary>
internal sealed class RoomReader
{
    private static readonly string[] RichKeys = ["text", "bold", "italic"];

    private static readonly string[] RootKeys =
    [
        "version",
        "kind",
        "tables",
        "items",
        .. RoomFormat.Lists.Concat(RoomFormat.Singles).Select(key => key.Name),
        "$schema",
    ];

    private readonly List<Element> _elements = [];
    private readonly List<JsonTree> _sources = [];
    private readonly Dictionary<ElementKind, string[]> _keys = [];

    /// <exception cref="JsonFileException">The tree is no room, or the room has faults.</exception>
    public static SeatingChart Read(JsonTree tree)
    {
        var reader = new RoomReader();
        reader.ReadRoot(tree.AsMap("a room"));
        var result = ChartChecker.Check(new ChartDescription(reader._elements.ToArray()), withAdvice: false);
        return SeatingChart.From(
            result.Room
                ?? throw new JsonFileException([
                    .. result
                        .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticLevel.Error)
                        .Select(diagnostic => (diagnostic.Id, reader.LineOf(diagnostic.SourcePosition), diagnostic.Message)),
                ])
        );
    }

    private static ElementKind KindOf(JsonMap map, string key, string owner, (string Name, ElementKind Kind)[] kinds)
    {
        var node = map.Require(key, owner);
        return kinds[Choose(node, key, [.. kinds.Select(kind => kind.Name)])].Kind;
    }

    private static int Choose(JsonTree node, string key, string[] choices)
    {
        var word = Word.Trimmed(node.AsText(key));
        return Array.FindIndex(choices, word.Is) is >= 0 and var index
            ? index
            : throw node.DiagnosticInfo(
                $"{key} cannot be {MessageText.Quote(word.Text)}; {Spelling.Offer(Spelling.Nearest(word.Text, choices), "use " + Wording.List(choices, "or"))}",
                DiagnosticId.BadSetting
            );
    }

    private static Element AddProperty(Element element, PropertyKey rule, string key, JsonTree node) =>
        rule switch
        {
            { Name: "Plan" } when node is JsonList lines => With(
                element,
                rule,
                string.Join('\n', lines.Items.Select(line => line.AsText("a line of the plan")))
            ),
            ChoiceKey { Choices: var choices } => With(
                element,
                rule,
                choices[Choose(node, key, Array.ConvertAll(choices, RoomFormat.CamelCase))]
            ),
            { Kind: ValueKind.Text } => With(element, rule, node.AsText(key)),
            { Kind: ValueKind.Number } => With(element, rule, node.AsNumber(key)),
            { Kind: ValueKind.Flag } => With(element, rule, node.AsFlag(key)),
            { Kind: ValueKind.Rich } => With(element, rule, Rich(node, key)),
            { Kind: ValueKind.Texts } => With(element, rule, List(node, key, entry => entry.AsText("each of " + key))),
            { Kind: ValueKind.Numbers } => With(element, rule, List(node, key, entry => entry.AsNumber("each of " + key))),
            _ => With(element, rule, Names(node, key)),
        };

    private static Element With<T>(Element element, PropertyKey key, T value) => element.With(new Property<T>(key, value));

    private static EquatableArray<T> List<T>(JsonTree node, string name, Func<JsonTree, T> read) =>
        node.AsList(name).Select(read).ToArray();

    private static EquatableArray<RichText> Names(JsonTree node, string name) => List(node, name, entry => Rich(entry, "a name"));

    private static RichText Rich(JsonTree node, string name) =>
        node switch
        {
            JsonMap map => new RichText(
                map.WithOnly(RichKeys, name).Require("text", name).AsText("text"),
                map["bold"]?.AsFlag("bold") ?? false,
                map["italic"]?.AsFlag("italic") ?? false
            ),
            JsonLiteral { Text: "null" } => default,
            _ => new RichText(node.AsText(name)),
        };

    private void ReadRoot(JsonMap root)
    {
        RoomFormat.CheckVersion(root, "room", RoomFormat.Version);
        ReadElement(root, KindOf(root, "kind", "a room", RoomFormat.ChartKinds), RootKeys);
        foreach (var row in root["tables"]?.AsList("tables") ?? [])
        {
            _elements.Add(
                new Element(ElementKind.Row).With(ItemKeys.Tables, List(row, "a row of tables", table => Names(table, "a table")))
            );
            _sources.Add(row);
        }

        foreach (var item in (root["items"]?.AsList("items") ?? []).Select(item => item.AsMap("an item")))
        {
            ReadElement(item, KindOf(item, "type", "an item", RoomFormat.ItemTypes), ["type"]);
        }

        foreach (var (key, kind) in RoomFormat.Lists)
        {
            foreach (var entry in root[key]?.AsList(key) ?? [])
            {
                ReadElement(entry.AsMap("each of " + key), kind, []);
            }
        }

        foreach (var (key, kind) in RoomFormat.Singles)
        {
            if (root[key] is { } single)
            {
                ReadElement(single.AsMap(key), kind, []);
            }
        }
    }

    private void ReadElement(JsonMap map, ElementKind kind, string[] otherKeys)
    {
        var rules = Schema.Of(kind);
        if (!_keys.TryGetValue(kind, out var keys))
        {
            _keys[kind] = keys = [.. rules.Select(rule => RoomFormat.CamelCase(rule.Name)), .. otherKeys];
        }

        map.WithOnly(keys, Wording.Kind(kind));
        var element = new Element(kind);
        for (var i = 0; i < rules.Count; i++)
        {
            element = map[keys[i]] is { } node ? AddProperty(element, rules[i], keys[i], node) : element;
        }

        _elements.Add(element);
        _sources.Add(map);
    }

    private int LineOf(SourcePosition position)
    {
        var node = _sources[position.Element];
        node = position.Property is { } property && node is JsonMap map ? map[property.Name] ?? node : node;
        var index = position is { Property.Name: "Plan", Word: { } word }
            ? _elements[0].Get(ChartKeys.Plan).AsSpan(0, word.Start).Count('\n')
            : position.Index;
        return Entry(Entry(node, index), position.Place).Line;

        static JsonTree Entry(JsonTree parent, int index) => (parent as JsonList)?.Items.ElementAtOrDefault(index) ?? parent;
    }
}
