using static Sitdown.Text.BidiClass;

namespace Sitdown.Text;

/// <summary>An isolating run sequence of UAX #9, with the rules that resolve its weak and neutral characters.</summary>
internal sealed class RunSequence
{
    private const int DeepestBrackets = 63;

    private readonly List<int> _places = [];
    private readonly byte _level;
    private readonly BidiClass _before;
    private BidiClass _after;

    private RunSequence(byte level, int levelBefore) => (_level, _before) = (level, DirectionOf(Math.Max(level, levelBefore)));

    /// <summary>BD13 and X10.</summary>
    public static List<RunSequence> Find(BidiClass[] classes, byte[] levels, int[] partners, byte paragraphLevel)
    {
        var sequences = new List<RunSequence>();
        var waitingFor = new Dictionary<int, RunSequence>();
        RunSequence? current = null;
        for (var i = 0; i < classes.Length; i++)
        {
            if (Bidi.IsRemoved(classes[i]) || current?._level == levels[i])
            {
                current?.Add(i, classes);
                continue;
            }

            if (current?.Close(levels[i], classes, paragraphLevel) is { } initiator)
            {
                waitingFor[partners[initiator]] = current;
            }

            var levelBefore = current?._level ?? paragraphLevel;
            if (!waitingFor.Remove(i, out current))
            {
                sequences.Add(current = new RunSequence(levels[i], levelBefore));
            }

            current.Add(i, classes);
        }

        current?.Close(paragraphLevel, classes, paragraphLevel);
        return sequences;
    }

    public void Resolve(string text, BidiClass[] classes, byte[] levels)
    {
        var types = new BidiClass[_places.Count];
        for (var i = 0; i < types.Length; i++)
        {
            types[i] = classes[_places[i]];
        }

        ResolveWeak(types);
        ResolveBrackets(types, text, classes);
        ResolveNeutral(types);

        // I1 and I2
        for (var i = 0; i < types.Length; i++)
        {
            levels[_places[i]] += (byte)(
                types[i] == DirectionOf(_level) ? 0
                : _level % 2 == 1 || types[i] == R ? 1
                : 2
            );
        }
    }

    private static BidiClass DirectionOf(int level) => level % 2 == 0 ? L : R;

    /// <summary>L or R, with numbers counting as R; ON for what has no direction.</summary>
    private static BidiClass Strong(BidiClass type) =>
        type == L ? L
        : type is R or EN or AN ? R
        : ON;

    private void Add(int place, BidiClass[] classes)
    {
        if (!Bidi.IsRemoved(classes[place]))
        {
            _places.Add(place);
        }
    }

    /// <summary>Ends a level run, and gives the place of its last character if that opens an isolate.</summary>
    private int? Close(int nextLevel, BidiClass[] classes, byte paragraphLevel)
    {
        var opensIsolate = classes[_places[^1]] is LRI or RLI or FSI;
        _after = DirectionOf(Math.Max(_level, opensIsolate ? paragraphLevel : nextLevel));
        return opensIsolate ? _places[^1] : null;
    }

    private void ResolveWeak(BidiClass[] types)
    {
        // W1 to W3
        var strong = _before;
        for (var i = 0; i < types.Length; i++)
        {
            var type =
                types[i] != NSM ? types[i]
                : i == 0 ? _before
                : types[i - 1] is LRI or RLI or PDI ? ON
                : types[i - 1];
            strong = types[i] is L or R or AL ? type : strong;
            types[i] =
                type == AL ? R
                : type == EN && strong == AL ? AN
                : type;
        }

        // W4
        for (var i = 1; i < types.Length - 1; i++)
        {
            types[i] = types[i - 1] == types[i + 1] && (types[i - 1], types[i]) is (EN, ES or CS) or (AN, CS) ? types[i - 1] : types[i];
        }

        // W5
        for (var i = 1; i < types.Length; i++)
        {
            types[i] = types[i] == ET && types[i - 1] == EN ? EN : types[i];
        }

        for (var i = types.Length - 2; i >= 0; i--)
        {
            types[i] = types[i] == ET && types[i + 1] == EN ? EN : types[i];
        }

        // W7. W6 needs no step, since all that is not strong or a number counts as neutral from here on.
        strong = _before;
        for (var i = 0; i < types.Length; i++)
        {
            strong = types[i] is L or R ? types[i] : strong;
            types[i] = types[i] == EN && strong == L ? L : types[i];
        }
    }

    // N0
    private void ResolveBrackets(BidiClass[] types, string text, BidiClass[] classes)
    {
        var closers = PairBrackets(types, text);
        var embedding = DirectionOf(_level);
        var context = _before;
        for (var open = 0; open < types.Length; open++)
        {
            var inside = ON;
            for (var i = open + 1; i < closers[open] && inside != embedding; i++)
            {
                inside = Strong(types[i]) == ON ? inside : Strong(types[i]);
            }

            if (inside != ON)
            {
                SetBracket(open, inside == embedding ? embedding : context);
                SetBracket(closers[open], types[open]);
            }

            context = Strong(types[open]) == ON ? context : Strong(types[open]);
        }

        void SetBracket(int at, BidiClass direction)
        {
            do
            {
                types[at++] = direction;
            } while (at < types.Length && classes[_places[at]] == NSM);
        }
    }

    // BD16: for each opening bracket, the place of its closing one; otherwise 0.
    private int[] PairBrackets(BidiClass[] types, string text)
    {
        var closers = new int[types.Length];
        var open = new List<(int Pair, int At)>();
        for (var i = 0; i < types.Length; i++)
        {
            if (types[i] != ON || BidiData.BracketPair(text[_places[i]], out var isOpening) is not (>= 0 and var pair))
            {
                continue;
            }

            if (isOpening && open.Count == DeepestBrackets)
            {
                return new int[types.Length];
            }

            if (isOpening)
            {
                open.Add((pair, i));
            }
            else if (open.FindLastIndex(bracket => bracket.Pair == pair) is >= 0 and var match)
            {
                closers[open[match].At] = i;
                open.RemoveRange(match, open.Count - match);
            }
        }

        return closers;
    }

    // N1 and N2
    private void ResolveNeutral(BidiClass[] types)
    {
        for (int start = 0, end = 0; start < types.Length; start = ++end)
        {
            while (end < types.Length && Strong(types[end]) == ON)
            {
                end++;
            }

            var before = start == 0 ? _before : Strong(types[start - 1]);
            var after = end == types.Length ? _after : Strong(types[end]);
            types.AsSpan(start..end).Fill(before == after ? before : DirectionOf(_level));
        }
    }
}
