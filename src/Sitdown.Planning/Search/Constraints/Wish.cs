namespace Sitdown.Search;

/// <summary>What violating some constraints costs. Those that share one instance are broken, and paid for, together.</summary>
/// <param name="weight">The cost.</param>
/// <param name="costsEach">Whether it is paid for each violation, or once.</param>
internal sealed class Wish(double weight, bool costsEach)
{
    public double Weight => weight;

    public bool CostsEach => costsEach;

    /// <summary>The wish for constraints whose violations all make up one breach.</summary>
    public Wish ForOneBreach() => costsEach ? new Wish(weight, costsEach: false) : this;
}
