namespace Sitdown.Core;

/// <summary>Collects faults, up to a limit on the errors, and the same limit on each kind of warning.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<DiagnosticInfo> _diagnostics = [];
    private Dictionary<string, int>? _warnings;

    public IReadOnlyList<DiagnosticInfo> All => _diagnostics;

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= Limits.Errors;

    public void Report(DiagnosticInfo diagnostic)
    {
        if (!IsFull && (diagnostic.Severity == DiagnosticLevel.Error || CountWarning(diagnostic.Id) <= Limits.Errors))
        {
            ErrorCount += diagnostic.Severity == DiagnosticLevel.Error ? 1 : 0;
            _diagnostics.Add(diagnostic);
        }
    }

    public void Error(string id, SourcePosition position, string message) => Report(new DiagnosticInfo(id, message, position));

    public void Warn(string id, SourcePosition position, string message) =>
        Report(new DiagnosticInfo(id, message, position, DiagnosticLevel.Warning));

    private int CountWarning(string id)
    {
        _warnings ??= new Dictionary<string, int>(StringComparer.Ordinal);
        return _warnings[id] = _warnings.TryGetValue(id, out var count) ? count + 1 : 1;
    }
}
