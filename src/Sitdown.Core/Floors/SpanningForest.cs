namespace Sitdown.Core;

/// <summary>
/// Joins obstacles by as many gaps as form no loop. Each other gap closes one loop, and is the last of it to be tried.
/// </summary>
internal sealed class SpanningForest
{
    private readonly List<Gap> _gaps;
    private readonly int _obstacles;

    // Each obstacle but the roots, with the gap to its parent. Children come before their parents.
    private readonly List<(int Child, int Parent, int Gap)> _branches = [];

    /// <param name="obstacles">How many there are.</param>
    /// <param name="gaps">All gaps between them.</param>
    /// <param name="order">The indexes of the gaps, in the order in which they are tried.</param>
    public SpanningForest(int obstacles, List<Gap> gaps, IEnumerable<int> order)
    {
        _gaps = gaps;
        _obstacles = obstacles;
        int[] leaders = [.. Enumerable.Range(0, obstacles)];
        var degrees = new int[obstacles];

        // The exclusive or of an obstacle's gaps in the forest, which is the gap itself once only one is left.
        var links = new int[obstacles];
        foreach (var index in order)
        {
            var gap = gaps[index];
            var first = LeaderOf(gap.First, leaders);
            var second = LeaderOf(gap.Second, leaders);
            if (first == second)
            {
                Closing.Add(index);
                continue;
            }

            leaders[first] = second;
            degrees[gap.First]++;
            degrees[gap.Second]++;
            links[gap.First] ^= index;
            links[gap.Second] ^= index;
        }

        PluckLeaves(degrees, links);
    }

    /// <summary>The gaps that close a loop, in the order in which they were tried.</summary>
    public List<int> Closing { get; } = [];

    /// <summary>Gives each loop a number that looks random, and each gap the exclusive or of the loops through it.</summary>
    public ulong[] MarkLoops()
    {
        var marks = new ulong[_gaps.Count];
        var passing = new ulong[_obstacles];
        foreach (var index in Closing)
        {
            marks[index] = Scramble(index);
            passing[_gaps[index].First] ^= marks[index];
            passing[_gaps[index].Second] ^= marks[index];
        }

        foreach (var (child, parent, gap) in _branches)
        {
            marks[gap] = passing[child];
            passing[parent] ^= passing[child];
        }

        return marks;
    }

    /// <summary>The gap that closes the first loop which a line crosses an odd number of times, and so has only one end in.</summary>
    /// <param name="crossings">The gaps that the line crosses, each as often as it does.</param>
    public Gap? FirstLoopAcross(List<int> crossings)
    {
        var isCrossed = new bool[_gaps.Count];
        foreach (var index in crossings)
        {
            isCrossed[index] = !isCrossed[index];
        }

        var isOddFromRoot = new bool[_obstacles];
        for (var index = _branches.Count - 1; index >= 0; index--)
        {
            var (child, parent, gap) = _branches[index];
            isOddFromRoot[child] = isOddFromRoot[parent] ^ isCrossed[gap];
        }

        foreach (var index in Closing)
        {
            var gap = _gaps[index];
            if (isOddFromRoot[gap.First] ^ isOddFromRoot[gap.Second] ^ isCrossed[index])
            {
                return gap;
            }
        }

        return null;
    }

    private static int LeaderOf(int obstacle, int[] leaders)
    {
        while (leaders[obstacle] != obstacle)
        {
            leaders[obstacle] = leaders[leaders[obstacle]];
            obstacle = leaders[obstacle];
        }

        return obstacle;
    }

    /// <summary>The mixing function of SplitMix64.</summary>
    private static ulong Scramble(int index)
    {
        var bits = (ulong)(index + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private void PluckLeaves(int[] degrees, int[] links)
    {
        for (var start = 0; start < _obstacles; start++)
        {
            var leaf = start;
            while (degrees[leaf] == 1)
            {
                var gap = links[leaf];
                var parent = _gaps[gap].First == leaf ? _gaps[gap].Second : _gaps[gap].First;
                _branches.Add((leaf, parent, gap));
                degrees[leaf]--;
                degrees[parent]--;
                links[parent] ^= gap;
                leaf = parent;
            }
        }
    }
}
