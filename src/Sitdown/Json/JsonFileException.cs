using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>What is wrong with a file, and on which lines. Whoever loads the file turns it into a public exception.</summary>
internal sealed class JsonFileException(IReadOnlyList<(string Id, int Line, string Message)> diagnostics)
    : Exception(diagnostics[0].Message)
{
    public JsonFileException(string id, int line, string message)
        : this([(id, line, message)]) { }

    /// <param name="path">The file, or null for a stream.</param>
    public ChartDiagnostic[] ToDiagnostics(string? path) =>
        [
            .. diagnostics.Select(diagnostic => new ChartDiagnostic(
                diagnostic.Id,
                ChartSeverity.Error,
                MessageText.Text($"{(path is null ? "" : path + ", ")}line {diagnostic.Line}: {diagnostic.Message}")
            )),
        ];
}
