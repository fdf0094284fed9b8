using Sitdown.Grid;

namespace Sitdown.Json;

/// <summary>What is wrong with a file, and on which lines. Whoever loads the file turns it into a public exception.</summary>
internal sealed class JsonFault(IReadOnlyList<(string Id, int Line, string Message)> faults) : Exception(faults[0].Message)
{
    public JsonFault(string id, int line, string message)
        : this([(id, line, message)])
    {
    }

    /// <param name="path">The file, or null for a stream.</param>
    public ChartDiagnostic[] Diagnostics(string? path) =>
    [
        .. faults.Select(fault => new ChartDiagnostic(fault.Id, ChartSeverity.Error, Invariant.Text($"{(path is null ? "" : path + ", ")}line {fault.Line}: {fault.Message}"))),
    ];
}
