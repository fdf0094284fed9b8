using System.Text;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Writing;

/// <summary>Edits the items of a room file.</summary>
internal sealed class RoomFileWriter : IItemWriter
{
    private const string ItemsKey = "items";

    private readonly JsonSpan _root;
    private readonly JsonSpan? _items;
    private readonly int _firstItem;

    /// <param name="file">A room file that has been read without an error.</param>
    /// <param name="description">A description whose items start with those of the file.</param>
    public RoomFileWriter(TextFile file, ChartDescription description)
    {
        File = file;
        _root = JsonSpan.Of(file.Text);
        _items = _root.Find(ItemsKey);
        _firstItem = description.Elements.TakeWhile(element => !RoomFormat.IsItem(element)).Count();
    }

    public TextFile File { get; }

    public string? FormulaOf(int item, PropertyKey key) => null;

    public IEnumerable<TextChange> Change(int item, ItemChange change)
    {
        var map = MapOf(item);
        var isWritten = change.Set.ToLookup(property => map.Find(property.Name) is not null);
        var replaced = isWritten[true].Select(property => new TextChange(map.Find(property.Name)!.Value, ValueOf(property)));
        var removed = change.Removed.Select(key => map.IndexOf(key.Name)).Where(index => index >= 0);
        return replaced.Concat(map.ToList(File.Text).Edit([.. removed], [.. isWritten[false].Select(MemberOf)]));
    }

    public IEnumerable<TextChange> Delete(int item) => _items!.ToList(File.Text).Edit([item - _firstItem], []);

    public TextChange Replace(int item, IEnumerable<string> itemTexts) =>
        new(SpanOf(item), string.Join(_items!.ToList(File.Text).Separator, itemTexts));

    public IEnumerable<TextChange> Append(string itemText)
    {
        if (_items is null)
        {
            return _root.ToList(File.Text).Edit([], [$"\"{ItemsKey}\": [{itemText}]"]);
        }

        var isNull = File.Text[_items.Value.Start] != '[';
        return isNull ? [new TextChange(_items.Value, $"[{itemText}]")] : _items.ToList(File.Text).Edit([], [itemText]);
    }

    public string TextOf(Element item)
    {
        var type = Array.Find(RoomFormat.ItemTypes, known => known.Kind == item.Kind)!.Name;
        return $"{{ \"type\": \"{type}\", {string.Join(", ", item.Properties.Select(MemberOf))} }}";
    }

    public TextSpan SpanOf(int item) => MapOf(item).Value;

    private static string MemberOf(Property property) => $"\"{RoomFormat.CamelCase(property.Name)}\": {ValueOf(property)}";

    /// <summary>The printer gives each text of a list a line, and an item keeps to one.</summary>
    private static string ValueOf(Property property)
    {
        var lines = Encoding.UTF8.GetString(JsonPrinter.Print(RoomWriter.WriteValue(property))).Split('\n', StringSplitOptions.TrimEntries);
        return string.Concat(lines.Select(line => line.EndsWith(',') ? line + " " : line));
    }

    private JsonSpan MapOf(int item) => _items!.Entries[item - _firstItem];
}
