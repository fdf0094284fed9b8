namespace Sitdown.Search;

/// <summary>Arrays of people or seats, in which -1 means none.</summary>
internal static class Indexes
{
    /// <summary>0, 1, 2 and so on.</summary>
    public static int[] UpTo(int count) => [.. Enumerable.Range(0, count)];

    /// <summary>An array that is filled with -1.</summary>
    public static int[] Unset(int length)
    {
        var indexes = new int[length];
        Array.Fill(indexes, -1);
        return indexes;
    }

    /// <summary>Each list with numbers from 0 for its texts, in the order in which they first appear.</summary>
    public static int[][] Number(IEnumerable<IEnumerable<string>> lists)
    {
        var numbers = new Dictionary<string, int>(StringComparer.Ordinal);
        int NumberOf(string text)
        {
            numbers.TryAdd(text, numbers.Count);
            return numbers[text];
        }

        return [.. lists.Select(list => list.Select(NumberOf).Distinct().ToArray())];
    }

    /// <summary>The items with each key from 0, in their order. A lookup makes three objects for a key, which a large plan feels.</summary>
    public static T[][] Group<T>(int keyCount, IEnumerable<T> items, Func<T, int> keyOf)
    {
        var counts = new int[keyCount];
        foreach (var item in items)
        {
            counts[keyOf(item)]++;
        }

        var groups = Array.ConvertAll(counts, count => count == 0 ? [] : new T[count]);
        foreach (var item in items)
        {
            var key = keyOf(item);
            groups[key][^counts[key]] = item;
            counts[key]--;
        }

        return groups;
    }
}
