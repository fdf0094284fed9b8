using System.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The syntax that text has only in an attribute: emphasis, escapes, and the commas of a row.</summary>
internal static class Markup
{
    public const char Escape = '\\';

    private const char Bold = '*';
    private const char Italic = '_';
    private const string EmptySeat = "!";

    public static bool IsComma(char letter) => letter is ',' or '，' or '、' or '،';

    /// <summary>Reads a name, a title or a label.</summary>
    public static RichText Read(string text) => Read(text, isInRow: false);

    /// <summary>Reads the names at a table of a row. No text at all is no table.</summary>
    public static EquatableArray<RichText> ReadTable(string text) =>
        text.Length == 0
            ? default(EquatableArray<RichText>)
            : SplitNames(text).Select(name => name.Text == EmptySeat ? default : Read(name.Text, isInRow: true)).ToArray();

    /// <summary>The names at a table of a row as they are written, without the white space round them.</summary>
    public static IEnumerable<Word> SplitNames(string text)
    {
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || IsComma(text[end]))
            {
                var name = Word.Trimmed(text.Substring(start, end - start));
                yield return name with
                {
                    Start = start + name.Start,
                };
                start = end + 1;
            }
            else if (IsEscapeAt(text, end, isInRow: true))
            {
                end++;
            }
        }
    }

    private static RichText Read(string text, bool isInRow)
    {
        var isBold = Unwrap(ref text, Bold);
        var isItalic = Unwrap(ref text, Italic);
        isBold = isBold || (isItalic && Unwrap(ref text, Bold));
        return new RichText(Unescape(text, isInRow), isBold, isItalic);
    }

    private static bool Unwrap(ref string text, char marker)
    {
        if (text.Length < 3 || text[0] != marker || ClosingIndex(text, marker) != text.Length - 1)
        {
            return false;
        }

        text = text.Substring(1, text.Length - 2).Trim();
        return true;
    }

    /// <summary>A marker inside a word closes nothing, so <c>*Schüler*innen*</c> is one bold word; <c>*Tom* and *Ann*</c> is not wrapped as a whole.</summary>
    private static int ClosingIndex(string text, char marker)
    {
        var hasContent = false;
        for (var i = 1; i < text.Length; i++)
        {
            if (text[i] == marker && (i == text.Length - 1 || !(char.IsWhiteSpace(text[i - 1]) || char.IsLetterOrDigit(text[i + 1]))))
            {
                return hasContent ? i : -1;
            }

            hasContent |= !char.IsWhiteSpace(text[i]);
            i += IsEscapeAt(text, i, isInRow: false) ? 1 : 0;
        }

        return -1;
    }

    private static string Unescape(string text, bool isInRow)
    {
        if (text.IndexOf(Escape) < 0)
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            plain.Append(text[IsEscapeAt(text, i, isInRow) ? ++i : i]);
        }

        return plain.ToString();
    }

    /// <summary>A backslash before anything else is just a backslash.</summary>
    private static bool IsEscapeAt(string text, int index, bool isInRow) =>
        text[index] == Escape
        && index + 1 < text.Length
        && (text[index + 1] is Bold or Italic or Escape || (isInRow && IsComma(text[index + 1])));
}
