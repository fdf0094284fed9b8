namespace Sitdown.Grid;

/// <summary>Collects faults, up to the limit on errors.</summary>
internal sealed class FaultList
{
    private readonly List<Fault> _faults = [];

    public IReadOnlyList<Fault> All => _faults;

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= Limits.Errors;

    public void Report(Fault fault)
    {
        if (!IsFull)
        {
            ErrorCount += fault.Severity == FaultSeverity.Error ? 1 : 0;
            _faults.Add(fault);
        }
    }

    public void Error(string id, Site site, string message) => Report(new Fault(id, message, site));

    public void Warn(string id, Site site, string message) => Report(new Fault(id, message, site, FaultSeverity.Warning));
}
