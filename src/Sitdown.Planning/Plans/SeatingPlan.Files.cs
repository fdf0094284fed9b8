using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Plans;

namespace Sitdown;

// Saving and loading.
public sealed partial class SeatingPlan
{
    /// <summary>Loads a plan from a JSON file, which may have been edited by hand.</summary>
    /// <exception cref="SeatingPlanException">
    /// The file is no plan, is from a newer release, or has an error. The message gives the line.
    /// </exception>
    public static SeatingPlan Load(string path)
    {
        using var stream = File.OpenRead(path);
        return Load(stream, path);
    }

    /// <summary>Loads a plan from the rest of a stream, which stays open.</summary>
    /// <exception cref="SeatingPlanException">
    /// The JSON is no plan, is from a newer release, or has an error. The message gives the line.
    /// </exception>
    public static SeatingPlan Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(stream, null);
    }

    /// <summary>
    /// Saves the rooms, the rules, and the people with their seats as JSON. If that fails, the old file or a whole copy of the new one
    /// remains.
    /// </summary>
    /// <exception cref="SeatingPlanException">The options name a column that the roster lacks, or the rooms are too large.</exception>
    /// <exception cref="SeatingChartException">The extension is that of another format, such as .pdf.</exception>
    public void Save(string path, PlanFileOptions? options = null) => JsonFile.Save(path, ToJson(options));

    /// <summary>Writes the rooms, the rules, and the people with their seats as JSON in UTF-8. The stream stays open.</summary>
    /// <exception cref="SeatingPlanException">The options name a column that the roster lacks, or the rooms are too large.</exception>
    public void Save(Stream stream, PlanFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(ToJson(options));
    }

    private byte[] ToJson(PlanFileOptions? options)
    {
        var columns = (options?.Columns ?? State.SavedColumns).Select(column => Roster.Column(column)).Distinct();
        return JsonPrinter.Print(PlanWriter.Write(this, [.. columns]));
    }

    private static SeatingPlan Load(Stream stream, string? path)
    {
        try
        {
            return PlanReader.Read(JsonFile.Parse(stream));
        }
        catch (JsonFileException exception)
        {
            throw new SeatingPlanException(new SeatingChartException(exception.ToDiagnostics(path)).Message);
        }
    }
}
