using Sitdown.Core;
using static Sitdown.Tests.Json.SchemaParts;

namespace Sitdown.Tests.Json;

/// <summary>The JSON schema of a property's value, from the type of its key and from what its check accepts.</summary>
internal static class ValueSchemas
{
    private const string Exponent = "([eE][+-]?[0-9]+)";
    private const string Number = $@"[+-]?([0-9]*\.?[0-9]+{Exponent}?|[0-9]+\.{Exponent})";
    private const string Zero = $@"[+-]?(0*\.?0+{Exponent}?|0+\.{Exponent})";
    private const string Channel = "0*(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";

    private static readonly string Length = $"{Number}({AnyCase("pt", "mm", "cm", "in", "em", "%", "fr")})|{Zero}|{AnyCase("auto")}";

    private static readonly string Color = string.Join(
        '|',
        "#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})",
        $"{AnyCase("rgb(")}[ ,]*{Channel}([ ,]+{Channel}){{2}}[ ,]*[)]",
        AnyCase(["none", "transparent", .. ColorNames.All])
    );

    /// <summary>The other texts that have a short pattern. A key needs none: without one, its text is left to loading.</summary>
    private static readonly Dictionary<PropertyKey, string> Patterns = new()
    {
        [PageKeys.Paper] = $"({AnyCase("a", "b", "iso-b")})(10|[0-9])|{AnyCase("us-letter", "us-legal", "us-tabloid")}",
        [TextKeys.Lang] = "[a-zA-Z]{2,3}",
        [TextKeys.Region] = "[a-zA-Z]{2}",
        [TextKeys.Script] = "[a-zA-Z]{2}[23]{0,2}|[a-zA-Z]{3}[a-zA-Z23]?",
    };

    public static JsonMap Definitions()
    {
        var width = $"{Number}({AnyCase("pt", "mm", "cm", "in", "em")})|{Zero}";
        var strokePart = $"{width}|{AnyCase("solid", "dashed", "dotted")}|{Color}";
        var emphasis = new JsonMap
        {
            ["text"] = Reference("text"),
            ["bold"] = OrNull(OfType("boolean")),
            ["italic"] = OrNull(OfType("boolean")),
        };
        return new JsonMap
        {
            ["string"] = new JsonMap { ["type"] = "string", ["maxLength"] = Limits.TextLength },
            ["text"] = Described("Never parsed. A number counts as its digits.", AnyOf(Reference("string"), OfType("number"))),
            ["emphasis"] = WithRequired(Closed("#/definitions/emphasis", emphasis), [Present("text")]),
            ["length"] = Described("12pt, 8mm, 1.5cm, 0.5in, 0.8em or 0; 50% and auto where they have a meaning.", Matching(Length)),
            ["sides"] = Described("One to four lengths in CSS order.", Matching(Repeated(Length, "{1,4}"))),
            ["tracks"] = Described("One size for each track: 1fr 2fr 3cm.", Matching(Repeated(Length, "+"))),
            ["color"] = Described("A CSS name, #rgb, #rrggbb, #rrggbbaa, rgb(0 31 63) or none.", Matching(Color)),
            ["stroke"] = Described(
                "Width, dash and colour in any order: 1pt dashed navy. Or none.",
                Matching(Repeated(strokePart, "{1,3}"))
            ),
        };
    }

    public static JsonMap Of(PropertyKey key) =>
        key switch
        {
            ChoiceKey choice => Choice([.. choice.Choices.Select(RoomFormat.CamelCase)]),
            FlagsKey flags => NotEmpty(ArrayOf(Choice([.. flags.Choices.Select(RoomFormat.CamelCase)]))),
            TextKey when RoomFormat.HasLines(key) => AnyOf(ArrayOf(Text(key)), Text(key)),
            TextKey => Text(key),
            NumberKey number => Integer(number.Least, number.Most),
            DecimalKey number => new JsonMap
            {
                ["type"] = "number",
                ["minimum"] = number.Least,
                ["maximum"] = number.Most,
            },
            FlagKey => OfType("boolean"),
            PictureKey => Described("The bytes of a JPEG or a PNG, in base64.", OfType("string")),
            GroupKey => Reference("group"),
            RichTextKey => RichText(),
            ListKey<string> => ArrayOf(Text(key)),
            ListKey<int> when key == MeasureKeys.SeatsPerRow => NotEmpty(ArrayOf(Integer(1, Limits.Tracks))),
            ListKey<int> when key == MeasureKeys.ChairsPerSide => OfLength(4, ArrayOf(Integer(0, Limits.SeatsAtRoundTable))),
            ListKey<int> => ArrayOf(Integer(int.MinValue, int.MaxValue)),
            ListKey<RichText> => Names(),
            ListKey<EquatableArray<RichText>> => ArrayOf(Names()),
            _ => throw new ArgumentException($"There is no schema for the type of {key}.", nameof(key)),
        };

    private static JsonMap RichText() => AnyOf(Reference("text"), Reference("emphasis"));

    private static JsonMap Names() => ArrayOf(OrNull(RichText()));

    private static JsonMap NotEmpty(JsonMap list)
    {
        list["minItems"] = 1;
        return list;
    }

    private static JsonMap OfLength(int length, JsonMap list)
    {
        list["minItems"] = length;
        list["maxItems"] = length;
        return list;
    }

    private static string Repeated(string word, string count) => $@"(({word})(\s+|$)){count}";

    private static JsonMap Described(string description, JsonMap schema)
    {
        schema.Members.Insert(0, ("description", description));
        return schema;
    }

    private static JsonMap Text(PropertyKey key)
    {
        if (key is { Check: null, IsLong: false })
        {
            return Reference("text");
        }

        return NumbersOf(key) is { } numbers ? AnyOf(StringOf(key), numbers) : StringOf(key);
    }

    private static JsonMap StringOf(PropertyKey key) =>
        key switch
        {
            LengthKey => Reference("length"),
            SidesKey => Reference("sides"),
            TracksKey => Reference("tracks"),
            ColorKey => Reference("color"),
            StrokeKey => Reference("stroke"),
            _ when Patterns.TryGetValue(key, out var pattern) => Matching(pattern),
            _ when key == MeasureKeys.Prefix => new JsonMap { ["type"] = "string", ["maxLength"] = Limits.PrefixLength },
            { IsLong: true } => OfType("string"),
            _ when Accepts(key, " ") => Reference("string"),
            _ => new JsonMap
            {
                ["type"] = "string",
                ["pattern"] = @"\S",
                ["maxLength"] = Limits.TextLength,
            },
        };

    /// <summary>The numbers that may stand without quotes: any, one digit, 0, or none.</summary>
    private static JsonMap? NumbersOf(PropertyKey key) =>
        key switch
        {
            _ when Accepts(key, "1e10") => OfType("number"),
            _ when Accepts(key, "9") => Integer(0, 9),
            _ when Accepts(key, "0") => new JsonMap { ["enum"] = List(0) },
            _ => null,
        };

    private static bool Accepts(PropertyKey key, string text) => key.Check?.Invoke(text) is null;
}
