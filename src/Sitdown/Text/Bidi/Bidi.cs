using System.Runtime.CompilerServices;
using static Sitdown.Text.BidiClass;

namespace Sitdown.Text;

/// <summary>The Unicode bidirectional algorithm (UAX #9), whose rule numbers the comments give. Levels are by UTF-16 unit.</summary>
internal static class Bidi
{
    /// <summary>Whether anything in a text could run from right to left. It needs no table.</summary>
    [MethodImpl(Hot.Path)]
    public static bool IsNeeded(string text)
    {
        foreach (var unit in text)
        {
            if (unit >= '\u0590' && MayBeRightToLeft(unit))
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

        // What X9 removed takes the level of what it follows, so that it splits no run.
        for (var i = 0; i < levels.Length; i++)
        {
            if (IsRemoved(original[i]))
            {
                levels[i] = i == 0 ? paragraphLevel : levels[i - 1];
            }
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
            var start = 0;
            while (start < items.Length)
            {
                var end = start;
                while (end < items.Length && levelOf(items[end]) >= level)
                {
                    end++;
                }

                items[start..end].Reverse();
                start = end + 1;
            }
        }
    }

    public static bool IsRemoved(BidiClass type) => type is BN or LRE or LRO or RLE or RLO or PDF;

    private static bool MayBeRightToLeft(char unit)
    {
        var isLetter = unit is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFE');
        var isControl = unit is '\u200F' or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        var isHighSurrogateOfLetter = unit is '\uD802' or '\uD803' or '\uD83A' or '\uD83B';
        return isLetter || isControl || isHighSurrogateOfLetter;
    }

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
                i++;
                classes[i] = BN;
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

            var start = WhiteSpaceStart(classes, end);
            levels.AsSpan(start..Math.Min(end + 1, levels.Length)).Fill(paragraphLevel);
        }
    }

    // What was removed before the first space stays with the letter that it follows.
    private static int WhiteSpaceStart(BidiClass[] classes, int end)
    {
        var start = end;
        for (var i = end - 1; i >= 0; i--)
        {
            if (classes[i] is WS or LRI or RLI or FSI or PDI)
            {
                start = i;
            }
            else if (!IsRemoved(classes[i]))
            {
                break;
            }
        }

        return start;
    }
}
