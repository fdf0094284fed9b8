using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Recognises UTF-8 that was read in a legacy code page and saved again, as in "RenÃ©e".</summary>
internal static partial class DoubleEncoding
{
    private static readonly Encoding[] CodePages = [.. new[] { 1252, 1250, 1251, 10000 }.Select(WithMarkedGaps)];

    /// <summary>The text that was meant, or null if the text is sound.</summary>
    public static string? Undo(string text)
    {
        if (!Suspect().IsMatch(text))
        {
            return null;
        }

        foreach (var page in CodePages)
        {
            // A byte that had no letter in the code page may have been lost, so one sound run is proof enough.
            foreach (Match run in Run().Matches(text))
            {
                if (Decoded(page, run.Value) is { } letters && IsPlausible(letters, text))
                {
                    return Decoded(page, text) ?? text.Replace(run.Value, letters, StringComparison.Ordinal);
                }
            }
        }

        return null;
    }

    private static Encoding WithMarkedGaps(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, new EncoderReplacementFallback("\0"), DecoderFallback.ReplacementFallback)!;

    private static string? Decoded(Encoding page, string text)
    {
        var bytes = page.GetBytes(text);
        return !bytes.Contains((byte)0) && System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
    }

    /// <summary>Two accented letters side by side may happen to be UTF-8, but then seldom of a letter that suits the rest of the name.</summary>
    private static bool IsPlausible(string letters, string text) =>
        letters.Length > 1
            ? !letters.Any(char.IsControl)
            : text.Any(char.IsAsciiLetter) && letters[0] is (>= 'À' and <= 'ž') or (>= 'Ș' and <= 'ț') or (>= 'Ḁ' and <= '’') or '\uFEFF';

    // The first byte of a UTF-8 sequence as those code pages show it, and then anything beyond ASCII.
    [GeneratedRegex(@"[Â-ïĂĹĐŃ√ƒ≈ГДЕРС][^\x00-\x7Fа-я]")]
    private static partial Regex Suspect();

    [GeneratedRegex(@"[^\x00-\x7F]{2,}")]
    private static partial Regex Run();
}
