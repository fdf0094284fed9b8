using System.Globalization;
using System.Text;

namespace Sitdown.Core;

/// <summary>The escapes of a JSON string. Half of a surrogate pair is allowed, since a saved name may hold one.</summary>
internal static class JsonEscapes
{
    private const string Letters = "\"\\/bfnrt";
    private const string Meanings = "\"\\/\b\f\n\r\t";
    private const int HexDigits = 4;

    /// <summary>Whether the backslash at an index starts an escape.</summary>
    public static bool IsValidAt(string text, int index)
    {
        if (index + 1 == text.Length)
        {
            return false;
        }

        if (text[index + 1] != 'u')
        {
            return Letters.IndexOf(text[index + 1]) >= 0;
        }

        return index + 2 + HexDigits <= text.Length && text.Substring(index + 2, HexDigits).All(Uri.IsHexDigit);
    }

    /// <summary>How many characters of valid written text, from an index on, stand for one character of the value.</summary>
    public static int LengthAt(string written, int index)
    {
        if (written[index] != '\\')
        {
            return 1;
        }

        return written[index + 1] == 'u' ? 2 + HexDigits : 2;
    }

    public static string Unescape(string written)
    {
        if (written.IndexOf('\\') < 0)
        {
            return written;
        }

        var value = new StringBuilder(written.Length);
        for (var index = 0; index < written.Length; index += LengthAt(written, index))
        {
            value.Append(CharacterAt(written, index));
        }

        return value.ToString();
    }

    private static char CharacterAt(string written, int index)
    {
        if (written[index] != '\\')
        {
            return written[index];
        }

        if (written[index + 1] != 'u')
        {
            return Meanings[Letters.IndexOf(written[index + 1])];
        }

        return (char)int.Parse(written.Substring(index + 2, HexDigits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }
}
