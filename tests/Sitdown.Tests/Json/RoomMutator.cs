using System.Text.Json.Nodes;
using Sitdown.Core;

namespace Sitdown.Tests.Json;

/// <summary>Makes one random edit to one of some valid room files. The result is always JSON, with no key twice in an object.</summary>
internal sealed class RoomMutator(Random random, List<JsonObject> files)
{
    private const string Oddities = """
        [null, null, null, true, 0, 0, 1, 2, 7, -1, 1.5, 100, 101, 1234, 2000, 2001, 1e10, "", " ", "0", "12", "x", "auto", "50%", "1fr", "2 cm",
        "1.pt", ".5EM", "-1e1mm", "1pt 2pt 3pt 4pt 5pt", "#12", "#abcd", "rgb(1,2, 255)", "rgb(0 0 256)", "Navy dotted 0", "lavendar", "b10", "a11",
        "de-CH", "dev2", "free", "simple", "floorPlan", "seatMap", "empty", "fixture",
        "measured", "desk", "door", "left", ["left"], 0.001, -1001, [], [null], [1], ["x"], [" "], [[]], [[[]]], {}, [{}],
        { "text": "x" }, { "text": null }, { "Text": 1, "bold": 0 }, { "text": "x", "size": 1 }]
        """;

    private static readonly JsonArray Values = JsonNode.Parse(Oddities)!.AsArray();

    private static readonly string[] Keys =
    [
        .. Enum.GetValues<ElementKind>().SelectMany(Schema.Of).Select(key => RoomFormat.CamelCase(key.Name)).Distinct(),
        .. RoomFormat.Lists.Concat(RoomFormat.Singles).Select(key => key.Name),
        "items",
        "$schema",
        "unknown",
    ];

    public string Next(int version)
    {
        var file = Pick(files).DeepClone();
        file["version"] = version;
        var node = Pick(Descendants(file).ToList());
        switch (random.Next(8))
        {
            case 0 or 1 or 2:
                node.ReplaceWith(Pick(Values)?.DeepClone());
                break;
            case 3:
                Remove(node);
                break;
            case 4:
                ChangeCase(node);
                break;
            case 5:
                Add(node.Parent!, Pick(Keys), Pick(Values));
                break;
            default:
                var donor = Pick(Descendants(Pick(files)).Where(other => other.Parent is JsonObject).ToList());
                Add(node.Parent!, donor.GetPropertyName(), donor);
                break;
        }

        // Such a file has another schema.
        var statedVersion = file["version"]?.ToJsonString();
        var isOtherVersion = Enumerable.Range(1, RoomFormat.Version).Any(other => other != version && statedVersion == $"{other}");
        return isOtherVersion ? Next(version) : file.ToJsonString();
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        var children = node is JsonObject map ? map.Select(member => member.Value) : node as JsonArray ?? [];
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    private static void Remove(JsonNode node)
    {
        if (node.Parent is JsonObject map)
        {
            map.Remove(node.GetPropertyName());
        }
        else
        {
            node.Parent!.AsArray().Remove(node);
        }
    }

    private static void Add(JsonNode parent, string key, JsonNode? value)
    {
        if (parent is JsonObject map)
        {
            map[key] = value?.DeepClone();
        }
        else
        {
            parent.AsArray().Add(value?.DeepClone());
        }
    }

    private void ChangeCase(JsonNode node)
    {
        if (node is JsonValue value && value.TryGetValue(out string? text) && random.Next(2) == 0)
        {
            node.ReplaceWith($" {text.ToUpperInvariant()} ");
        }
        else if (node.Parent is JsonObject map)
        {
            var key = node.GetPropertyName();
            map.Remove(key);
            map[key.ToUpperInvariant()] = node;
        }
    }

    private T Pick<T>(IList<T> choices) => choices[random.Next(choices.Count)];
}
