namespace Sitdown.Search;

/// <summary>Counts the work done, which bounds the search in place of a clock. A unit is about one look at a seat.</summary>
internal sealed class Meter(double effort, IProgress<double>? progress, CancellationToken cancellation)
{
    private const double SmallestStep = 0.01;

    private (long Start, long Work, double From, double To) _phase = (0, 1, 0, 0);
    private double _reported = -1;

    public long Work { get; set; }

    /// <summary>An amount of work, scaled by the user's effort.</summary>
    public long Budget(double work) => (long)Math.Clamp(work * effort, 1, 1e17);

    /// <summary>Says that the next so much work takes the progress up to a share.</summary>
    public void StartPhase(long work, double share) => _phase = (Work, work, Math.Max(0, _reported), share);

    public void Pulse()
    {
        cancellation.ThrowIfCancellationRequested();
        var share = _phase.From + ((_phase.To - _phase.From) * Math.Min(1, (double)(Work - _phase.Start) / _phase.Work));
        if (share >= _reported + SmallestStep)
        {
            progress?.Report(_reported = share);
        }
    }
}
