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

    private RunSequence(byte level, int levelBefore)
    {
        _level = level;
        _before = DirectionOf(Math.Max(level, levelBefore));
    }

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
                current = new RunSequence(levels[i], levelBefore);
                sequences.Add(current);
            }

            current.Add(i, classes);
        }

        current?.Close(paragraphLevel, classes, paragraphLevel);
        return sequences;
    }

    public void Resolve(string text, BidiClass[] classes, byte[] levels)
    {
        var types = _places.ConvertAll(place => classes[place]).ToArray();

        ResolveWeak(types);
        ResolveBrackets(types, text, classes);
        ResolveNeutral(types);

        for (var i = 0; i < types.Length; i++)
        {
            levels[_places[i]] += ImplicitRaise(types[i]);
        }
    }

    private static BidiClass DirectionOf(int level) => level % 2 == 0 ? L : R;

    /// <summary>L or R, with numbers counting as R; ON for what has no direction.</summary>
    private static BidiClass Strong(BidiClass type) =>
        type switch
        {
            L => L,
            R or EN or AN => R,
            _ => ON,
        };

    // W4
    private static void ResolveSeparators(BidiClass[] types)
    {
        for (var i = 1; i < types.Length - 1; i++)
        {
            var separatesNumber = (types[i - 1], types[i]) is (EN, ES or CS) or (AN, CS);
            if (separatesNumber && types[i - 1] == types[i + 1])
            {
                types[i] = types[i - 1];
            }
        }
    }

    // W5
    private static void ResolveTerminators(BidiClass[] types)
    {
        for (var i = 1; i < types.Length; i++)
        {
            if (types[i] == ET && types[i - 1] == EN)
            {
                types[i] = EN;
            }
        }

        for (var i = types.Length - 2; i >= 0; i--)
        {
            if (types[i] == ET && types[i + 1] == EN)
            {
                types[i] = EN;
            }
        }
    }

    // I1 and I2
    private byte ImplicitRaise(BidiClass type)
    {
        if (type == DirectionOf(_level))
        {
            return 0;
        }

        return _level % 2 == 1 || type == R ? (byte)1 : (byte)2;
    }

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

    // W6 needs no step, since all that is not strong or a number counts as neutral afterwards.
    private void ResolveWeak(BidiClass[] types)
    {
        ResolveMarksAndArabic(types);
        ResolveSeparators(types);
        ResolveTerminators(types);
        ResolveEuropeanNumbers(types);
    }

    // W1 to W3
    private void ResolveMarksAndArabic(BidiClass[] types)
    {
        var strong = _before;
        for (var i = 0; i < types.Length; i++)
        {
            if (types[i] is L or R or AL)
            {
                strong = types[i];
            }

            var type = types[i] == NSM ? TypeOfMark(types, i) : types[i];
            types[i] = type switch
            {
                AL => R,
                EN when strong == AL => AN,
                _ => type,
            };
        }
    }

    private BidiClass TypeOfMark(BidiClass[] types, int at)
    {
        if (at == 0)
        {
            return _before;
        }

        return types[at - 1] is LRI or RLI or PDI ? ON : types[at - 1];
    }

    // W7
    private void ResolveEuropeanNumbers(BidiClass[] types)
    {
        var strong = _before;
        for (var i = 0; i < types.Length; i++)
        {
            if (types[i] is L or R)
            {
                strong = types[i];
            }
            else if (types[i] == EN && strong == L)
            {
                types[i] = L;
            }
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
                if (Strong(types[i]) != ON)
                {
                    inside = Strong(types[i]);
                }
            }

            if (inside != ON)
            {
                SetBracket(open, inside == embedding ? embedding : context);
                SetBracket(closers[open], types[open]);
            }

            if (Strong(types[open]) != ON)
            {
                context = Strong(types[open]);
            }
        }

        void SetBracket(int at, BidiClass direction)
        {
            do
            {
                types[at] = direction;
                at++;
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
            if (types[i] != ON)
            {
                continue;
            }

            var pair = BidiData.BracketPair(text[_places[i]], out var isOpening);
            if (pair < 0)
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
                continue;
            }

            var match = open.FindLastIndex(bracket => bracket.Pair == pair);
            if (match >= 0)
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
        var start = 0;
        while (start < types.Length)
        {
            var end = start;
            while (end < types.Length && Strong(types[end]) == ON)
            {
                end++;
            }

            var before = start == 0 ? _before : Strong(types[start - 1]);
            var after = end == types.Length ? _after : Strong(types[end]);
            types.AsSpan(start..end).Fill(before == after ? before : DirectionOf(_level));
            start = end + 1;
        }
    }
}
