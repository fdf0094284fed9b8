namespace Sitdown.Search;

/// <summary>How bad a seating is. Each part matters more than all that follow it.</summary>
internal struct Score
{
    /// <summary>Breaches of hard rules.</summary>
    public long Breaches;

    /// <summary>The breaches, each times how stubborn its term has been. It only guides the search.</summary>
    public long Strain;

    /// <summary>People who are not on their seat of the previous plan.</summary>
    public int Moves;

    /// <summary>The weights of the broken wishes. The cost is this plus <see cref="Pull"/>.</summary>
    public double Broken;

    /// <summary>Weights times distances.</summary>
    public double Pull;

    /// <summary>How far the rooms are from their targets.</summary>
    public long Unevenness;

    /// <summary>Breaches of wishes. A wish costs the same however often it is broken, but less often is better.</summary>
    public long Slips;

    /// <summary>The slips, each times its wish's weight. It only guides the search.</summary>
    public double WeightedSlips;

    public static Score Worst => new() { Breaches = long.MaxValue };

    public readonly double Cost => Broken + Pull;

    /// <param name="other">Another score.</param>
    /// <param name="tolerance">A difference in cost that is only rounding.</param>
    public readonly bool IsBetterThan(in Score other, double tolerance) =>
        Breaches != other.Breaches ? Breaches < other.Breaches
        : Moves != other.Moves ? Moves < other.Moves
        : Math.Abs(Cost - other.Cost) > tolerance ? Cost < other.Cost
        : Unevenness != other.Unevenness ? Unevenness < other.Unevenness
        : Slips < other.Slips;
}
