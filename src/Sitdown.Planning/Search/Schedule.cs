namespace Sitdown.Search;

/// <summary>How one run of the annealer weighs the parts of the score. Each pair goes from the start of the run to its end.</summary>
internal sealed record Schedule
{
    public required (double From, double To) Temperature { get; init; }

    public (double From, double To) Breach { get; init; } = (1, 1);

    public (double From, double To) Move { get; init; } = (1, 1);

    public double Unevenness { get; init; }

    /// <summary>From 0, where a wish costs once, to 1, where it costs for each breach and so shows the way to keeping it.</summary>
    public double Guidance { get; init; }

    /// <summary>The percentage of steps that move someone who is part of what is wrong.</summary>
    public int Focus { get; init; }

    /// <summary>Ignores wishes, and ends as soon as the hard terms hold.</summary>
    public bool IsRepair { get; init; }

    /// <summary>Whether hard terms weigh more the longer they stay broken.</summary>
    public bool Stiffens { get; init; }

    /// <summary>Ignores weights and temperature, and takes only steps that leave the true score no worse.</summary>
    public bool IsDescent { get; init; }
}
