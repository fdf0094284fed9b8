namespace Sitdown.Search;

/// <summary>Who is next to whom in one room.</summary>
internal abstract class SeatGraph
{
    public abstract int Count { get; }

    public abstract bool AreNeighbors(int first, int second);

    public abstract bool AreBeside(int first, int second);

    public abstract bool AreTouching(int first, int second);

    public abstract List<int> NeighborsOf(int seat);

    public abstract List<int> TouchingOf(int seat);
}
