namespace Sitdown.Core;

/// <summary>A bounding volume hierarchy: it finds the rectangles that touch one, without looking at all the others.</summary>
internal sealed class AreaTree
{
    private const int LeafSize = 8;

    // The indexes of the areas, such that each node has a range of them. The children of node n are 2n and 2n + 1.
    private readonly int[] _order;

    // In that order too, so that those of a leaf are together in memory.
    private readonly Area[] _areas;
    private readonly Area[] _nodes;

    public AreaTree(Area[] areas)
    {
        _order = new Splitter(Array.ConvertAll(areas, area => area.Center)).Order();
        _areas = Array.ConvertAll(_order, index => areas[index]);
        _nodes = new Area[2 + (4 * areas.Length / LeafSize)];
        if (areas.Length > 0)
        {
            Build(1, 0, areas.Length);
        }
    }

    /// <summary>Fills a list with the indexes of the areas that touch one, in ascending order.</summary>
    public void Find(Area area, List<int> found)
    {
        found.Clear();
        Find(area, 1, 0, _order.Length, found);
        found.Sort();
    }

    private Area Build(int node, int start, int count)
    {
        var bounds = _areas[start];
        if (count > LeafSize)
        {
            var half = count / 2;
            bounds = Build(2 * node, start, half).Union(Build((2 * node) + 1, start + half, count - half));
        }
        else
        {
            for (var i = start + 1; i < start + count; i++)
            {
                bounds = bounds.Union(_areas[i]);
            }
        }

        _nodes[node] = bounds;
        return bounds;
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
            if (_areas[i].Touches(area))
            {
                found.Add(_order[i]);
            }
        }
    }

    /// <summary>Halves points along their longer side, again and again. They are sorted only once on each axis.</summary>
    private sealed class Splitter(Vector2D[] points)
    {
        private readonly int[] _byX = SortedBy(Array.ConvertAll(points, point => point.X));
        private readonly int[] _byY = SortedBy(Array.ConvertAll(points, point => point.Y));
        private readonly bool[] _isInFirstHalf = new bool[points.Length];
        private readonly int[] _scratch = new int[points.Length];

        public int[] Order()
        {
            Split(0, points.Length);
            return _byX;
        }

        private static int[] SortedBy(double[] keys)
        {
            int[] order = [.. Enumerable.Range(0, keys.Length)];
            Array.Sort(keys, order);
            return order;
        }

        private void Split(int start, int count)
        {
            if (count <= LeafSize)
            {
                return;
            }

            var end = start + count;
            var half = count / 2;
            var width = points[_byX[end - 1]].X - points[_byX[start]].X;
            var depth = points[_byY[end - 1]].Y - points[_byY[start]].Y;
            var leading = width >= depth ? _byX : _byY;
            for (var i = start; i < end; i++)
            {
                _isInFirstHalf[leading[i]] = i < start + half;
            }

            Partition(width >= depth ? _byY : _byX, start, count);
            Split(start, half);
            Split(start + half, count - half);
        }

        /// <summary>Each half stays sorted.</summary>
        private void Partition(int[] order, int start, int count)
        {
            var nextInFirst = 0;
            var nextInSecond = count / 2;
            for (var i = start; i < start + count; i++)
            {
                ref var next = ref _isInFirstHalf[order[i]] ? ref nextInFirst : ref nextInSecond;
                _scratch[next] = order[i];
                next++;
            }

            Array.Copy(_scratch, 0, order, start, count);
        }
    }
}
