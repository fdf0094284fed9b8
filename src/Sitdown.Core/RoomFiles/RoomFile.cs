namespace Sitdown.Core;

/// <summary>A room file that has been read and has gone through the checks that attributes and the builder pass too.</summary>
/// <param name="Description">What the file says, or null if it is not JSON or has a key or a type that no room has.</param>
/// <param name="Room">The placed room, or null if there is any error.</param>
/// <param name="Errors">Each error, with its line and column.</param>
internal sealed record RoomFile(ChartDescription? Description, Room? Room, IReadOnlyList<FileDiagnostic> Errors)
{
    public static RoomFile Read(string text)
    {
        try
        {
            return Read(JsonParser.Parse(text));
        }
        catch (JsonFileException exception)
        {
            return new RoomFile(null, null, exception.Diagnostics);
        }
    }

    /// <summary>Reads a room that may be a part of a larger file.</summary>
    /// <exception cref="JsonFileException">The tree has a key or a type that no room has.</exception>
    public static RoomFile Read(JsonTree tree)
    {
        var reader = new RoomFileReader(tree);
        var description = reader.Read();
        var result = ChartChecker.Check(description, withAdvice: false);
        var errors = new List<FileDiagnostic>();
        foreach (var diagnostic in result.Diagnostics)
        {
            if (diagnostic.Severity == DiagnosticLevel.Error)
            {
                errors.Add(new FileDiagnostic(diagnostic.Id, diagnostic.Message, reader.Locate(diagnostic.SourcePosition)));
            }
        }

        return new RoomFile(description, result.Room, errors);
    }
}
