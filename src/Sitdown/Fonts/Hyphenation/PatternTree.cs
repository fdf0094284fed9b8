namespace Sitdown.Fonts;

/// <summary>Liang's hyphenation patterns, in a trie.</summary>
/// <param name="isHunspell">
/// Whether only the longest match that ends at a letter counts, as Hunspell's files expect. In TeX's, all count.
/// </param>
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
        var node = 0;
        var letters = 0;
        foreach (var character in pattern)
        {
            if (char.IsAsciiDigit(character))
            {
                weights[letters] = (byte)(character - '0');
                continue;
            }

            letters++;
            if (_children.TryAdd(Edge(node, character), _weights.Count))
            {
                _weights.Add(null);
            }

            node = _children[Edge(node, character)];
        }

        _weights[node] = weights[..(letters + 1)].ToArray();
    }

    /// <summary>The places in a lower-case word before which it may break.</summary>
    public List<int> Breaks(ReadOnlySpan<char> word)
    {
        var marked = $".{word}.";
        var gaps = new byte[marked.Length + 1];
        var reached = 0;
        for (var start = 0; start < marked.Length; start++)
        {
            var node = 0;
            for (var at = start; at < marked.Length; at++)
            {
                if (!_children.TryGetValue(Edge(node, marked[at]), out node))
                {
                    break;
                }

                var hasLongerMatch = isHunspell && at < reached;
                if (!hasLongerMatch && _weights[node] is { } weights)
                {
                    Raise(gaps.AsSpan(start), weights);
                }

                reached = Math.Max(reached, at + 1);
            }
        }

        // An odd weight allows a break.
        var innerPlaces = Enumerable.Range(1, Math.Max(0, word.Length - 1));
        return [.. innerPlaces.Where(place => gaps[place + 1] % 2 == 1)];
    }

    private static void Raise(Span<byte> gaps, byte[] weights)
    {
        for (var i = 0; i < weights.Length; i++)
        {
            gaps[i] = Math.Max(gaps[i], weights[i]);
        }
    }

    private static long Edge(int node, char letter) => ((long)node << 16) | letter;
}
