using System.Globalization;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Finds where a line may break. It looks at grapheme clusters, each by its first character, so no break lies inside one.</summary>
internal static class BreakFinder
{
    public const char SoftHyphen = '\u00AD';

    // Up to this many Chinese, Japanese or Korean letters in a row are taken to be one name.
    private const int LongestCjkName = 8;
    private const string Opening = "([{¿¡" + Cjk.OpeningBrackets;
    private const string Closing = ")]}!?,.:;/" + Cjk.ClosingBrackets + Cjk.Pauses + Cjk.FinalMarks;
    private const string NeverFirst = "ー々〻ゝゞヽヾぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ";
    private const string Dashes = "-\u2010\u2012\u2013\u2014\u058A\u05BE";
    private const string Dividers = "/\u0F0B\u1361・゠＝" + Cjk.ClosingBrackets + Cjk.Pauses + Cjk.FinalMarks;

    /// <summary>The breaks in a text that is not empty, in order; the last is its end.</summary>
    public static List<Break> Find(string text, Hyphenator? hyphenator)
    {
        var starts = StringInfo.ParseCombiningCharacters(text);
        var signs = new int[starts.Length];
        for (var i = 0; i < starts.Length; i++)
        {
            signs[i] = SignOf(text.AsSpan(starts[i]..(i + 1 < starts.Length ? starts[i + 1] : text.Length)));
        }

        var kinds = new BreakKind?[starts.Length];
        for (var i = 1; i < starts.Length; i++)
        {
            kinds[i] = KindBefore(signs, i);
        }

        AddCjkBreaks(signs, kinds);
        if (hyphenator is not null)
        {
            AddSyllables(text, starts, signs, kinds, hyphenator);
        }

        var breaks = new List<Break>();
        for (int i = 1, lastInked = IsSpace(signs[0]) ? -1 : 0; i < starts.Length; i++)
        {
            if (kinds[i] is { } kind && lastInked >= 0 && !IsIn(Opening, signs[lastInked]))
            {
                breaks.Add(new Break(starts[lastInked + 1], starts[i], kind));
            }

            lastInked = IsSpace(signs[i]) ? lastInked : i;
        }

        breaks.Add(new Break(text.Length, text.Length, BreakKind.Space));
        return breaks;
    }

    // A space that carries a mark must not vanish at a break, so it counts as one that does not break.
    private static int SignOf(ReadOnlySpan<char> cluster)
    {
        Rune.DecodeFromUtf16(cluster, out var first, out var length);
        return length < cluster.Length && IsSpace(first.Value) && !CharacterMap.Empty.Covers(cluster[length..]) ? 0xA0 : first.Value;
    }

    private static bool IsIn(string set, int sign) => sign <= char.MaxValue && set.Contains((char)sign);

    private static bool IsSpace(int sign) => sign is ' ' or 0x1680 or (>= 0x2000 and <= 0x200B and not 0x2007) or 0x205F or 0x3000;

    private static bool IsLetter(int sign) => Rune.IsLetter(new Rune(sign));

    private static bool IsInWord(int sign) => Rune.IsLetterOrDigit(new Rune(sign));

    private static BreakKind? KindBefore(int[] signs, int at)
    {
        int before = signs[at - 1],
            after = signs[at];
        var followsWord = at > 1 && !IsSpace(signs[at - 2]);
        return IsSpace(after) || IsIn(Closing, after) || after is 0x2060 or 0xFEFF ? null
            : IsSpace(before) ? BreakKind.Space
            : !followsWord || IsIn(Dashes, after) || after is SoftHyphen or 0xA0 or 0x202F ? null
            : before == SoftHyphen ? BreakKind.Syllable
            : IsIn(Dashes, before) && !Rune.IsDigit(new Rune(after)) ? BreakKind.Joint
            : (IsIn(Dividers, before) || (before == '·' && Cjk.IsLetter(after))) && IsLetter(after) && !IsIn(NeverFirst, after)
                ? BreakKind.Joint
            : IsIn(Cjk.OpeningBrackets, after) ? BreakKind.Joint
            : null;
    }

    private static void AddCjkBreaks(int[] signs, BreakKind?[] kinds)
    {
        // What counts is the distance between other breaks, so that digits and Latin letters do not cut a sentence into "names".
        for (int start = 0, end = 1; start < signs.Length; start = end++)
        {
            var letters = Cjk.IsLetter(signs[start]) ? 1 : 0;
            for (; end < signs.Length && kinds[end] is null; end++)
            {
                letters += Cjk.IsLetter(signs[end]) ? 1 : 0;
            }

            for (var i = start + 1; letters > LongestCjkName && i < end; i++)
            {
                var isAtLetter = IsInWord(signs[i - 1]) && IsInWord(signs[i]) && (Cjk.IsLetter(signs[i - 1]) || Cjk.IsLetter(signs[i]));
                kinds[i] = isAtLetter && !IsIn(NeverFirst, signs[i]) ? BreakKind.Joint : null;
            }
        }
    }

    private static void AddSyllables(string text, int[] starts, int[] signs, BreakKind?[] kinds, Hyphenator hyphenator)
    {
        for (int first = 0, end = 0; first < signs.Length; first = ++end)
        {
            while (end < signs.Length && (IsLetter(signs[end]) || signs[end] == SoftHyphen))
            {
                end++;
            }

            // Soft hyphens in a word say that it breaks there alone.
            var word = text[starts[first]..(end < starts.Length ? starts[end] : text.Length)];
            foreach (var place in word.Contains(SoftHyphen) ? [] : hyphenator.Breaks(word))
            {
                if (Array.BinarySearch(starts, starts[first] + place) is >= 0 and var at)
                {
                    kinds[at] ??= BreakKind.Syllable;
                }
            }
        }
    }
}
