using System.Globalization;

namespace Sitdown.Text;

/// <summary>Unicode's bidirectional properties, read when the first right-to-left text comes.</summary>
internal static class BidiData
{
    private static readonly (int[] Starts, int[] Classes) Ranges;
    private static readonly (int[] Opening, int[] Closing) Brackets;

    // An explicit constructor runs at the first use and no sooner.
    static BidiData()
    {
        Ranges = ReadPairs("bidi-classes.txt");
        Brackets = ReadPairs("bidi-brackets.txt");
    }

    public static BidiClass ClassOf(int codePoint)
    {
        var found = Array.BinarySearch(Ranges.Starts, codePoint);
        return (BidiClass)Ranges.Classes[found >= 0 ? found : ~found - 1];
    }

    /// <summary>A number that the two brackets of a pair share, or -1 for any other character.</summary>
    public static int BracketPair(char character, out bool isOpening)
    {
        // The two angle brackets are canonically equal to the CJK ones.
        int bracket = character switch
        {
            '\u2329' => '\u3008',
            '\u232A' => '\u3009',
            _ => character,
        };
        var pair = Array.IndexOf(Brackets.Opening, bracket);
        isOpening = pair >= 0;
        return isOpening ? pair : Array.IndexOf(Brackets.Closing, bracket);
    }

    private static (int[] First, int[] Second) ReadPairs(string resource)
    {
        using var reader = new StreamReader(typeof(BidiData).Assembly.GetManifestResourceStream(resource)!);
        var first = new List<int>();
        var second = new List<int>();
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#' && line.Split(' ') is [var one, var other])
            {
                first.Add(int.Parse(one, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
                second.Add(int.Parse(other, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
            }
        }

        return ([.. first], [.. second]);
    }
}
