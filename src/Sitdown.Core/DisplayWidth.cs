using System.Globalization;

namespace Sitdown.Core;

/// <summary>How many columns text takes in a monospaced font.</summary>
internal static class DisplayWidth
{
    public static int Of(string text)
    {
        var width = 0;
        foreach (var letter in text)
        {
            width += Of(letter);
        }

        return width;
    }

    public static int Of(char letter)
    {
        if (IsWide(letter))
        {
            return 2;
        }

        return char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1;
    }

    /// <summary>Hangul, Han, kana and the full-width forms.</summary>
    private static bool IsWide(char letter) =>
        letter
            is (>= '\u1100' and <= '\u115F')
                or (>= '\u2E80' and <= '\uA4CF')
                or (>= '\uAC00' and <= '\uD7A3')
                or (>= '\uF900' and <= '\uFAFF')
                or (>= '\uFF01' and <= '\uFF60');
}
