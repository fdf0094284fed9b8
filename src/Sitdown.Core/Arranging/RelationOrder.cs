namespace Sitdown.Core;

/// <summary>Orders the items so that each comes after those that it is placed by, and reports unknown names and circles.</summary>
internal sealed class RelationOrder
{
    private readonly ChartDescription _description;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<(TextKey Key, int Target)>[] _references;

    public RelationOrder(ChartDescription description, DiagnosticBag diagnostics)
    {
        _description = description;
        _diagnostics = diagnostics;
        var names = new ItemNames(description);
        _references = [.. description.Elements.Select((element, index) => ReferencesOf(element, index, names))];
    }

    /// <summary>The index of the element that an item's key names.</summary>
    public int TargetOf(int item, TextKey key) => _references[item].Find(reference => reference.Key == key).Target;

    /// <summary>The indexes of all elements, or null if some are placed by each other.</summary>
    public List<int>? Sort()
    {
        var indexes = Enumerable.Range(0, _references.Length);
        var awaited = Array.ConvertAll(_references, references => references.Count);
        var followers = indexes
            .SelectMany(item => _references[item].Select(reference => (reference.Target, Item: item)))
            .ToLookup(link => link.Target, link => link.Item);
        var order = indexes.Where(item => awaited[item] == 0).ToList();
        for (var next = 0; next < order.Count; next++)
        {
            foreach (var follower in followers[order[next]])
            {
                awaited[follower]--;
                if (awaited[follower] == 0)
                {
                    order.Add(follower);
                }
            }
        }

        if (order.Count == awaited.Length)
        {
            return order;
        }

        ReportCircle(awaited);
        return null;
    }

    private List<(TextKey Key, int Target)> ReferencesOf(Element element, int index, ItemNames names)
    {
        var references = new List<(TextKey Key, int Target)>();
        foreach (var key in RelationKeys.References.Where(key => element.Has(key) && !_diagnostics.IsFull))
        {
            if (names.Find(element.Get(key)!, new SourcePosition(index, key), _diagnostics) is { } target)
            {
                references.Add((key, target));
            }
        }

        return references;
    }

    /// <summary>Every item that still waits does so for another one, so following them ends in a circle.</summary>
    private void ReportCircle(int[] awaited)
    {
        (TextKey Key, int Target) NextOf(int item) => _references[item].Find(reference => awaited[reference.Target] > 0);

        var seen = new HashSet<int>();
        var start = Array.FindIndex(awaited, count => count > 0);
        while (seen.Add(start))
        {
            start = NextOf(start).Target;
        }

        List<int> circle = [start];
        for (var item = NextOf(start).Target; item != start; item = NextOf(item).Target)
        {
            circle.Add(item);
        }

        var last = circle.Max();
        var key = NextOf(last).Key;
        var names = Wording.Quoted(circle.Select(item => _description.Elements[item].Get(NextOf(item).Key)!));
        var message =
            circle.Count == 1
                ? $"{key} names the item itself; name another one"
                : $"{names} are placed by each other in a circle; place one of them by a wall, or with X and Y";
        _diagnostics.Error(DiagnosticId.Circle, new SourcePosition(last, key), message, new SourcePosition(NextOf(last).Target));
    }
}
