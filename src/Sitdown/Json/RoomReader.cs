using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Turns a room file, or a room inside another file, into a chart.</summary>
internal static class RoomReader
{
    /// <exception cref="JsonFileException">The stream holds no room, or the room has errors.</exception>
    public static SeatingChart ReadFile(Stream stream) => ToChart(RoomFile.Read(JsonFile.ReadText(stream)));

    /// <exception cref="JsonFileException">The tree is no room, or the room has errors.</exception>
    public static SeatingChart Read(JsonTree tree) => ToChart(RoomFile.Read(tree));

    private static SeatingChart ToChart(RoomFile file)
    {
        if (file.Room is null)
        {
            throw new JsonFileException(file.Errors);
        }

        return SeatingChart.From(file.Room);
    }
}
