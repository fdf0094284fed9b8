namespace Sitdown.Grid;

/// <summary>Collects faults, up to a limit on the errors, and the same limit on each kind of warning.</summary>
internal sealed class FaultList
{
    private readonly List<Fault> _faults = [];
    private Dictionary<string, int>? _warnings;

    public IReadOnlyList<Fault> All => _faults;

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= Limits.Errors;

    public void Report(Fault fault)
    {
        if (!IsFull && (fault.Severity == FaultSeverity.Error || CountWarning(fault.Id) <= Limits.Errors))
        {
            ErrorCount += fault.Severity == FaultSeverity.Error ? 1 : 0;
            _faults.Add(fault);
        }
    }

    public void Error(string id, Site site, string message) => Report(new Fault(id, message, site));

    public void Warn(string id, Site site, string message) => Report(new Fault(id, message, site, FaultSeverity.Warning));

    private int CountWarning(string id)
    {
        _warnings ??= new Dictionary<string, int>(StringComparer.Ordinal);
        return _warnings[id] = _warnings.TryGetValue(id, out var count) ? count + 1 : 1;
    }
}
