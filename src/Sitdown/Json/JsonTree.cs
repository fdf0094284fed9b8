using System.Globalization;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>A JSON value that knows its line, so that an error can name it.</summary>
internal abstract class JsonTree
{
    /// <summary>From 1; or 0 in a tree that was not read from a file.</summary>
    public int Line { get; init; }

    public static implicit operator JsonTree(string text) => new JsonText(text);

    public static implicit operator JsonTree(int number) => new JsonLiteral(MessageText.Number(number));

    public static implicit operator JsonTree(bool flag) => new JsonLiteral(flag ? "true" : "false");

    public JsonFileException DiagnosticInfo(string message, string id = DiagnosticId.BadFile) => new(id, Line, message);

    public JsonFileException Expected(string name, string form) =>
        DiagnosticInfo(
            $"{name} must be {form}, but is "
                + this switch
                {
                    JsonText text => "the string " + MessageText.Quote(text.Value),
                    JsonLiteral literal => MessageText.OneLine(literal.Text, 30),
                    JsonList => "a list",
                    _ => "an object",
                }
        );

    /// <summary>A string; or a number as it was written, since people leave the quotes off those.</summary>
    public string AsText(string name) =>
        this is JsonText text ? text.Value
        : this is JsonLiteral { IsNumber: true } number ? number.Text
        : throw Expected(name, "a string");

    public int AsNumber(string name) => (this as JsonLiteral)?.WholeNumber ?? throw Expected(name, "a whole number");

    public bool AsFlag(string name) =>
        this is JsonLiteral { Text: "true" or "false" } flag ? flag.Text == "true" : throw Expected(name, "true or false");

    public IReadOnlyList<JsonTree> AsList(string name) => (this as JsonList)?.Items ?? throw Expected(name, "a list in [ ]");

    public JsonMap AsMap(string name) => this as JsonMap ?? throw Expected(name, "an object in { }");
}

internal sealed class JsonText(string value) : JsonTree
{
    public string Value { get; } = value;
}

/// <summary>A number, <c>true</c>, <c>false</c> or <c>null</c>, as it is written.</summary>
internal sealed class JsonLiteral(string text) : JsonTree
{
    public string Text { get; } = text;

    public bool IsNumber => !char.IsLetter(Text[0]);

    public int? WholeNumber =>
        IsNumber && int.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}

internal sealed class JsonList(IEnumerable<JsonTree> items) : JsonTree
{
    public List<JsonTree> Items { get; } = [.. items];
}

/// <summary>An object. Its keys keep their order, and match in any letter case.</summary>
internal sealed class JsonMap : JsonTree
{
    public List<(string Key, JsonTree Value)> Members { get; } = [];

    /// <summary>The value of a key; null if it is missing or <c>null</c>. Setting adds a member, unless the value is null.</summary>
    public JsonTree? this[string key]
    {
        get =>
            Members.Find(member => string.Equals(member.Key, key, StringComparison.OrdinalIgnoreCase)).Value
                is { } value
                    and not JsonLiteral { Text: "null" }
                ? value
                : null;
        set => Members.AddRange(value is null ? [] : [(key, value)]);
    }

    public JsonTree Require(string key, string owner) => this[key] ?? throw DiagnosticInfo($"{owner} needs the key '{key}'");

    /// <summary>Refuses a key that is unknown or repeated, since to pass over it would lose what it says.</summary>
    public JsonMap WithOnly(IReadOnlyCollection<string> keys, string owner)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in Members)
        {
            if (!keys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                throw value.DiagnosticInfo(
                    $"{owner} has no key {MessageText.Quote(key)}; {Spelling.Offer(Spelling.Nearest(key, keys), "its keys are " + Wording.List([.. keys], "and"))}"
                );
            }

            if (!seen.Add(key))
            {
                throw value.DiagnosticInfo($"the key {MessageText.Quote(key)} stands twice; keep one");
            }
        }

        return this;
    }
}
