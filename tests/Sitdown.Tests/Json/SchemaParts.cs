using Sitdown.Core;

namespace Sitdown.Tests.Json;

/// <summary>Pieces of a JSON schema. They use only keywords that every validator has, so no <c>if</c>, <c>const</c> or flags in a pattern.</summary>
internal static class SchemaParts
{
    public static JsonList List(params JsonTree[] items) => new(items);

    public static JsonMap OfType(string type) => new() { ["type"] = type };

    public static JsonMap Reference(string definition) => new() { ["$ref"] = "#/definitions/" + definition };

    public static JsonMap AnyOf(params JsonTree[] schemas) => new() { ["anyOf"] = List(schemas) };

    public static JsonMap ArrayOf(JsonMap entry) => new() { ["type"] = "array", ["items"] = entry };

    public static JsonMap Nothing() => Not(new JsonMap());

    public static JsonMap Integer(int least, int most) =>
        new()
        {
            ["type"] = "integer",
            ["minimum"] = least,
            ["maximum"] = most,
        };

    public static JsonMap OrNull(JsonMap schema)
    {
        var choices = schema["anyOf"]?.AsList("anyOf") ?? [schema];
        return AnyOf([.. choices, OfType("null")]);
    }

    /// <summary>A string that is all of a pattern, but for white space round it.</summary>
    public static JsonMap Matching(string pattern) => new() { ["type"] = "string", ["pattern"] = $@"^\s*({pattern})\s*$" };

    /// <summary>The list is for an editor to offer, and the pattern takes the other spellings.</summary>
    public static JsonMap Choice(params string[] words) =>
        AnyOf(new JsonMap { ["enum"] = new JsonList(words.Select(word => new JsonText(word))) }, Matching(AnyCase(words)));

    public static string AnyCase(params IEnumerable<string> words) =>
        string.Join('|', words.Select(word => string.Concat(word.Select(AnyCase))));

    public static string KeyPattern(string key) => $"^{AnyCase(key)}$";

    /// <summary>An object with these keys and no others.</summary>
    /// <param name="path">Where the object's schema stands, so that the other spellings of a key can refer to its first.</param>
    /// <param name="properties">The schema of each key.</param>
    public static JsonMap Closed(string path, JsonMap properties)
    {
        var spellings = new JsonMap();
        foreach (var (key, _) in properties.Members)
        {
            spellings[KeyPattern(key)] = new JsonMap { ["$ref"] = $"{path}/properties/{key}" };
        }

        return new JsonMap
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["patternProperties"] = spellings,
            ["additionalProperties"] = false,
        };
    }

    public static JsonMap WithRequired(JsonMap schema, List<JsonTree> rules)
    {
        schema["allOf"] = rules.Count > 0 ? new JsonList(rules) : null;
        return schema;
    }

    /// <summary>The object has a key. <c>required</c> gives an editor its message, and the pattern takes the other spellings.</summary>
    public static JsonMap Present(string key) => AnyOf(new JsonMap { ["required"] = List(key) }, Not(EverySpelling(key, Nothing())));

    /// <summary>The object has a key, and not with null.</summary>
    public static JsonMap HasValue(string key) => Not(LacksValue(key));

    public static JsonMap LacksValue(string key) => EverySpelling(key, OfType("null"));

    public static JsonMap Both(string first, string second) => new() { ["allOf"] = List(HasValue(first), HasValue(second)) };

    public static JsonMap RepeatWithStep(string repeat, string step)
    {
        var single = new JsonMap { ["allOf"] = List(EverySpelling(repeat, OrNull(Integer(1, 1))), LacksValue(step)) };
        return new JsonMap
        {
            ["description"] = $"It has both {repeat} and {step}, or does not repeat.",
            ["anyOf"] = List(Both(repeat, step), single),
        };
    }

    public static JsonMap BothOrNeither(string first, string second)
    {
        var both = Both(first, second);
        var neither = new JsonMap { ["allOf"] = List(LacksValue(first), LacksValue(second)) };
        return new JsonMap { ["description"] = $"It has both {first} and {second}, or neither.", ["anyOf"] = List(both, neither) };
    }

    private static JsonMap Not(JsonMap schema) => new() { ["not"] = schema };

    private static JsonMap EverySpelling(string key, JsonMap value) =>
        new() { ["patternProperties"] = new JsonMap { [KeyPattern(key)] = value } };

    private static string AnyCase(char letter) =>
        letter switch
        {
            '$' or '(' => $"[{letter}]",
            _ when char.IsLetter(letter) => $"[{char.ToLowerInvariant(letter)}{char.ToUpperInvariant(letter)}]",
            _ => $"{letter}",
        };
}
