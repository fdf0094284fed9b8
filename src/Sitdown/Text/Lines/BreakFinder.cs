using System.Globalization;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Finds where a line may break. Each grapheme cluster counts as its first character, so no break lies inside one.</summary>
internal static class BreakFinder
{
    public const char SoftHyphen = '\u00AD';

    private const int NoBreakSpace = 0xA0;
    private const int NarrowNoBreakSpace = 0x202F;
    private const int WordJoiner = 0x2060;
    private const int ZeroWidthNoBreakSpace = 0xFEFF;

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
        var characters = new int[starts.Length];
        for (var i = 0; i < starts.Length; i++)
        {
            characters[i] = CharacterOf(text.AsSpan(starts[i]..StartOf(i + 1, starts, text)));
        }

        var kinds = new BreakKind?[starts.Length];
        for (var i = 1; i < starts.Length; i++)
        {
            kinds[i] = KindBefore(characters, i);
        }

        AddCjkBreaks(characters, kinds);
        if (hyphenator is not null)
        {
            AddSyllables(text, starts, characters, kinds, hyphenator);
        }

        var breaks = new List<Break>();
        var lastInked = IsSpace(characters[0]) ? -1 : 0;
        for (var i = 1; i < starts.Length; i++)
        {
            if (kinds[i] is { } kind && lastInked >= 0 && !IsIn(Opening, characters[lastInked]))
            {
                breaks.Add(new Break(starts[lastInked + 1], starts[i], kind));
            }

            if (!IsSpace(characters[i]))
            {
                lastInked = i;
            }
        }

        breaks.Add(new Break(text.Length, text.Length, BreakKind.Space));
        return breaks;
    }

    private static int StartOf(int cluster, int[] starts, string text) => cluster < starts.Length ? starts[cluster] : text.Length;

    // A space that carries a mark must not vanish at a break, so it counts as one that does not break.
    private static int CharacterOf(ReadOnlySpan<char> cluster)
    {
        Rune.DecodeFromUtf16(cluster, out var first, out var length);
        var isSpaceWithMark = IsSpace(first.Value) && !CharacterMap.Empty.Covers(cluster[length..]);
        return isSpaceWithMark ? NoBreakSpace : first.Value;
    }

    private static bool IsIn(string set, int character) => character <= char.MaxValue && set.Contains((char)character);

    private static bool IsSpace(int character) =>
        character is ' ' or 0x1680 or (>= 0x2000 and <= 0x200B and not 0x2007) or 0x205F or 0x3000;

    private static bool IsLetter(int character) => Rune.IsLetter(new Rune(character));

    private static bool IsInWord(int character) => Rune.IsLetterOrDigit(new Rune(character));

    private static BreakKind? KindBefore(int[] characters, int at)
    {
        var before = characters[at - 1];
        var after = characters[at];
        if (IsSpace(after) || IsIn(Closing, after) || after is WordJoiner or ZeroWidthNoBreakSpace)
        {
            return null;
        }

        if (IsSpace(before))
        {
            return BreakKind.Space;
        }

        var followsWord = at > 1 && !IsSpace(characters[at - 2]);
        if (!followsWord || IsIn(Dashes, after) || after is SoftHyphen or NoBreakSpace or NarrowNoBreakSpace)
        {
            return null;
        }

        if (before == SoftHyphen)
        {
            return BreakKind.Syllable;
        }

        return IsJoint(before, after) ? BreakKind.Joint : null;
    }

    private static bool IsJoint(int before, int after)
    {
        var followsDash = IsIn(Dashes, before) && !Rune.IsDigit(new Rune(after));
        var followsDivider = IsIn(Dividers, before) || (before == '·' && Cjk.IsLetter(after));
        return followsDash || (followsDivider && IsLetter(after) && !IsIn(NeverFirst, after)) || IsIn(Cjk.OpeningBrackets, after);
    }

    // What counts is the distance between other breaks, so that digits and Latin letters do not cut a sentence into "names".
    private static void AddCjkBreaks(int[] characters, BreakKind?[] kinds)
    {
        var start = 0;
        while (start < characters.Length)
        {
            var end = start + 1;
            while (end < characters.Length && kinds[end] is null)
            {
                end++;
            }

            if (end - start > LongestCjkName && characters[start..end].Count(Cjk.IsLetter) > LongestCjkName)
            {
                for (var i = start + 1; i < end; i++)
                {
                    kinds[i] = IsCjkJoint(characters[i - 1], characters[i]) ? BreakKind.Joint : null;
                }
            }

            start = end;
        }
    }

    private static bool IsCjkJoint(int before, int after)
    {
        var isInsideWord = IsInWord(before) && IsInWord(after);
        return isInsideWord && (Cjk.IsLetter(before) || Cjk.IsLetter(after)) && !IsIn(NeverFirst, after);
    }

    private static void AddSyllables(string text, int[] starts, int[] characters, BreakKind?[] kinds, Hyphenator hyphenator)
    {
        var first = 0;
        while (first < characters.Length)
        {
            var end = first;
            while (end < characters.Length && (IsLetter(characters[end]) || characters[end] == SoftHyphen))
            {
                end++;
            }

            // Soft hyphens in a word say that it breaks there alone.
            var word = text[starts[first]..StartOf(end, starts, text)];
            var places = word.Contains(SoftHyphen) ? [] : hyphenator.Breaks(word);
            foreach (var place in places)
            {
                var cluster = Array.BinarySearch(starts, starts[first] + place);
                if (cluster >= 0)
                {
                    kinds[cluster] ??= BreakKind.Syllable;
                }
            }

            first = end + 1;
        }
    }
}
