namespace Sitdown.Search;

/// <summary>How bad a seating is. <see cref="IsBetterThan"/> gives the order in which the parts matter.</summary>
internal struct Score
{
    /// <summary>Violations of hard constraints.</summary>
    public long Violations;

    /// <summary>The violations, each times how long its constraint has stayed violated. It only guides the search.</summary>
    public long WeightedViolations;

    /// <summary>People who are not on their seat of the previous plan.</summary>
    public int Moves;

    /// <summary>The weights of the broken wishes.</summary>
    public double WishCost;

    /// <summary>Weights times distances.</summary>
    public double DistanceCost;

    /// <summary>Weights times the values of the functions that are costs.</summary>
    public double FunctionCost;

    /// <summary>How far people are from the packing and the sequence that were asked for.</summary>
    public long Disorder;

    /// <summary>How far the rooms are from their targets.</summary>
    public long Unevenness;

    /// <summary>Violations of wishes. A wish costs the same however often it is broken, but less often is better.</summary>
    public long SoftViolations;

    /// <summary>The soft violations, each times its wish's weight. It only guides the search.</summary>
    public double WeightedSoftViolations;

    public static Score Worst => new() { Violations = long.MaxValue };

    public readonly double Cost => WishCost + DistanceCost + FunctionCost;

    /// <param name="other">Another score.</param>
    /// <param name="tolerance">A difference in cost that is only rounding.</param>
    public readonly bool IsBetterThan(in Score other, double tolerance)
    {
        if (Violations != other.Violations)
        {
            return Violations < other.Violations;
        }

        if (Moves != other.Moves)
        {
            return Moves < other.Moves;
        }

        if (Math.Abs(Cost - other.Cost) > tolerance)
        {
            return Cost < other.Cost;
        }

        if (Unevenness != other.Unevenness)
        {
            return Unevenness < other.Unevenness;
        }

        if (SoftViolations != other.SoftViolations)
        {
            return SoftViolations < other.SoftViolations;
        }

        return Disorder < other.Disorder;
    }
}
