namespace Sitdown.Core;

/// <summary>A bounding volume hierarchy: it finds the rectangles that touch one, without looking at all the others.</summary>
internal sealed class AreaTree
{
    private const int LeafSize = 8;

    private readonly Area[] _areas;

    // The indexes of the areas, such that each node has a range of them. The children of node n are 2n and 2n + 1.
    private readonly int[] _order;
    private readonly Area[] _nodes;

    public AreaTree(Area[] areas)
    {
        _areas = areas;
        _order = [.. Enumerable.Range(0, areas.Length)];
        _nodes = new Area[2 + (4 * areas.Length / LeafSize)];
        if (areas.Length > 0)
        {
            Build(1, 0, areas.Length, new double[areas.Length]);
        }
    }

    /// <summary>Fills a list with the indexes of the areas that touch one, in ascending order.</summary>
    public void Find(Area area, List<int> found)
    {
        found.Clear();
        Find(area, 1, 0, _order.Length, found);
        found.Sort();
    }

    private void Build(int node, int start, int count, double[] keys)
    {
        var bounds = _areas[_order[start]];
        for (var i = start + 1; i < start + count; i++)
        {
            bounds = bounds.Union(_areas[_order[i]]);
        }

        _nodes[node] = bounds;
        if (count <= LeafSize)
        {
            return;
        }

        var splitsWidth = bounds.Width >= bounds.Depth;
        for (var i = start; i < start + count; i++)
        {
            var center = _areas[_order[i]].Center;
            keys[i] = splitsWidth ? center.X : center.Y;
        }

        Array.Sort(keys, _order, start, count);
        var half = count / 2;
        Build(2 * node, start, half, keys);
        Build((2 * node) + 1, start + half, count - half, keys);
    }

    private void Find(in Area area, int node, int start, int count, List<int> found)
    {
        if (!_nodes[node].Touches(area))
        {
            return;
        }

        if (count > LeafSize)
        {
            var half = count / 2;
            Find(area, 2 * node, start, half, found);
            Find(area, (2 * node) + 1, start + half, count - half, found);
            return;
        }

        for (var i = start; i < start + count; i++)
        {
            if (_areas[_order[i]].Touches(area))
            {
                found.Add(_order[i]);
            }
        }
    }
}
