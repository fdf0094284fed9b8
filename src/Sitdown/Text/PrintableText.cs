using System.Text;

namespace Sitdown.Text;

/// <summary>Rids a text of what has no business on a page.</summary>
internal static class PrintableText
{
    /// <summary>Every kind of line break becomes a line feed, a tab a space, and what is not a character U+FFFD. Other controls go.</summary>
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
            plain.Append(
                rune.Value switch
                {
                    '\n' or '\v' or '\f' or '\r' or 0x85 or 0x2028 or 0x2029 => "\n",
                    '\t' => " ",
                    0xFFFE or 0xFFFF => "\uFFFD",
                    _ => units[..(Rune.IsControl(rune) ? 0 : rune.EncodeToUtf16(units))],
                }
            );
        }

        return plain.ToString();
    }
}
