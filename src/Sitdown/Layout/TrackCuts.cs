using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>Cuts between the tracks of a grid. A cut moves a little to where it meets the fewest tables.</summary>
internal sealed class TrackCuts
{
    private readonly TrackEdges _edges;

    // The edge at which each part starts, and the last edge.
    private readonly int[] _cuts;

    public TrackCuts(TrackEdges edges, int parts, IEnumerable<(double From, double To)> tables)
    {
        var crossings = new int[edges.Count + 1];
        foreach (var (from, to) in tables)
        {
            for (var edge = edges.EdgeAt(from) + 1; edges[edge] < to; edge++)
            {
                crossings[edge]++;
            }
        }

        parts = Math.Min(parts, edges.Count);
        var leeway = edges.Count / parts / 3;
        _edges = edges;
        _cuts = new int[parts + 1];
        _cuts[parts] = edges.Count;
        for (var part = 1; part < parts; part++)
        {
            var even = (int)Math.Round((double)part * edges.Count / parts);
            var candidates = Enumerable.Range(even - leeway, (2 * leeway) + 1);
            _cuts[part] = candidates.MinBy(edge => (crossings[edge], Math.Abs(edge - even)));
        }
    }

    /// <summary>Where a part starts in the scene. The part after the last starts where that one ends.</summary>
    public double this[int part] => _edges[_cuts[part]];

    /// <summary>The part that holds the middle of a stretch.</summary>
    public int PartAtMiddle(double from, double to) => PartOf((_edges.EdgeAt(from) + _edges.EdgeAt(to)) / 2);

    /// <summary>The parts that a stretch reaches into.</summary>
    public (int First, int Last) PartsOf(double from, double to) => (PartOf(_edges.EdgeAt(from)), PartOf(_edges.EdgeAt(to) - 1));

    private int PartOf(int track)
    {
        var index = Array.BinarySearch(_cuts, track);
        return index >= 0 ? index : ~index - 1;
    }
}
