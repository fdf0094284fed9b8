using System.Globalization;

namespace Sitdown.Core;

/// <summary>Text that is the same in every culture.</summary>
internal static class MessageText
{
    private const int LongestQuote = 60;

    public static string Text(FormattableString text) => FormattableString.Invariant(text);

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number that reads back exactly.</summary>
    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>"1 column", "2 columns".</summary>
    public static string Count(long count, string noun) => Text($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A user's text inside a message: in quotes, on one line, and not endless.</summary>
    public static string Quote(string text) => "'" + OneLine(text, LongestQuote) + "'";

    /// <summary>Replaces what would break a line of a message, a comment or XML, and marks a cut with an ellipsis.</summary>
    public static string OneLine(string text, int longest)
    {
        text = text.Replace("\r\n", "\n");
        var kept = text.Length;
        if (kept > longest)
        {
            // The ellipsis takes one place, and a surrogate pair is not cut in two.
            kept = char.IsHighSurrogate(text[longest - 2]) ? longest - 2 : longest - 1;
        }

        var letters = text.ToCharArray(0, kept);
        for (var i = 0; i < kept; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                i++;
            }
            else if (letters[i] is '\n' or '\r' or '\t' or '\u0085' or '\u2028' or '\u2029')
            {
                letters[i] = ' ';
            }
            else if (char.IsControl(letters[i]) || char.IsSurrogate(letters[i]) || letters[i] >= '\uFFFE')
            {
                letters[i] = '\uFFFD';
            }
        }

        return new string(letters) + (kept < text.Length ? "…" : "");
    }
}
