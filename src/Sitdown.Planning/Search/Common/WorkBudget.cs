namespace Sitdown.Search;

/// <summary>Counts the work done, which bounds the search in place of a clock. A unit is about one look at a seat.</summary>
internal sealed class WorkBudget(double effort, IProgress<double>? progress, CancellationToken cancellation)
{
    private const double SmallestProgressStep = 0.01;

    private Phase _phase = new(Start: 0, Work: 1, FromProgress: 0, ToProgress: 0);
    private double _reportedProgress = -1;

    public long Spent { get; set; }

    /// <summary>An amount of work, multiplied by the user's effort.</summary>
    public long Scaled(double work) => (long)Math.Clamp(work * effort, 1, 1e17);

    /// <summary>Says that the next so much work takes the progress up to a share.</summary>
    public void StartPhase(long work, double progressAtEnd)
    {
        _phase = new Phase(Spent, work, Math.Max(0, _reportedProgress), progressAtEnd);
    }

    /// <summary>Checks for cancellation, and reports progress.</summary>
    public void Checkpoint()
    {
        cancellation.ThrowIfCancellationRequested();
        var shareOfPhase = Math.Min(1, (double)(Spent - _phase.Start) / _phase.Work);
        var share = _phase.FromProgress + ((_phase.ToProgress - _phase.FromProgress) * shareOfPhase);
        if (progress is not null && share >= _reportedProgress + SmallestProgressStep)
        {
            _reportedProgress = share;
            progress.Report(share);
        }
    }

    private readonly record struct Phase(long Start, long Work, double FromProgress, double ToProgress);
}
