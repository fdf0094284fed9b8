using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>How well a sample, decoded in one code page, reads as one language.</summary>
internal sealed partial class CodePageReading
{
    private const string Punctuation = "’‘“”„«»–—…´ªº°№·•€§¿¡\u00A0\u3000、。・（）：，．／－";

    private readonly Language _language;
    private readonly string _alphabet;
    private readonly string[] _words;

    public CodePageReading(Language language, Encoding page, string text)
    {
        _language = language;
        _alphabet = string.Concat(language["letters"]);
        Page = page;
        Text = text;
        _words = [.. Word().Matches(text).Select(match => match.Value).Where(word => !Ascii.IsValid(word))];
        var sound = _words.Count(word => word.All(IsOwnLetter) && !Implausible().IsMatch(word));
        Fit = (double)sound / Math.Max(1, _words.Length);
    }

    public Encoding Page { get; }

    public string Text { get; }

    /// <summary>How many words have letters beyond ASCII.</summary>
    public int WordCount => _words.Length;

    /// <summary>The share of those words that the language could have.</summary>
    public double Fit { get; }

    /// <summary>The share of them that hold something that is common in the language's names.</summary>
    public double Familiarity =>
        (double)_words.Count(word => _language["common"].Any(part => word.Contains(part, StringComparison.OrdinalIgnoreCase)))
        / Math.Max(1, _words.Length);

    /// <summary>How many of the language's headers the first lines hold, spelled exactly.</summary>
    public int HeaderCount()
    {
        var top = string.Join('\n', Text.Split('\n').Take(HeaderRow.RowsSearched));
        var cells = CellBreak().Split(top).Select(Folding.Tidy).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var headers = HeaderLexicon.HeaderKeys.SelectMany(key => _language[key]);
        return headers.Count(header =>
            cells.Contains(header) && (!Ascii.IsValid(header) || (header.Length > 3 && !Vocabulary.AlsoNames.Has(header)))
        );
    }

    private bool IsOwnLetter(char letter)
    {
        var small = char.ToLowerInvariant(letter);
        if (char.IsAscii(letter) || Punctuation.Contains(letter, StringComparison.Ordinal) || _alphabet.AsSpan().ContainsAny(letter, small))
        {
            return true;
        }

        for (var dash = _alphabet.IndexOf('-', StringComparison.Ordinal); dash > 0; dash = _alphabet.IndexOf('-', dash + 1))
        {
            if (small >= _alphabet[dash - 1] && small <= _alphabet[dash + 1])
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(@"(?:[A-Za-z]|[^\x00-\x7F\u00A0\u3000])+")]
    private static partial Regex Word();

    // A capital after a small letter, a sign between letters, or small Latin letters against those of another script.
    [GeneratedRegex(
        @"\p{Ll}[\p{Lu}-[A-Z]]|[\p{Ll}-[a-z]]\p{Lu}|\p{L}[“”„«»…¿¡№§€•°º]\p{L}|[a-z][\u0370-\u1DFF\u3040-\uD7FF]|[\u0370-\u1DFF\u3040-\uD7FF][a-z]"
    )]
    private static partial Regex Implausible();

    [GeneratedRegex(@"[,;|\t\r\n""<>]")]
    private static partial Regex CellBreak();
}
