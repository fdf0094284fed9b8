using System.Text;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Finds the encoding of a text file.</summary>
internal static partial class TextDecoding
{
    private const int SampleBytes = 1 << 16;
    private const string Advice = "save the file as UTF-8, or set RosterOptions.Encoding";

    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    // Windows, then what Excel writes as "CSV (Macintosh)" and "CSV (MS-DOS)".
    private static readonly int[] WesternCodePages = [1252, 10000, 850];

    /// <summary>A code page, without registering a provider for the whole process.</summary>
    public static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    /// <summary>The text, and whether its code page was guessed.</summary>
    public static (string Text, bool IsGuessed) Decode(ArraySegment<byte> bytes, Encoding? stated)
    {
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            return (Strictly(marked, bytes[marked.Preamble.Length..]), false);
        }

        var sample = bytes[..Math.Min(bytes.Count, SampleBytes)];
        if ((stated ?? Utf16(sample)) is { } known)
        {
            return (Strictly(known, bytes), false);
        }

        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return (Strictly(Encoding.UTF8, bytes), false);
        }

        // Another Western code page is believed only if it explains every letter that Windows-1252 does not.
        var pages = Array.ConvertAll(WesternCodePages, CodePage);
        var guess = Array.Find(pages, page => !Garbled().IsMatch(page.GetString(sample))) ?? pages[0];
        return (guess.GetString(bytes), true);
    }

    /// <summary>Refuses a name that shows that the guessed code page is wrong.</summary>
    public static void CheckGuess(string name, int line)
    {
        if (Garbled().IsMatch(name))
        {
            throw new RosterException(
                $"the file is not UTF-8, and {MessageText.Quote(name)} does not look like Western text either; {Advice}",
                line
            );
        }
    }

    /// <summary>UTF-16 has a zero in every other byte of its separators, digits and Latin letters.</summary>
    private static Encoding? Utf16(ArraySegment<byte> sample)
    {
        var zeros = new int[2];
        for (var i = 0; i < sample.Count; i++)
        {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }

        var enough = Math.Max(1, sample.Count / 20);
        if (zeros[1] > enough + (4 * zeros[0]))
        {
            return Encoding.Unicode;
        }

        return zeros[0] > enough + (4 * zeros[1]) ? Encoding.BigEndianUnicode : null;
    }

    private static string Strictly(Encoding encoding, ArraySegment<byte> bytes)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException exception)
        {
            var before = encoding.GetString(bytes[..Math.Clamp(exception.Index, 0, bytes.Count)]);
            throw new RosterException($"the text is not valid {encoding.WebName}; {Advice}", 1 + DelimitedText.LineEnds(before), exception);
        }
    }

    // What a wrong code page makes of words: symbols among letters, a capital after a small letter, or nothing but accented letters.
    [GeneratedRegex(
        """
            (?<=\p{L})[^\x00-\x7FÀ-ÖØ-öø-ÿŠšŽžŒœŸ’‘“”„«»–—…´ªº°\u00A0] | [^\x00-\x7FÀ-ÖØ-öø-ÿŠšŽžŒœŸ’‘“”„«»–—…´ªº°¿¡\u00A0](?=\p{L})
            | \p{Ll}[À-ÖØ-ÞŠŽŒŸ] | [à-öø-ÿ]\p{Lu} | \p{L}[“”„«»…¿¡]\p{L} | [ÂÃ][\u0080-\u00BF]
            | [^\x00-\x7F]{4} | \p{Lu}[À-ÖØ-ÞŠŽŒŸ]\p{Ll}{2}
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Garbled();
}
