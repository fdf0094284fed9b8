using System.Globalization;

namespace Sitdown.Core;

/// <summary>A JSON value that knows its place in the file, so that an error can name it.</summary>
internal abstract class JsonTree
{
    /// <summary>Where the value starts; zero in a tree that was not read from a file.</summary>
    public FilePosition Position { get; init; }

    public int Line => Position.Line;

    public bool IsNull => this is JsonLiteral { Text: "null" };

    public static implicit operator JsonTree(string text) => new JsonText(text);

    public static implicit operator JsonTree(int number) => new JsonLiteral(MessageText.Number(number));

    public static implicit operator JsonTree(double number) => new JsonLiteral(ExactNumber.Format(number));

    public static implicit operator JsonTree(bool flag) => new JsonLiteral(flag ? "true" : "false");

    /// <summary>An error at this value, for the caller to throw.</summary>
    public JsonFileException Error(string message, string id = DiagnosticId.BadFile) => new(id, message, Position);

    public JsonFileException Expected(string name, string form)
    {
        var actual = this switch
        {
            JsonText text => "the string " + MessageText.Quote(text.Value),
            JsonLiteral literal => MessageText.OneLine(literal.Text, 30),
            JsonList => "a list",
            _ => "an object",
        };
        return Error($"{name} must be {form}, but is {actual}");
    }

    /// <summary>A string; or a number as it was written, since people leave the quotes off those.</summary>
    public string AsText(string name) =>
        this switch
        {
            JsonText text => text.Value,
            JsonLiteral { IsNumber: true } number => number.Text,
            _ => throw Expected(name, "a string"),
        };

    public int AsNumber(string name) => (this as JsonLiteral)?.WholeNumber ?? throw Expected(name, "a whole number");

    public double AsDecimal(string name) => (this as JsonLiteral)?.Number ?? throw Expected(name, "a number such as 1.5");

    public bool AsFlag(string name) =>
        this switch
        {
            JsonLiteral { Text: "true" } => true,
            JsonLiteral { Text: "false" } => false,
            _ => throw Expected(name, "true or false"),
        };

    public IReadOnlyList<JsonTree> AsList(string name) => (this as JsonList)?.Items ?? throw Expected(name, "a list in [ ]");

    public JsonMap AsMap(string name) => this as JsonMap ?? throw Expected(name, "an object in { }");
}

internal sealed class JsonText(string value) : JsonTree
{
    public string Value { get; } = value;

    /// <summary>What stands between the quotes in the file, with its escapes.</summary>
    public string Written { get; init; } = "";

    /// <summary>Where a character of <see cref="Value"/> is written.</summary>
    public FilePosition PositionOf(int index)
    {
        var offset = 0;
        for (var read = 0; read < index && offset < Written.Length; read++)
        {
            offset += JsonEscapes.LengthAt(Written, offset);
        }

        return Position with
        {
            Column = Position.Column + 1 + offset,
        };
    }
}

/// <summary>A number, <c>true</c>, <c>false</c> or <c>null</c>, as it is written.</summary>
internal sealed class JsonLiteral(string text) : JsonTree
{
    public string Text { get; } = text;

    public bool IsNumber => !char.IsLetter(Text[0]);

    public int? WholeNumber => int.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    public double? Number => double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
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
        get => Find(key) is { IsNull: false } value ? value : null;
        set
        {
            if (value is not null)
            {
                Members.Add((key, value));
            }
        }
    }

    /// <summary>The value of a key, also if that is <c>null</c>.</summary>
    public JsonTree? Find(string key)
    {
        foreach (var member in Members)
        {
            if (string.Equals(member.Key, key, StringComparison.OrdinalIgnoreCase))
            {
                return member.Value;
            }
        }

        return null;
    }

    public JsonTree Require(string key, string owner) => this[key] ?? throw Error($"{owner} needs the key '{key}'");

    /// <summary>Refuses a key that is unknown or repeated, since to pass over it would lose what it says.</summary>
    public JsonMap WithOnly(IReadOnlyCollection<string> keys, string owner)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in Members)
        {
            if (!keys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                var advice = Spelling.Offer(Spelling.Nearest(key, keys), "its keys are " + Wording.List([.. keys], "and"));
                throw value.Error($"{owner} has no key {MessageText.Quote(key)}; {advice}");
            }

            if (!seen.Add(key))
            {
                throw value.Error($"the key {MessageText.Quote(key)} stands twice; keep one");
            }
        }

        return this;
    }
}
