namespace Sitdown.Fonts;

/// <summary>Liang's hyphenation patterns, in a trie.</summary>
/// <param name="isHunspell">Whether only the longest match that ends at a letter counts, as Hunspell's files expect. In TeX's, all count.</param>
internal sealed class PatternTree(bool isHunspell)
{
    private readonly Dictionary<long, int> _children = [];

    // By node: the weights of the gaps of the pattern that ends there.
    private readonly List<byte[]?> _weights = [null];

    public bool IsEmpty => _children.Count == 0;

    /// <summary>Adds a pattern such as "hy3ph".</summary>
    public void Add(ReadOnlySpan<char> pattern)
    {
        Span<byte> weights = stackalloc byte[pattern.Length + 1];
        int node = 0,
            letters = 0;
        foreach (var sign in pattern)
        {
            if (char.IsAsciiDigit(sign))
            {
                weights[letters] = (byte)(sign - '0');
                continue;
            }

            letters++;
            if (_children.TryAdd(Edge(node, sign), _weights.Count))
            {
                _weights.Add(null);
            }

            node = _children[Edge(node, sign)];
        }

        _weights[node] = weights[..(letters + 1)].ToArray();
    }

    /// <summary>The places in a lower-case word before which it may break.</summary>
    public List<int> Breaks(ReadOnlySpan<char> word)
    {
        var marked = $".{word}.";
        var gaps = new byte[marked.Length + 1];
        for (int start = 0, reached = 0; start < marked.Length; start++)
        {
            for (int at = start, node = 0; at < marked.Length && _children.TryGetValue(Edge(node, marked[at]), out node); at++)
            {
                var weights = isHunspell && at < reached ? null : _weights[node];
                for (var gap = 0; gap < weights?.Length; gap++)
                {
                    gaps[start + gap] = Math.Max(gaps[start + gap], weights[gap]);
                }

                reached = Math.Max(reached, at + 1);
            }
        }

        return [.. Enumerable.Range(1, Math.Max(0, word.Length - 1)).Where(place => gaps[place + 1] % 2 == 1)];
    }

    private static long Edge(int node, char letter) => ((long)node << 16) | letter;
}
