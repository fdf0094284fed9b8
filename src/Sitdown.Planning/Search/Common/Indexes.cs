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
}
