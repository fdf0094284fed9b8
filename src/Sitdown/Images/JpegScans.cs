namespace Sitdown.Images;

/// <summary>
/// Checks that the scans of a JPEG hold all of its blocks, since a viewer shows a grey band where they do not.
/// Of a progressive JPEG, only the scans that bring each block's mean colour are walked.
/// </summary>
internal sealed class JpegScans(ImageErrors errors)
{
    private const int TablesOfEachKind = 4;

    // Encoders write about ten. Each costs a decoder a pass over the whole picture.
    private const int MostScans = 100;

    // The tables for the first coefficient of a block, and then those for the rest.
    private readonly HuffmanTable?[] _huffmanTables = new HuffmanTable?[2 * TablesOfEachKind];
    private readonly bool[] _hasQuantizationTable = new bool[TablesOfEachKind];
    private readonly HashSet<int> _covered = [];
    private int _count;

    /// <summary>The units between two restart markers, or 0 if there are none.</summary>
    public int RestartInterval { get; set; }

    public bool Cover(JpegFrame frame) => _covered.Count == frame.Components.Length;

    public void DefineQuantizationTables(ReadOnlySpan<byte> segment)
    {
        while (!segment.IsEmpty)
        {
            var number = segment[0] & 15;
            var length = 1 + (64 * (1 + (segment[0] >> 4)));
            if (segment[0] >> 4 > 1 || number >= TablesOfEachKind || length > segment.Length)
            {
                throw BadTable();
            }

            _hasQuantizationTable[number] = true;
            segment = segment[length..];
        }
    }

    public void DefineHuffmanTables(ReadOnlySpan<byte> segment)
    {
        const int HeaderLength = 1 + HuffmanTable.LongestCode;
        while (!segment.IsEmpty)
        {
            var kind = segment[0] >> 4;
            var number = segment[0] & 15;
            if (kind > 1 || number >= TablesOfEachKind || segment.Length < HeaderLength)
            {
                throw BadTable();
            }

            var counts = segment[1..HeaderLength];
            var end = HeaderLength;
            foreach (var count in counts)
            {
                end += count;
            }

            var table = end <= segment.Length ? HuffmanTable.Create(counts, segment[HeaderLength..end]) : null;
            _huffmanTables[(kind * TablesOfEachKind) + number] = table ?? throw BadTable();
            segment = segment[end..];
        }
    }

    public void Check(JpegFrame frame, ReadOnlySpan<byte> header, ReadOnlySpan<byte> pixels)
    {
        _count++;
        if (_count > MostScans || header is not [>= 1 and <= 4, ..] || header.Length != 4 + (2 * header[0]))
        {
            throw BadScan();
        }

        var components = ComponentsOf(frame, header);
        var bringsMeans = header[^3] == 0 && header[^1] >> 4 == 0;
        if (frame.IsProgressive && !bringsMeans)
        {
            return;
        }

        if (components.Exists(_covered.Contains))
        {
            throw BadScan();
        }

        Walk(BlocksOfUnit(frame, components, header), frame.UnitsOf(components), pixels);
        _covered.UnionWith(components);
    }

    private List<int> ComponentsOf(JpegFrame frame, ReadOnlySpan<byte> header)
    {
        var components = new List<int>();
        for (var i = 0; i < header[0]; i++)
        {
            // Some encoders give several components the same id, and decoders take them in order.
            var id = header[1 + (2 * i)];
            var candidates = Enumerable.Range(0, frame.Components.Length).Except(components);
            var index = candidates.FirstOrDefault(candidate => frame.Components[candidate].Id == id, -1);
            if (index < 0)
            {
                throw BadScan();
            }

            if (!_hasQuantizationTable[frame.Components[index].QuantizationTable])
            {
                throw BadTable();
            }

            components.Add(index);
        }

        return components;
    }

    private List<BlockTables> BlocksOfUnit(JpegFrame frame, List<int> components, ReadOnlySpan<byte> header)
    {
        var blocks = new List<BlockTables>();
        for (var i = 0; i < components.Count; i++)
        {
            var numbers = header[2 + (2 * i)];
            var rest = frame.IsProgressive ? null : HuffmanTableOf(kind: 1, numbers & 15);
            var component = frame.Components[components[i]];
            var count = components.Count == 1 ? 1 : component.BlocksAcross * component.BlocksDown;
            blocks.AddRange(Enumerable.Repeat(new BlockTables(HuffmanTableOf(kind: 0, numbers >> 4), rest), count));
        }

        return blocks;
    }

    private void Walk(List<BlockTables> blocks, int units, ReadOnlySpan<byte> pixels)
    {
        var reader = new JpegBitReader(pixels);
        for (var unit = 0; unit < units; unit++)
        {
            var restarts = RestartInterval > 0 && unit > 0 && unit % RestartInterval == 0;
            if (restarts && !reader.Restart((unit / RestartInterval) - 1))
            {
                throw BadPixels();
            }

            foreach (var block in blocks)
            {
                if (!reader.SkipBlock(block.First, block.Rest))
                {
                    throw BadPixels();
                }
            }
        }
    }

    private HuffmanTable HuffmanTableOf(int kind, int number)
    {
        var table = number < TablesOfEachKind ? _huffmanTables[(kind * TablesOfEachKind) + number] : null;
        return table ?? throw BadTable();
    }

    private SeatingChartException BadTable() => errors.Damaged("a table that its pixels need is missing or broken");

    private SeatingChartException BadScan() => errors.Damaged("its pixels do not match its header");

    private SeatingChartException BadPixels() => errors.Damaged("some of its pixels are missing or broken");

    private sealed record BlockTables(HuffmanTable First, HuffmanTable? Rest);
}
