namespace Sitdown.Core;

/// <summary>Collects diagnostics, up to a limit on the errors, and the same limit on each kind of warning.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<DiagnosticInfo> _diagnostics = [];
    private Dictionary<string, int>? _warnings;

    public IReadOnlyList<DiagnosticInfo> All => _diagnostics;

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= Limits.Errors;

    public void Report(DiagnosticInfo diagnostic)
    {
        if (IsFull)
        {
            return;
        }

        if (diagnostic.Severity == DiagnosticLevel.Error)
        {
            ErrorCount++;
        }
        else if (CountWarning(diagnostic.Id) > Limits.Errors)
        {
            return;
        }

        _diagnostics.Add(diagnostic);
    }

    public void Error(string id, SourcePosition position, string message, SourcePosition? related = null, string? suggestion = null) =>
        Report(new DiagnosticInfo(id, message, position) { Related = related, Suggestion = suggestion });

    public void Warn(string id, SourcePosition position, string message) =>
        Report(new DiagnosticInfo(id, message, position, DiagnosticLevel.Warning));

    private int CountWarning(string id)
    {
        _warnings ??= new Dictionary<string, int>(StringComparer.Ordinal);
        _warnings.TryGetValue(id, out var earlier);
        _warnings[id] = earlier + 1;
        return earlier + 1;
    }
}
