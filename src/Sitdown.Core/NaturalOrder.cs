namespace Sitdown.Core;

/// <summary>Orders seat labels as people do: A2 before A10, and row Z before row AA.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return string.CompareOrdinal(x, y);
        }

        int i = 0,
            j = 0;
        while (i < x.Length && j < y.Length)
        {
            var (xRun, yRun) = (RunAt(x, i), RunAt(y, j));
            var order =
                ClassOf(x[i]) == ClassOf(y[j]) && xRun != yRun ? xRun - yRun : string.CompareOrdinal(x, i, y, j, Math.Max(xRun, yRun));
            if (order != 0)
            {
                return order;
            }

            (i, j) = (i + xRun, j + yRun);
        }

        return x.Length - y.Length;
    }

    private static int ClassOf(char letter) =>
        letter is >= '0' and <= '9' ? 1
        : letter is >= 'A' and <= 'Z' ? 2
        : 0;

    /// <summary>The length of the number, or of the row's letters, that starts here; otherwise 1.</summary>
    private static int RunAt(string text, int start)
    {
        var end = start + 1;
        while (ClassOf(text[start]) != 0 && end < text.Length && ClassOf(text[end]) == ClassOf(text[start]))
        {
            end++;
        }

        return end - start;
    }
}
