using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Unicode;

/// <summary>Makes text comparable, in the same way on every machine.</summary>
internal static partial class Folding
{
    private const int FullWidthOffset = 0xFEE0;
    private const int ShortText = 64;
    private const char LastLatin = '\u024F';

    // Printable ASCII and the letters of Latin-1, which are in NFC as they stand.
    private static readonly SearchValues<char> TidyLetters = SearchValues.Create([
        .. Enumerable.Range(' ', 95).Concat(Enumerable.Range('À', 64)).Select(code => (char)code),
    ]);

    private static readonly string[] PlainLatin = [.. Enumerable.Range(0, LastLatin + 1).Select(letter => Decomposed($"{(char)letter}"))];

    /// <summary>The text in NFC on one line: trimmed, with single spaces, and without control characters.</summary>
    public static string Tidy(string text)
    {
        var hasSingleSpaces = text is not ([' ', ..] or [.., ' ']) && !text.Contains("  ", StringComparison.Ordinal);
        if (hasSingleSpaces && !text.AsSpan().ContainsAnyExcept(TidyLetters))
        {
            return text;
        }

        if (Untidy().IsMatch(text))
        {
            var visible = Invisible().Replace(text, "");
            text = Gaps().Replace(visible, " ").Trim();
        }

        return Composition.Compose(text);
    }

    /// <summary>Whether two texts are equal once tidied, in any letter case.</summary>
    public static bool IsSame(string one, string other) => Tidy(one).Equals(Tidy(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>The text in lower case and without accents: "Weiß-Ünal" gives "weiss-unal".</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        if (text.AsSpan().ContainsAnyExceptInRange('\0', LastLatin))
        {
            return Decomposed(text);
        }

        var plain = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            plain.Append(PlainLatin[letter]);
        }

        return plain.ToString();
    }

    /// <summary>Only the plain letters and digits: "Prénom (élève)" gives "prenomeleve".</summary>
    public static string Key(string text)
    {
        var plain = Plain(text);
        var key = plain.Length <= ShortText ? stackalloc char[ShortText] : new char[plain.Length];
        var length = 0;
        foreach (var letter in plain)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key[length++] = letter;
            }
        }

        return length == plain.Length ? plain : new string(key[..length]);
    }

    public static bool HasLetter(string text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsLetter(rune))
            {
                return true;
            }
        }

        return false;
    }

    private static string Decomposed(string text)
    {
        var plain = new StringBuilder(text.Length);

        // Й is a letter of its own, and not an И with an accent.
        foreach (var point in Composition.Decompose(text.Replace("й", "и\uFFFF", StringComparison.OrdinalIgnoreCase)))
        {
            if (Composition.ClassOf(point) == 0)
            {
                var isFullWidth = point is >= 0xFF01 and <= 0xFF5E;
                var lower = Rune.ToLowerInvariant(new Rune(isFullWidth ? point - FullWidthOffset : point));
                plain.Append(BaseLetters(lower.Value) ?? lower.ToString());
            }
        }

        return plain.ToString();
    }

    private static string? BaseLetters(int letter) =>
        letter switch
        {
            'ß' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'ĳ' => "ij",
            'þ' => "th",
            'ø' => "o",
            'đ' or 'ð' => "d",
            'ħ' => "h",
            'ı' => "i",
            'ł' => "l",
            'ς' => "σ",
            '’' or '‘' or 'ʼ' => "'",
            '‐' or '‑' or '–' or '—' => "-",
            _ => null,
        };

    [GeneratedRegex(@"^ | $|  |[\s\p{Cc}\u00AD\u200B\uFEFF-[ ]]")]
    private static partial Regex Untidy();

    // A terminal's colour codes, control characters, soft hyphens and zero-width spaces.
    [GeneratedRegex(@"\e\[[0-9;]*m|[\p{Cc}\u00AD\u200B\uFEFF-[\s]]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Gaps();
}
