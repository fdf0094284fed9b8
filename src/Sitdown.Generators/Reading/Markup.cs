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
    public static EquatableArray<RichText> ReadTable(string text)
    {
        if (text.Length == 0)
        {
            return default;
        }

        return SplitNames(text).Select(ReadNameInRow).ToArray();
    }

    /// <summary>The names at a table of a row as they are written, without the white space round them.</summary>
    public static IEnumerable<Word> SplitNames(string text)
    {
        var start = 0;
        for (var end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || IsComma(text[end]))
            {
                var name = Word.Trimmed(text.Substring(start, end - start));
                yield return new Word(name.Text, start + name.Start);
                start = end + 1;
            }
            else if (IsEscapeAt(text, end, isInRow: true))
            {
                end++;
            }
        }
    }

    private static RichText ReadNameInRow(Word name) => name.Text == EmptySeat ? default : Read(name.Text, isInRow: true);

    private static RichText Read(string text, bool isInRow)
    {
        var isBold = Unwrap(ref text, Bold);
        var isItalic = Unwrap(ref text, Italic);
        if (isItalic && !isBold)
        {
            isBold = Unwrap(ref text, Bold);
        }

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

    private static int ClosingIndex(string text, char marker)
    {
        var hasContent = false;
        for (var i = 1; i < text.Length; i++)
        {
            if (text[i] == marker && CanClose(text, i))
            {
                return hasContent ? i : -1;
            }

            hasContent |= !char.IsWhiteSpace(text[i]);
            if (IsEscapeAt(text, i, isInRow: false))
            {
                i++;
            }
        }

        return -1;
    }

    /// <summary>
    /// A marker inside a word closes nothing.
    /// So <c>*Schüler*innen*</c> is one bold word, and <c>*Tom* and *Ann*</c> is not bold as a whole.
    /// </summary>
    private static bool CanClose(string text, int index)
    {
        if (index == text.Length - 1)
        {
            return true;
        }

        return !char.IsWhiteSpace(text[index - 1]) && !char.IsLetterOrDigit(text[index + 1]);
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
            if (IsEscapeAt(text, i, isInRow))
            {
                i++;
            }

            plain.Append(text[i]);
        }

        return plain.ToString();
    }

    /// <summary>A backslash before anything else is just a backslash.</summary>
    private static bool IsEscapeAt(string text, int index, bool isInRow)
    {
        if (text[index] != Escape || index + 1 == text.Length)
        {
            return false;
        }

        var next = text[index + 1];
        return next is Bold or Italic or Escape || (isInRow && IsComma(next));
    }
}
