using System.Runtime.CompilerServices;
using System.Text;

namespace Sitdown.Text;

/// <summary>Removes or replaces the characters that cannot be printed.</summary>
internal static class PrintableText
{
    /// <summary>Each line break becomes a line feed, a tab a space, and a non-character U+FFFD. Other controls are removed.</summary>
    [MethodImpl(Hot.Path)]
    public static string From(string text)
    {
        foreach (var unit in text)
        {
            if (unit is < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' or (>= '\uD800' and <= '\uDFFF') or >= '\uFFFE')
            {
                return Cleaned(text);
            }
        }

        return text;
    }

    private static string Cleaned(string text)
    {
        var plain = new StringBuilder(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in text.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes())
        {
            ReadOnlySpan<char> replacement = rune.Value switch
            {
                '\n' or '\v' or '\f' or '\r' or 0x85 or 0x2028 or 0x2029 => "\n",
                '\t' => " ",
                0xFFFE or 0xFFFF => "\uFFFD",
                _ when Rune.IsControl(rune) => "",
                _ => units[..rune.EncodeToUtf16(units)],
            };
            plain.Append(replacement);
        }

        return plain.ToString();
    }
}
