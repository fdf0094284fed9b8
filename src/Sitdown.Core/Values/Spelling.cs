namespace Sitdown.Core;

/// <summary>Finds what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int MaxWordLength = 100;

    public static string Offer(string? suggestion, string advice) =>
        suggestion is null ? advice : $"did you mean {MessageText.Quote(suggestion)}?";

    /// <summary>The first of the nearest candidates, if at most a third of the letters differ.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length is 0 or > MaxWordLength)
        {
            return null;
        }

        string? nearest = null;
        var toBeat = Math.Max(1, word.Length / 3) + 1;
        var upper = word.ToUpperInvariant();
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - word.Length) >= toBeat)
            {
                continue;
            }

            var distance = Distance(upper, candidate.ToUpperInvariant());
            if (distance < toBeat)
            {
                nearest = candidate;
                toBeat = distance;
            }
        }

        return nearest;
    }

    /// <summary>The edit distance, where swapping two neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var replace = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var insertOrDelete = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                edits[i, j] = Math.Min(replace, insertOrDelete);

                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap)
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
