namespace Sitdown.Core;

/// <summary>
/// Where the columns, or the rows, of a grid lie in a scene. A page gives each its own size, and puts a gutter at each edge.
/// </summary>
/// <param name="edges">The start of each track, and the end of the last.</param>
internal sealed class TrackEdges(int[] edges)
{
    /// <summary>The number of tracks.</summary>
    public int Count => edges.Length - 1;

    public int this[int edge] => edges[edge];

    /// <summary>The index of the last edge that is not past a position.</summary>
    public int EdgeAt(double position)
    {
        var index = edges.AsSpan().BinarySearch((int)position);
        return index >= 0 ? index : ~index - 1;
    }
}
