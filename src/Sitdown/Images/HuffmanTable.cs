namespace Sitdown.Images;

/// <summary>A Huffman table of a JPEG.</summary>
internal sealed class HuffmanTable
{
    public const int LongestCode = 16;

    private const int QuickBits = 9;

    // For each start of a short code, its length times 256 plus its symbol.
    private readonly ushort[] _quick = new ushort[1 << QuickBits];

    // For each length, the first code that is too high, and what turns a code into its symbol's index.
    private readonly int[] _ends = new int[LongestCode + 1];
    private readonly int[] _offsets = new int[LongestCode + 1];
    private readonly byte[] _symbols;

    private HuffmanTable(byte[] symbols) => _symbols = symbols;

    /// <summary>Null if there are more codes of some length than that length can have.</summary>
    public static HuffmanTable? Create(ReadOnlySpan<byte> countOfLength, ReadOnlySpan<byte> symbols)
    {
        var table = new HuffmanTable(symbols.ToArray());
        var code = 0;
        var index = 0;
        for (var length = 1; length <= LongestCode; length++)
        {
            var end = code + countOfLength[length - 1];
            if (end > 1 << length)
            {
                return null;
            }

            table._ends[length] = end;
            table._offsets[length] = index - code;
            for (; code < end; code++, index++)
            {
                if (length <= QuickBits)
                {
                    var spare = QuickBits - length;
                    table._quick.AsSpan(code << spare, 1 << spare).Fill((ushort)((length << 8) | symbols[index]));
                }
            }

            code <<= 1;
        }

        return table;
    }

    /// <summary>The length, times 256, plus the symbol of the code with which 16 bits start; or 0 if they start with none.</summary>
    public int Find(int bits)
    {
        var quick = _quick[bits >> (LongestCode - QuickBits)];
        if (quick != 0)
        {
            return quick;
        }

        for (var length = QuickBits + 1; length <= LongestCode; length++)
        {
            var code = bits >> (LongestCode - length);
            if (code < _ends[length])
            {
                return (length << 8) | _symbols[code + _offsets[length]];
            }
        }

        return 0;
    }
}
