namespace Sitdown.Core;

/// <summary>The word that a room file has for a kind of element.</summary>
internal sealed record KindName(string Name, ElementKind Kind);

/// <summary>The words of the room file. Every other key is the name of a property in the <see cref="Schema"/>, in camel case.</summary>
internal static class RoomFormat
{
    /// <summary>The version that is written. Each version holds all of the one before it, so one reader serves them all.</summary>
    public const int Version = 3;

    /// <summary>The values of the key <c>kind</c>.</summary>
    public static readonly KindName[] ChartKinds =
    [
        new("simple", ElementKind.SeatingChart),
        new("free", ElementKind.FreeSeatingChart),
        new("floorPlan", ElementKind.FloorPlan),
        new("seatMap", ElementKind.SeatMap),
        new("measured", ElementKind.MeasuredRoom),
    ];

    /// <summary>The values of an item's key <c>type</c>.</summary>
    public static readonly KindName[] ItemTypes =
    [
        new("htable", ElementKind.HTable),
        new("vtable", ElementKind.VTable),
        new("groupTable", ElementKind.GroupTable),
        new("roundTable", ElementKind.RoundTable),
        new("fixture", ElementKind.Fixture),
        new("empty", ElementKind.Empty),
        new("desk", ElementKind.Desk),
        new("seatBlock", ElementKind.SeatBlock),
        new("chair", ElementKind.Chair),
        new("place", ElementKind.Place),
        new("furnish", ElementKind.Furnish),
        new("cutout", ElementKind.Cutout),
        new("door", ElementKind.Door),
        new("window", ElementKind.Window),
    ];

    /// <summary>The keys that hold a list of objects of one kind.</summary>
    public static readonly KindName[] Lists =
    [
        new("legends", ElementKind.Legend),
        new("seatRanges", ElementKind.SeatRange),
        new("seats", ElementKind.Seat),
        new("textStyles", ElementKind.TextStyle),
        new("blockStyles", ElementKind.BlockStyle),
    ];

    /// <summary>The keys that hold one object.</summary>
    public static readonly KindName[] Singles =
    [
        new("page", ElementKind.Page),
        new("labels", ElementKind.Labels),
        new("seatOrder", ElementKind.SeatOrder),
    ];

    public static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    /// <summary>Whether an element is saved among the <c>items</c>, which keep their order since that numbers the tables.</summary>
    public static bool IsItem(Element element) => element.IsFreeItem || element.IsMeasuredItem;

    /// <summary>Whether a text is saved as the list of its lines.</summary>
    public static bool HasLines(PropertyKey key) => key == ChartKeys.Plan || key == ChartKeys.Map;

    /// <summary>Gives the version of a file. Refuses one that has none, or that is newer than this library.</summary>
    public static int CheckVersion(JsonMap root, string noun, int newest)
    {
        if (root["version"] is not { } node)
        {
            throw root.Error($"this is not a {noun} file, or it has lost its line '\"version\": {MessageText.Number(newest)}'");
        }

        var version = node.AsNumber("version");
        if (version < 1)
        {
            throw node.Expected("version", "1 or more");
        }

        if (version > newest)
        {
            var reason = MessageText.Text(
                $"the file has format version {version}, but this release of Sitdown reads up to version {newest}"
            );
            throw node.Error(reason + "; update the package", DiagnosticId.NewerFile);
        }

        return version;
    }
}
