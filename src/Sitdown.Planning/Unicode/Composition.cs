using System.Globalization;
using System.Text;

namespace Sitdown.Unicode;

/// <summary>Unicode's forms NFC and NFD. <see cref="string.Normalize()"/> does nothing under InvariantGlobalization.</summary>
internal static class Composition
{
    // Hangul syllables are composed by arithmetic, from a leading consonant, a vowel and perhaps a trailing consonant.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFirstTail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    // No writing has more marks on one letter (UAX #15), and sorting an endless run of them would take quadratic time.
    private const int MostMarks = 30;

    private static readonly Lazy<Tables> Data = new(Tables.Read);

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF'))
        {
            return text;
        }

        var composed = new List<int>(text.Length);
        var starter = -1;
        var lastClass = 0;
        foreach (var point in Decompose(text))
        {
            var combiningClass = ClassOf(point);
            var reachesStarter = starter >= 0 && (starter == composed.Count - 1 || lastClass < combiningClass);
            if (reachesStarter && Join(composed[starter], point) is { } joined)
            {
                composed[starter] = joined;
                continue;
            }

            if (combiningClass == 0)
            {
                starter = composed.Count;
            }

            lastClass = combiningClass;
            composed.Add(point);
        }

        return string.Concat(composed.Select(char.ConvertFromUtf32));
    }

    /// <summary>The code points of the text in NFD, except that Hangul syllables stay whole.</summary>
    public static List<int> Decompose(string text)
    {
        var points = new List<int>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            Append(points, rune.Value);
        }

        return points;
    }

    /// <summary>The canonical combining class: 0 for a letter, more for an accent.</summary>
    public static int ClassOf(int point) => point < 0x300 ? 0 : Data.Value.Classes.GetValueOrDefault(point);

    private static void Append(List<int> points, int point)
    {
        if (point >= 0xC0 && Data.Value.Parts.TryGetValue(point, out var parts))
        {
            Array.ForEach(parts, part => Append(points, part));
            return;
        }

        var place = points.Count;
        var combiningClass = ClassOf(point);
        while (combiningClass > 0 && place > Math.Max(0, points.Count - MostMarks) && ClassOf(points[place - 1]) > combiningClass)
        {
            place--;
        }

        points.Insert(place, point);
    }

    private static int? Join(int first, int second)
    {
        var lead = first - FirstLead;
        var vowel = second - FirstVowel;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
        {
            return FirstSyllable + (((lead * Vowels) + vowel) * Tails);
        }

        var syllable = first - FirstSyllable;
        var tail = second - BeforeFirstTail;
        var isSyllableWithoutTail = syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0;
        if (isSyllableWithoutTail && tail is > 0 and < Tails)
        {
            return first + tail;
        }

        return Data.Value.Pairs.TryGetValue((first, second), out var joined) ? joined : null;
    }

    private sealed record Tables(Dictionary<int, int> Classes, Dictionary<int, int[]> Parts, Dictionary<(int, int), int> Pairs)
    {
        public static Tables Read()
        {
            var tables = new Tables([], [], []);
            using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream("Composition.txt")!, Encoding.ASCII);
            while (reader.ReadLine()?.Split(';') is [var code, var combiningClass, var decomposition, var excluded])
            {
                var point = Hex(code);
                tables.Classes[point] = int.Parse(combiningClass, CultureInfo.InvariantCulture);
                if (decomposition.Length > 0)
                {
                    tables.Parts[point] = Array.ConvertAll(decomposition.Split(' '), Hex);
                }

                if (excluded.Length == 0 && tables.Parts.GetValueOrDefault(point) is [var first, var second])
                {
                    tables.Pairs[(first, second)] = point;
                }
            }

            return tables;
        }

        private static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}
