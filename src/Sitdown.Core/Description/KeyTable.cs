namespace Sitdown.Core;

/// <summary>
/// Collects the keys of a class as its fields are initialized, so that one line declares a property. It never changes afterwards.
/// </summary>
/// <param name="usualKinds">The kinds of element that have a key which names none.</param>
internal sealed class KeyTable(params ElementKind[] usualKinds)
{
    private readonly List<(PropertyKey Key, ElementKind[] Kinds)> _entries = [];

    /// <summary>The scope of each key that has none of its own.</summary>
    public ChartScope Scope { get; init; }

    public TKey Add<TKey>(TKey key, params ElementKind[] kinds)
        where TKey : PropertyKey
    {
        if (key.Scope == ChartScope.Any)
        {
            key.Scope = Scope;
        }

        _entries.Add((key, kinds.Length > 0 ? kinds : usualKinds));
        return key;
    }

    /// <summary>The keys of one kind of element, in the order of their declaration.</summary>
    public List<PropertyKey> Of(ElementKind kind)
    {
        var keys = new List<PropertyKey>();
        foreach (var (key, kinds) in _entries)
        {
            if (Array.IndexOf(kinds, kind) >= 0)
            {
                keys.Add(key);
            }
        }

        return keys;
    }
}
