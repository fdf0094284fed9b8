using System.Text.Json;

namespace Sitdown.Tests.Fonts;

/// <summary>Reads the measured answers in tests/conformance.</summary>
internal static class ConformanceData
{
    public static JsonElement[] Read(string file) =>
        [.. File.ReadLines(Repo.PathOf($"tests/conformance/{file}")).Select(line => JsonSerializer.Deserialize<JsonElement>(line))];

    public static TextStyle StyleOf(JsonElement json)
    {
        var style = new TextStyle();
        foreach (var context in json.EnumerateObject())
        {
            var property = typeof(TextStyle).GetProperty(char.ToUpperInvariant(context.Name[0]) + context.Name[1..])!;
            var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            property.SetValue(
                style,
                type == typeof(ChartLength) ? ChartLength.Parse(context.Value.GetString()!)
                    : type.IsEnum ? Enum.Parse(type, MemberName(context.Value.GetString()!), ignoreCase: true)
                    : context.Value.Deserialize(type)
            );
        }

        return style;
    }

    private static string MemberName(string value) =>
        value switch
        {
            "rtl" => nameof(WritingDirection.RightToLeft),
            "ltr" => nameof(WritingDirection.LeftToRight),
            _ => value.Replace("-", "", StringComparison.Ordinal),
        };
}
