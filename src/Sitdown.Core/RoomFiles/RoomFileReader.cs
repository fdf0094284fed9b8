namespace Sitdown.Core;

/// <summary>Turns the tree of a room file into a description, and remembers where each element stands.</summary>
internal sealed class RoomFileReader(JsonTree tree)
{
    private static readonly string[] RootKeys =
    [
        "version",
        "kind",
        "tables",
        "items",
        .. RoomFormat.Lists.Select(list => list.Name),
        .. RoomFormat.Singles.Select(single => single.Name),
        "$schema",
    ];

    private readonly List<Element> _elements = [];
    private readonly List<JsonTree> _sources = [];
    private readonly Dictionary<ElementKind, string[]> _keyNames = [];

    /// <exception cref="JsonFileException">The tree has a key or a type that no room has.</exception>
    public ChartDescription Read()
    {
        var root = tree.AsMap("a room");
        var version = RoomFormat.CheckVersion(root, "room", RoomFormat.Version);
        ReadElement(root, ReadKind(root, "kind", "a room", RoomFormat.ChartKinds), RootKeys);
        if (version < 3 && _elements[0].Get(ChartKeys.Map) is { } map)
        {
            _elements[0] = _elements[0].With(ChartKeys.Map, OldSeatMaps.Upgrade(map));
        }

        foreach (var row in EntriesOf(root, "tables"))
        {
            Add(new Element(ElementKind.Row).With(ItemKeys.Tables, JsonValues.ReadTables(row)), row);
        }

        ReadItems(root);
        foreach (var list in RoomFormat.Lists)
        {
            foreach (var entry in EntriesOf(root, list.Name))
            {
                ReadElement(entry.AsMap("each of " + list.Name), list.Kind, []);
            }
        }

        foreach (var single in RoomFormat.Singles)
        {
            if (root[single.Name] is { } value)
            {
                ReadElement(value.AsMap(single.Name), single.Kind, []);
            }
        }

        return new ChartDescription(_elements.ToArray());
    }

    /// <summary>The place in the file of a position in the description that was read.</summary>
    public FilePosition Locate(SourcePosition position)
    {
        var node = _sources[position.Element];
        if (position.Property is { } key && node is JsonMap map)
        {
            node = map[key.Name] ?? node;
        }

        if (position.Property is GroupKey && node is JsonMap group)
        {
            return EntryOrSelf(group["items"] ?? group, position.Index - 1).Position;
        }

        node = EntryOrSelf(node, position.Index);
        node = EntryOrSelf(node, position.Place);
        return position.Word is { } word ? LocateCharacter(node, word.Start) : node.Position;
    }

    private static IReadOnlyList<JsonTree> EntriesOf(JsonMap map, string key) => map[key]?.AsList(key) ?? [];

    private static JsonTree EntryOrSelf(JsonTree node, int index) => (node as JsonList)?.Items.ElementAtOrDefault(index) ?? node;

    /// <summary>Finds a character of a text that is written as one string, or as the list of its lines.</summary>
    private static FilePosition LocateCharacter(JsonTree node, int index)
    {
        if (node is JsonText text)
        {
            return text.PositionOf(index);
        }

        foreach (var line in (node as JsonList)?.Items ?? [])
        {
            var length = line.AsText("a line").Length;
            if (index <= length)
            {
                return LocateCharacter(line, index);
            }

            index -= length + 1;
        }

        return node.Position;
    }

    private static ElementKind ReadKind(JsonMap map, string key, string owner, KindName[] kinds)
    {
        var names = Array.ConvertAll(kinds, known => known.Name);
        return kinds[JsonValues.ReadChoice(map.Require(key, owner), key, names)].Kind;
    }

    private ChartDescription ReadGroup()
    {
        var group = tree.AsMap("group");
        ReadElement(group, ElementKind.FurnitureGroup, ["items"]);
        ReadItems(group);
        return new ChartDescription(_elements.ToArray());
    }

    private void ReadItems(JsonMap owner)
    {
        foreach (var entry in EntriesOf(owner, "items"))
        {
            var item = entry.AsMap("an item");
            ReadElement(item, ReadKind(item, "type", "an item", RoomFormat.ItemTypes), ["type"]);
        }
    }

    private void ReadElement(JsonMap map, ElementKind kind, string[] otherNames)
    {
        var keys = Schema.Of(kind);
        if (!_keyNames.TryGetValue(kind, out var names))
        {
            names = [.. keys.Select(key => RoomFormat.CamelCase(key.Name)), .. otherNames];
            _keyNames.Add(kind, names);
        }

        map.WithOnly(names, Wording.Kind(kind));
        var properties = new List<Property>();
        for (var i = 0; i < keys.Count; i++)
        {
            if (map[names[i]] is { } value)
            {
                var key = keys[i];
                properties.Add(
                    key is GroupKey group ? group.Of(new RoomFileReader(value).ReadGroup()) : JsonValues.Read(key, names[i], value)
                );
            }
        }

        Add(new Element(kind, properties.ToArray()), map);
    }

    private void Add(Element element, JsonTree source)
    {
        _elements.Add(element);
        _sources.Add(source);
    }
}
