using static Sitdown.Text.BidiClass;

namespace Sitdown.Text;

/// <summary>Rules X1 to X8 of UAX #9: embeddings, overrides and isolates.</summary>
internal sealed class ExplicitLevels
{
    private const int Deepest = 125;

    private readonly Stack<Embedding> _open = [];
    private int _isolates;
    private int _excessIsolates;
    private int _excessEmbeddings;

    private ExplicitLevels(byte paragraphLevel) => _open.Push(new Embedding(paragraphLevel, ON, IsIsolate: false));

    /// <summary>BD9: for each isolate initiator, the place of its PDI, or the length of the text if it has none.</summary>
    public static int[] MatchIsolates(BidiClass[] classes)
    {
        var partners = new int[classes.Length];
        var open = new Stack<int>();
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is LRI or RLI or FSI)
            {
                partners[i] = classes.Length;
                open.Push(i);
            }
            else if (classes[i] == PDI && open.TryPop(out var initiator))
            {
                partners[initiator] = i;
            }
        }

        return partners;
    }

    public static bool StartsRightToLeft(BidiClass[] classes, int[] partners, int start, int end)
    {
        var at = start;
        while (at < end && classes[at] is not (L or R or AL))
        {
            at = classes[at] is LRI or RLI or FSI ? partners[at] : at + 1;
        }

        return at < end && classes[at] != L;
    }

    /// <summary>The embedding levels. Overrides are applied to <paramref name="classes"/>.</summary>
    public static byte[] Resolve(BidiClass[] classes, int[] partners, byte paragraphLevel)
    {
        var state = new ExplicitLevels(paragraphLevel);
        var levels = new byte[classes.Length];
        for (var i = 0; i < classes.Length; i++)
        {
            var type = classes[i];
            if (type == FSI)
            {
                type = StartsRightToLeft(classes, partners, i + 1, partners[i]) ? RLI : LRI;
            }

            state.Close(type);
            var current = state._open.Peek();
            levels[i] = type == B ? paragraphLevel : current.Level;
            classes[i] = current.Override == ON || type == B ? type : current.Override;
            if (type is LRE or LRO or RLE or RLO or LRI or RLI)
            {
                state.Open(type);
            }
        }

        return levels;
    }

    private static BidiClass OverrideOf(BidiClass type) =>
        type switch
        {
            LRO => L,
            RLO => R,
            _ => ON,
        };

    private void Open(BidiClass type)
    {
        var isIsolate = type is LRI or RLI;
        var nextOdd = (_open.Peek().Level + 1) | 1;
        var nextEven = (_open.Peek().Level + 2) & ~1;
        var level = type is RLE or RLO or RLI ? nextOdd : nextEven;
        if (level <= Deepest && _excessIsolates == 0 && _excessEmbeddings == 0)
        {
            _open.Push(new Embedding((byte)level, OverrideOf(type), isIsolate));
            if (isIsolate)
            {
                _isolates++;
            }
        }
        else if (isIsolate)
        {
            _excessIsolates++;
        }
        else if (_excessIsolates == 0)
        {
            _excessEmbeddings++;
        }
    }

    private void Close(BidiClass type)
    {
        if (_excessIsolates > 0)
        {
            if (type == PDI)
            {
                _excessIsolates--;
            }
        }
        else if (type == PDI && _isolates > 0)
        {
            _excessEmbeddings = 0;
            while (!_open.Peek().IsIsolate)
            {
                _open.Pop();
            }

            _open.Pop();
            _isolates--;
        }
        else if (type == PDF && _excessEmbeddings > 0)
        {
            _excessEmbeddings--;
        }
        else if (type == PDF && _open.Count > 1 && !_open.Peek().IsIsolate)
        {
            _open.Pop();
        }
    }

    private readonly record struct Embedding(byte Level, BidiClass Override, bool IsIsolate);
}
