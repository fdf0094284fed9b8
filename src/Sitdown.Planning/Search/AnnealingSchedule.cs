namespace Sitdown.Search;

/// <summary>How one run of the annealer weighs the parts of the score. Each pair goes from the start of the run to its end.</summary>
internal sealed record AnnealingSchedule
{
    public required (double From, double To) Temperature { get; init; }

    public (double From, double To) ViolationWeight { get; init; } = (1, 1);

    public (double From, double To) MoveWeight { get; init; } = (1, 1);

    public double UnevennessWeight { get; init; }

    /// <summary>What the worst seat costs, of those that the packing or the sequence would leave free.</summary>
    public double DisorderWeight { get; init; }

    /// <summary>From 0, where a wish costs once, to 1, where it costs for each violation and so shows the way to keeping it.</summary>
    public double Guidance { get; init; }

    /// <summary>The percentage of steps that move one of the <see cref="ConflictedPeople"/>.</summary>
    public int FocusPercent { get; init; }

    /// <summary>Ignores wishes, and ends as soon as the hard constraints hold.</summary>
    public bool IsRepair { get; init; }

    /// <summary>Whether hard constraints weigh more the longer they stay violated.</summary>
    public bool RaisesWeights { get; init; }

    /// <summary>Ignores weights and temperature, and takes only steps that leave the true score no worse.</summary>
    public bool IsDescent { get; init; }
}
