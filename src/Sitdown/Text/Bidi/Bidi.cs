using static Sitdown.Text.BidiClass;

namespace Sitdown.Text;

/// <summary>The Unicode bidirectional algorithm (UAX #9), whose rule numbers the comments give. Levels are by UTF-16 unit.</summary>
internal static class Bidi
{
    /// <summary>Whether anything in a text could run from right to left. It needs no table.</summary>
    public static bool IsNeeded(string text)
    {
        foreach (var unit in text)
        {
            if (
                unit >= '\u0590'
                && unit
                    is <= '\u08FF'
                        or '\u200F'
                        or (>= '\u202A' and <= '\u202E')
                        or (>= '\u2066' and <= '\u2069')
                        or '\uD802'
                        or '\uD803'
                        or '\uD83A'
                        or '\uD83B'
                        or (>= '\uFB1D' and <= '\uFDFF')
                        or (>= '\uFE70' and <= '\uFEFE')
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>P2 and P3: whether the first strong letter outside isolates is right-to-left.</summary>
    public static bool StartsRightToLeft(string text)
    {
        var classes = Classify(text);
        return ExplicitLevels.StartsRightToLeft(classes, ExplicitLevels.MatchIsolates(classes), 0, classes.Length);
    }

    /// <summary>The level of every unit of one paragraph, set as one line.</summary>
    public static byte[] Levels(string text, bool isRightToLeft)
    {
        var paragraphLevel = (byte)(isRightToLeft ? 1 : 0);
        var original = Classify(text);
        var classes = (BidiClass[])original.Clone();
        var partners = ExplicitLevels.MatchIsolates(original);
        var embedding = ExplicitLevels.Resolve(classes, partners, paragraphLevel);
        var levels = (byte[])embedding.Clone();
        foreach (var sequence in RunSequence.Find(original, embedding, partners, paragraphLevel))
        {
            sequence.Resolve(text, classes, levels);
        }

        // What X9 removed takes the level of what it follows, so that it parts no run.
        for (var i = 0; i < levels.Length; i++)
        {
            levels[i] =
                !IsRemoved(original[i]) ? levels[i]
                : i == 0 ? paragraphLevel
                : levels[i - 1];
        }

        ResetWhiteSpace(original, levels, paragraphLevel);
        return levels;
    }

    /// <summary>L2: puts the items of a line into visual order.</summary>
    public static void Reorder<T>(Span<T> items, Func<T, int> levelOf)
    {
        var highest = 0;
        foreach (var item in items)
        {
            highest = Math.Max(highest, levelOf(item));
        }

        for (var level = highest; level > 0; level--)
        {
            for (int start = 0, end = 0; start < items.Length; start = ++end)
            {
                while (end < items.Length && levelOf(items[end]) >= level)
                {
                    end++;
                }

                items[start..end].Reverse();
            }
        }
    }

    public static bool IsRemoved(BidiClass type) => type is BN or LRE or LRO or RLE or RLO or PDF;

    // The second half of a surrogate pair counts as removed, and so follows the first.
    private static BidiClass[] Classify(string text)
    {
        var classes = new BidiClass[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            var isPair = char.IsSurrogatePair(text, i);
            classes[i] = BidiData.ClassOf(isPair ? char.ConvertToUtf32(text, i) : text[i]);
            if (isPair)
            {
                classes[++i] = BN;
            }
        }

        return classes;
    }

    // L1
    private static void ResetWhiteSpace(BidiClass[] classes, byte[] levels, byte paragraphLevel)
    {
        for (var end = classes.Length; end >= 0; end--)
        {
            if (end < classes.Length && classes[end] is not (S or B))
            {
                continue;
            }

            // What was removed before the first space stays with the letter that it follows.
            var start = end;
            for (var i = end - 1; i >= 0 && (IsRemoved(classes[i]) || classes[i] is WS or LRI or RLI or FSI or PDI); i--)
            {
                start = IsRemoved(classes[i]) ? start : i;
            }

            levels.AsSpan(start..Math.Min(end + 1, levels.Length)).Fill(paragraphLevel);
        }
    }
}
