using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Finds the encoding of a text file.</summary>
internal static partial class TextDecoding
{
    private const int SampleBytes = 1 << 16;

    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>The text, its encoding, and the guess if that is a code page that nothing states.</summary>
    public static (string Text, Encoding Encoding, CodePageGuess? Guess) Decode(ArraySegment<byte> bytes, Encoding? stated)
    {
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            return (Strictly(marked, bytes[marked.Preamble.Length..]), marked, null);
        }

        var sample = bytes[..Math.Min(bytes.Count, SampleBytes)];
        var known = stated ?? Utf16(sample) ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Declared(sample));
        if (known is not null)
        {
            return (Strictly(known, bytes), known, null);
        }

        var guess = CodePageGuess.Of(bytes);
        return (guess.Page.GetString(bytes), guess.Page, guess);
    }

    /// <summary>The code page that a web page names. Browsers take Latin-1 to mean Windows-1252.</summary>
    private static Encoding? Declared(ArraySegment<byte> sample)
    {
        var name = Charset().Match(Encoding.Latin1.GetString(sample)).Groups[1].Value;
        var isLatin1 = name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase);
        var page = isLatin1 ? "windows-1252" : name;
        return page.Length == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(page);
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
            throw new RosterException(
                $"the text is not valid {encoding.WebName}; {CodePageGuess.Advice}",
                1 + DelimitedText.LineEnds(before),
                exception
            );
        }
    }

    [GeneratedRegex("""<meta[^<>]{1,100}charset=["']?([\w-]{1,30})""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Charset();
}
