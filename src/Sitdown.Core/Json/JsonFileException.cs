namespace Sitdown.Core;

/// <summary>What is wrong with a file, and where. Whoever loads the file turns it into a public exception.</summary>
internal sealed class JsonFileException(IReadOnlyList<FileDiagnostic> diagnostics) : Exception(diagnostics[0].Message)
{
    public JsonFileException(string id, string message, FilePosition position)
        : this([new FileDiagnostic(id, message, position)]) { }

    public IReadOnlyList<FileDiagnostic> Diagnostics { get; } = diagnostics;
}
