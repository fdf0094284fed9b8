namespace Sitdown.Core;

/// <summary>Who is next to whom. A seat is known by its index in the scene, and the two seats of a question are different ones.</summary>
/// <remarks>Edges are worked out when they are asked for, since all the seats of a table touch, and a table may have very many.</remarks>
internal abstract class SeatGraph
{
    /// <summary>The same seats as the rules that keep people apart see them, for which a small gap parts nobody.</summary>
    public virtual SeatGraph AcrossGaps => this;

    /// <summary>Whether one is beside, in front of or behind the other; at a round table, beside.</summary>
    public abstract bool AreNeighbors(int first, int second);

    /// <summary>Whether they are neighbours side by side. Other neighbours are one in front of the other.</summary>
    public abstract bool AreBeside(int first, int second);

    /// <summary>Whether they are neighbours, or would be but for being diagonal.</summary>
    public abstract bool AreAround(int first, int second);

    /// <summary>Whether they are at one table, or close in any direction, diagonals included.</summary>
    public abstract bool AreTouching(int first, int second);

    /// <summary>In reading order.</summary>
    public abstract List<int> NeighborsOf(int seat);

    /// <summary>In reading order.</summary>
    public abstract List<int> AroundOf(int seat);

    /// <summary>In reading order.</summary>
    public abstract List<int> TouchingOf(int seat);
}
