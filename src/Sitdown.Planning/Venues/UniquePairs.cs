namespace Sitdown.Venues;

/// <summary>Joins two lists by a key, where that leaves no choice.</summary>
internal static class UniquePairs
{
    /// <summary>The pairs whose key nothing else on either side has. A null key joins nothing.</summary>
    public static List<(T Before, T Now)> By<T, TKey>(IEnumerable<T> before, IEnumerable<T> now, Func<T, TKey?> keyOf) =>
        By(before, now, keyOf, keyOf);

    /// <inheritdoc cref="By{T, TKey}(IEnumerable{T}, IEnumerable{T}, Func{T, TKey})"/>
    public static List<(T Before, T Now)> By<T, TKey>(
        IEnumerable<T> before,
        IEnumerable<T> now,
        Func<T, TKey?> keyBefore,
        Func<T, TKey?> keyNow
    )
    {
        var byKey = now.ToLookup(keyNow);
        var pairs = new List<(T, T)>();
        foreach (var group in before.ToLookup(keyBefore))
        {
            if (group.Key is not null && group.Count() == 1 && byKey[group.Key].Count() == 1)
            {
                pairs.Add((group.First(), byKey[group.Key].First()));
            }
        }

        return pairs;
    }
}
