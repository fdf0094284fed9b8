using Sitdown.Core;
using Sitdown.Json;

namespace Sitdown;

// Saving and loading.
public sealed partial class SeatingChart
{
    /// <summary>Loads a chart from a JSON file, which may have been edited by hand.</summary>
    /// <exception cref="SeatingChartException">The file is no valid room, or is from a newer release. The line is named.</exception>
    public static SeatingChart Load(string path)
    {
        using var stream = File.OpenRead(path);
        return Load(stream, path);
    }

    /// <summary>Loads a chart from the rest of a stream, which stays open.</summary>
    /// <exception cref="SeatingChartException">The JSON is no valid room, or is from a newer release. The line is named.</exception>
    public static SeatingChart Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(stream, null);
    }

    /// <summary>
    /// Starts an empty hall from a CSV file with a row for each seat: <c>label</c> (or <c>row</c> and <c>seat</c>), <c>x</c> and <c>y</c>
    /// in any unit, and columns of yes and no, which become tags. The front is at the end where the labels start. It is drawn at the
    /// bottom, with x running to the right; but a plan in pixels is drawn as on a screen.
    /// </summary>
    /// <exception cref="SeatingChartException">The file is no such table. The line is named.</exception>
    public static ChartBuilder SeatTable(string path)
    {
        using var stream = File.OpenRead(path);
        return SeatTable(stream, path);
    }

    /// <summary>
    /// Starts an empty hall from the rest of a stream, which stays open, as <see cref="SeatTable(string)"/> does from a file.
    /// </summary>
    /// <exception cref="SeatingChartException">The text is no such table. The line is named.</exception>
    public static ChartBuilder SeatTable(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return SeatTable(stream, null);
    }

    /// <summary>Saves all that the chart holds as JSON. If that fails, the old file or a whole copy of the new one remains.</summary>
    /// <exception cref="SeatingChartException">The extension is that of another format, such as .pdf.</exception>
    public void Save(string path) => JsonFile.Save(path, ToJson());

    /// <summary>Writes all that the chart holds as JSON in UTF-8. The stream stays open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(ToJson());
    }

    internal byte[] ToJson() => JsonPrinter.Print(RoomWriter.Write(this));

    private static SeatingChart Load(Stream stream, string? path) => WithLines(path, () => RoomReader.ReadFile(stream));

    private static ChartBuilder SeatTable(Stream stream, string? path) =>
        new(WithLines(path, () => Core.SeatTable.Read(JsonFile.ReadText(stream))));

    private static T WithLines<T>(string? path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (JsonFileException exception)
        {
            throw new SeatingChartException(exception.ToDiagnostics(path));
        }
    }
}
