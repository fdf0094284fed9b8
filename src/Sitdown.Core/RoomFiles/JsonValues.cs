namespace Sitdown.Core;

/// <summary>Reads the value of a property from JSON, as the type of its key asks.</summary>
internal static class JsonValues
{
    private static readonly string[] RichTextKeys = ["text", "bold", "italic"];

    /// <param name="key">The property.</param>
    /// <param name="name">Its name in the file.</param>
    /// <param name="node">Its value.</param>
    public static Property Read(PropertyKey key, string name, JsonTree node) =>
        key switch
        {
            ChoiceKey choice => choice.Of(ReadEnumMember(node, name, choice.Choices)),
            FlagsKey flags => flags.Of(ReadFlags(node, name, flags.Choices)),
            TextKey text when node is JsonList lines && RoomFormat.HasLines(key) => text.Of(ReadLines(lines, name)),
            TextKey text => text.Of(node.AsText(name)),
            NumberKey number => number.Of(node.AsNumber(name)),
            DecimalKey number => number.Of(node.AsDecimal(name)),
            FlagKey flag => flag.Of(node.AsFlag(name)),
            PictureKey picture => picture.Of(ReadPicture(node, name)),
            RichTextKey rich => rich.Of(ReadRichText(node, name)),
            ListKey<string> texts => texts.Of(ReadList(node, name, entry => entry.AsText("each of " + name))),
            ListKey<int> numbers => numbers.Of(ReadList(node, name, entry => entry.AsNumber("each of " + name))),
            ListKey<RichText> names => names.Of(ReadNames(node, name)),
            _ => throw new ArgumentException("The room file has no such kind of value.", nameof(key)),
        };

    public static EquatableArray<EquatableArray<RichText>> ReadTables(JsonTree row) =>
        ReadList(row, "a row of tables", table => ReadNames(table, "a table"));

    /// <summary>The index of the choice that a value names, in any letter case.</summary>
    public static int ReadChoice(JsonTree node, string name, string[] choices)
    {
        var word = Word.Trimmed(node.AsText(name));
        var index = Array.FindIndex(choices, word.Is);
        if (index < 0)
        {
            var advice = Spelling.Offer(Spelling.Nearest(word.Text, choices), "use " + Wording.List(choices, "or"));
            throw node.Error($"{name} cannot be {MessageText.Quote(word.Text)}; {advice}", DiagnosticId.BadSetting);
        }

        return index;
    }

    private static string ReadEnumMember(JsonTree node, string name, string[] members) =>
        members[ReadChoice(node, name, Array.ConvertAll(members, RoomFormat.CamelCase))];

    /// <summary>In the enum's order and each once, as attributes and the builder give them.</summary>
    private static string ReadFlags(JsonTree node, string name, string[] members)
    {
        var chosen = ReadList(node, name, entry => ReadEnumMember(entry, name, members));
        if (chosen.Count == 0)
        {
            var choices = Wording.List(Array.ConvertAll(members, RoomFormat.CamelCase), "and");
            throw node.Error($"{name} cannot be empty; use one or more of {choices}", DiagnosticId.BadSetting);
        }

        return string.Join(", ", members.Intersect(chosen));
    }

    private static SavedPicture ReadPicture(JsonTree node, string name)
    {
        var picture = new SavedPicture(node.AsText(name));
        try
        {
            picture.ToBytes();
            return picture;
        }
        catch (FormatException)
        {
            throw node.Error($"{name} is not base64 text; write the bytes of a JPEG or a PNG in base64, and not the name of its file");
        }
    }

    private static string ReadLines(JsonList lines, string name) =>
        string.Join("\n", lines.Items.Select(line => line.AsText("a line of the " + name)));

    private static EquatableArray<T> ReadList<T>(JsonTree node, string name, Func<JsonTree, T> readEntry) =>
        node.AsList(name).Select(readEntry).ToArray();

    private static EquatableArray<RichText> ReadNames(JsonTree node, string name) =>
        ReadList(node, name, entry => ReadRichText(entry, "a name"));

    private static RichText ReadRichText(JsonTree node, string name)
    {
        if (node.IsNull)
        {
            return default;
        }

        if (node is not JsonMap map)
        {
            return new RichText(node.AsText(name));
        }

        map.WithOnly(RichTextKeys, name);
        var text = map.Require("text", name).AsText("text");
        var isBold = map["bold"]?.AsFlag("bold") ?? false;
        var isItalic = map["italic"]?.AsFlag("italic") ?? false;
        return new RichText(text, isBold, isItalic);
    }
}
