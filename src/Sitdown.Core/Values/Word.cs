namespace Sitdown.Core;

/// <summary>A part of a string, with its offset there.</summary>
internal readonly record struct Word(string Text, int Start)
{
    public int End => Start + Text.Length;

    /// <summary>All of the text but the white space round it.</summary>
    public static Word Trimmed(string text)
    {
        var trimmed = text.Trim();
        return new Word(trimmed, trimmed.Length == 0 ? 0 : text.Length - text.TrimStart().Length);
    }

    /// <summary>Splits at white space, but not inside parentheses.</summary>
    public static List<Word> Split(string text)
    {
        var words = new List<Word>();
        var start = -1;
        var inParentheses = false;
        for (var i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && (inParentheses || !char.IsWhiteSpace(text[i])))
            {
                start = start < 0 ? i : start;
                inParentheses = text[i] == '(' || (inParentheses && text[i] != ')');
            }
            else if (start >= 0)
            {
                words.Add(new Word(text.Substring(start, i - start), start));
                start = -1;
            }
        }

        return words;
    }

    /// <summary>Splits a list of lengths, and keeps "2 cm" together, so that it is reported as one mistake.</summary>
    public static List<Word> SplitLengths(string text)
    {
        var words = new List<Word>();
        foreach (var word in Split(text))
        {
            var last = words.Count - 1;
            var followsNumber = last >= 0 && char.IsDigit(text[words[last].End - 1]);
            if (followsNumber && Length.IsUnit(word.Text))
            {
                var start = words[last].Start;
                words[last] = new Word(text.Substring(start, word.End - start), start);
            }
            else
            {
                words.Add(word);
            }
        }

        return words;
    }

    /// <summary>The text that this word is a part of, with something else in its place.</summary>
    public string ReplaceIn(string text, string replacement) => text.Substring(0, Start) + replacement + text.Substring(End);

    public bool Is(string keyword) => string.Equals(Text, keyword, StringComparison.OrdinalIgnoreCase);
}
