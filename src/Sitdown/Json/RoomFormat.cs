using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>The words of the room file. Every other key is the name of a property in the <see cref="Schema"/>, in camel case.</summary>
internal static class RoomFormat
{
    public const int Version = 1;

    public static readonly (string Name, ElementKind Kind)[] ChartKinds =
    [
        ("simple", ElementKind.SeatingChart),
        ("free", ElementKind.FreeSeatingChart),
        ("floorPlan", ElementKind.FloorPlan),
    ];

    public static readonly (string Name, ElementKind Kind)[] ItemTypes =
    [
        ("htable", ElementKind.HTable),
        ("vtable", ElementKind.VTable),
        ("groupTable", ElementKind.GroupTable),
        ("roundTable", ElementKind.RoundTable),
        ("fixture", ElementKind.Fixture),
        ("empty", ElementKind.Empty),
    ];

    /// <summary>The keys that hold one object.</summary>
    public static readonly (string Name, ElementKind Kind)[] Singles = [("page", ElementKind.Page), ("labels", ElementKind.Labels)];

    /// <summary>The keys that hold a list of objects of one kind.</summary>
    public static readonly (string Name, ElementKind Kind)[] Lists =
    [
        ("legends", ElementKind.Legend),
        ("seats", ElementKind.Seat),
        ("textStyles", ElementKind.TextStyle),
        ("blockStyles", ElementKind.BlockStyle),
    ];

    public static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    /// <summary>Refuses a file that has no version, or one that is newer than this library.</summary>
    public static void CheckVersion(JsonMap root, string noun, int newest)
    {
        var node = root["version"]
            ?? throw root.DiagnosticInfo(MessageText.Text($"this is not a {noun} file, or it has lost its line '\"version\": {newest}'"));
        var version = node.AsNumber("version");
        if (version < 1 || version > newest)
        {
            throw version < 1
                ? node.Expected("version", "1 or more")
                : node.DiagnosticInfo(
                    MessageText.Text(
                        $"the file has format version {version}, but this release of Sitdown reads up to version {newest}; update the package"
                    ),
                    DiagnosticId.NewerFile
                );
        }
    }
}
